#pragma once

#include <chrono>
#include <string>

#include "stack/core/time.hpp"

namespace isdnx::settings {

// [[tariff]]: units = setup_units + whole periods since the answer.
struct Tariff {
  std::string prefix;  // as in routes; the longest prefix of the called number wins
  unsigned setup_units = 1;
  Duration seconds_per_unit = std::chrono::seconds{60};  // zero: no units for time

  bool operator==(const Tariff&) const = default;
};

}  // namespace isdnx::settings
