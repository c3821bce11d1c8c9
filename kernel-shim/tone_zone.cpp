#include "kernel-shim/tone_zone.hpp"

#include <algorithm>

extern "C" {
#include <dahdi/tonezone.h>
}

namespace isdnx::shim {

std::vector<std::string> tone_zones() {
  std::vector<std::string> names;
  for (const tone_zone* zone = builtin_zones; zone->zone >= 0; ++zone) {
    names.emplace_back(zone->country);
  }
  std::ranges::sort(names);
  return names;
}

std::string_view tone_notation(std::string_view zone, int tone) {
  std::string name(zone);
  if (const tone_zone* found = tone_zone_find(name.data())) {
    for (const tone_zone_sound& sound : found->tones) {
      if (sound.toneid == tone) {
        return sound.data;
      }
    }
  }
  return {};
}

bool select_tone_zone(int channel_descriptor, std::string_view zone) {
  std::string name(zone);
  return tone_zone_set_zone(channel_descriptor, name.data()) == 0;
}

}  // namespace isdnx::shim
