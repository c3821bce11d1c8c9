#pragma once

#include <string>
#include <vector>

#include "stack/core/environment.hpp"

namespace isdnx::test {

// Keeps every line, and prints them too if ISDNX_TEST_LOG is set.
class RecordedLog : public LogSink {
 public:
  RecordedLog() { threshold = Level::debug; }
  void write(Level level, std::string_view line) override;

  std::vector<std::string> lines;
  std::vector<std::string> warnings;  // errors too
};

// A base for fixtures: an environment whose clock moves only when told.
struct VirtualTime {
  void elapse(Duration duration) { clock.advance_to(clock.now() + duration); }

  TimerQueue clock;
  RecordedLog log;
  Environment environment{clock, log, {}};
};

}  // namespace isdnx::test
