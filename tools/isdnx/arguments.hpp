#pragma once

#include <string>
#include <string_view>

#include "services/settings/exchange.hpp"
#include "stack/core/time.hpp"

namespace isdnx::cli {

// Values as people type them. Each throws a Failure of usage.

// A local date, with or without a time; a time as the records show it; "today"; or an age: "15m".
WallTime parse_time(const std::string& text, WallTime now);

// As the records write it, from any spelling. x stands for any digit.
std::string parse_number(std::string_view text, const settings::Exchange& exchange);

}  // namespace isdnx::cli
