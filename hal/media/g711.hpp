#pragma once

#include <cstdint>

#include "hal/b_channel.hpp"

namespace isdnx::hal {

std::int16_t decode(Law law, std::uint8_t octet);
// Clips what does not fit in 16 bits.
std::uint8_t encode(Law law, int sample);
// To the other law, by G.711's tables 3 and 4.
std::uint8_t convert_from(Law law, std::uint8_t octet);

}  // namespace isdnx::hal
