#pragma once

#include <optional>

#include "stack/core/description.hpp"
#include "stack/mtp/message.hpp"

namespace isdnx::mtp {

// A signal unit without its FCS, in words: "SIO", "FISU", "SLTM", "TRA", "ISUP" ...
Description describe(Octets unit);

// The ISUP message in a signal unit, from its CIC.
std::optional<Octets> isup_payload(Octets unit);

// Adds a level 3 message, however it was carried.
void describe_message(const Message& message, Description& description);

}  // namespace isdnx::mtp
