#pragma once

#include "services/call/points.hpp"

namespace isdnx::supplementary {

// Who runs at each point of a call.
extern const call::Points order;

}  // namespace isdnx::supplementary
