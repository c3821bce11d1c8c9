#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

Keys<Tariff> tariff_keys() {
  return {
      {"prefix", &Tariff::prefix, prefix()},
      {"setup_units", &Tariff::setup_units, whole(0, 1'000'000)},
      {"seconds_per_unit", &Tariff::seconds_per_unit, seconds(Duration::zero())},
  };
}

}  // namespace isdnx::settings
