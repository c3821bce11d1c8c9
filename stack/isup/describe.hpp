#pragma once

#include "stack/core/description.hpp"
#include "stack/core/octets.hpp"

namespace isdnx::isup {

// A message, from its CIC on, in words. Whatever precedes a format error is still described.
Description describe(Octets octets);

}  // namespace isdnx::isup
