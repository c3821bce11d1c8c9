#pragma once

#include <optional>

#include "stack/core/description.hpp"
#include "stack/core/octets.hpp"

namespace isdnx::m3ua {

// A message in words: "ASPUP", "DUNA", "ISUP" for DATA that holds it ...
Description describe(Octets message);

// The ISUP message in a DATA message, from its CIC.
std::optional<Octets> isup_payload(Octets message);

}  // namespace isdnx::m3ua
