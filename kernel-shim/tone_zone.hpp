#pragma once

#include <dahdi/user.h>

#include <string>
#include <string_view>
#include <vector>

namespace isdnx::shim {

// libtonezone's countries, sorted.
std::vector<std::string> tone_zones();

// How libtonezone describes a DAHDI_TONE_*; empty if the zone or the tone is unknown.
std::string_view tone_notation(std::string_view zone, int tone);

// Gives an open channel the zone's tones, loading them into the driver if need be.
bool select_tone_zone(int channel_descriptor, std::string_view zone);

}  // namespace isdnx::shim
