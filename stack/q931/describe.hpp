#pragma once

#include "stack/core/description.hpp"
#include "stack/core/octets.hpp"

namespace isdnx::q931 {

// Any octets, from the protocol discriminator on, in words. `message` is empty, and `fault` says
// why, if they are no Q.931 message at all.
Description describe(Octets octets);

}  // namespace isdnx::q931
