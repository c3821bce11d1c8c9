#include "hal/media/g711.hpp"

#include <spandsp.h>

#include <algorithm>

namespace isdnx::hal {

std::int16_t decode(Law law, std::uint8_t octet) {
  return law == Law::alaw ? alaw_to_linear(octet) : ulaw_to_linear(octet);
}

std::uint8_t encode(Law law, int sample) {
  const int clipped = std::clamp(sample, INT16_MIN, INT16_MAX);
  return law == Law::alaw ? linear_to_alaw(clipped) : linear_to_ulaw(clipped);
}

std::uint8_t convert_from(Law law, std::uint8_t octet) {
  return law == Law::alaw ? alaw_to_ulaw(octet) : ulaw_to_alaw(octet);
}

}  // namespace isdnx::hal
