#include "kernel-shim/tone_zone.hpp"

#include <sys/ioctl.h>

#include <algorithm>
#include <cerrno>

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
  tone_zone* const found = tone_zone_find(name.data());
  const auto select = [&] {
    return ioctl(channel_descriptor, DAHDI_SETTONEZONE, &found->zone) == 0;
  };
  // Not tone_zone_set_zone, which tries to load a missing zone through the channel. The driver
  // takes one only on its control device, which -1 makes libtonezone open.
  return found != nullptr &&
         (select() || (errno == ENODATA && tone_zone_register_zone(-1, found) == 0 && select()));
}

}  // namespace isdnx::shim
