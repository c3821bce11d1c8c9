#pragma once

#include <cstdint>
#include <string>

namespace isdnx::settings {

// How the `etsi` profile advises a charge.
enum class Advice : std::uint8_t { units, currency };

// [charging]: what a unit of the tariffs is worth.
struct Charging {
  std::string currency = "EUR";
  unsigned unit_price = 10;  // in thousandths

  bool operator==(const Charging&) const = default;
};

}  // namespace isdnx::settings
