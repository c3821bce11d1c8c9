#pragma once

#include "stack/core/time.hpp"

namespace isdnx::call {

// How far the server's time zone is ahead of UTC at that time.
std::chrono::seconds utc_offset(WallTime time);

}  // namespace isdnx::call
