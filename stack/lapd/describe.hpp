#pragma once

#include <optional>

#include "stack/core/description.hpp"
#include "stack/core/octets.hpp"

namespace isdnx::lapd {

// A frame without its FCS, in words: "I", "RR", "SABME", "TEI ASSIGNED" ...
Description describe(Octets frame);

// The Q.931 message in an I or UI frame of SAPI 0.
std::optional<Octets> layer3_payload(Octets frame);

}  // namespace isdnx::lapd
