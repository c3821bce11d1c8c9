#pragma once

#include "stack/core/log.hpp"
#include "stack/core/timer.hpp"
#include "stack/core/timer_table.hpp"

namespace isdnx {

// All that a protocol entity knows of the world. It outlives every entity.
struct Environment {
  TimerQueue& clock;
  LogSink& log;
  TimerValues durations;  // read whenever a timer starts, so that a reload takes effect
};

}  // namespace isdnx
