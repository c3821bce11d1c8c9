#include "services/call/tariff.hpp"

#include <algorithm>

#include "services/call/numbering.hpp"

namespace isdnx::call {

const settings::Tariff* find_tariff(const settings::Settings& settings, const Number& called) {
  const Digits digits = written(called);
  const settings::Tariff* best = nullptr;
  for (const settings::Tariff& tariff : settings.tariffs) {
    if (digits.view().starts_with(tariff.prefix) &&
        (best == nullptr || tariff.prefix.size() > best->prefix.size())) {
      best = &tariff;
    }
  }
  return best;
}

std::uint32_t units_for(const settings::Tariff& tariff, Duration length) {
  // Both ITE-CD-005 11.1.2 and EN 300 182 have three octets for the units.
  constexpr std::int64_t most_units = 0xFFFFFF;
  const std::int64_t periods =
      tariff.seconds_per_unit > Duration::zero() ? length / tariff.seconds_per_unit : 0;
  return std::min(tariff.setup_units + periods, most_units);
}

}  // namespace isdnx::call
