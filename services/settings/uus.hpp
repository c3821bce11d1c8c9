#pragma once

namespace isdnx::settings {

// [uus]: the limits of user-to-user signalling (ITE-CD-005 13).
struct Uus {
  unsigned max_length = 32;  // octets after the protocol discriminator
  unsigned burst = 16;       // USER INFORMATION messages in a row
  unsigned per_period = 8;   // and this many more every `uus3_period`

  bool operator==(const Uus&) const = default;
};

}  // namespace isdnx::settings
