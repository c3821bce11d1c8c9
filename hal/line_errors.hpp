#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "hal/line.hpp"

namespace isdnx::hal {

struct LineErrors {
  std::string_view kind;  // "slips"; both texts are constants
  std::uint64_t count = 0;
  std::string_view likely_cause;
};

// What the error counters of a span say. Empty for a clean line.
std::vector<LineErrors> explain_errors(const std::vector<NamedCount>& counters);

}  // namespace isdnx::hal
