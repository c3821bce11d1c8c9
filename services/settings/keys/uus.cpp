#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

Keys<Uus> uus_keys() {
  return {
      {"max_length", &Uus::max_length, whole(1, 128)},  // Q.931 4.5.30
      {"burst", &Uus::burst, whole(1, 1000)},
      {"per_period", &Uus::per_period, whole(1, 1000)},
  };
}

}  // namespace isdnx::settings
