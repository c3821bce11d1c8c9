#pragma once

#include <cstddef>
#include <cstdint>

#include "stack/core/octets.hpp"

namespace isdnx::lapd {

// Q.921 3.3.4: 0 to 63 are set in the terminal, and 64 to 126 are assigned by the network.
using Tei = Octet;
inline constexpr Tei first_automatic_tei = 64;
inline constexpr Tei group_tei = 127;

// Q.921 5.9.3: the longest layer 3 message.
inline constexpr std::size_t n201 = 260;

enum class Access : std::uint8_t {
  primary,  // E1 and T1: TEI 0, kept established
  basic,    // BRI point to point: TEI 0, kept established
  bus,      // BRI passive bus: a link for each terminal, established when either end needs it
};

enum class Layer1 : std::uint8_t {
  down,  // broken, or nothing is attached
  idle,  // a deactivated BRI, which can be asked to activate
  up,
};

// The layer below. Neither request calls the entity back before it returns.
class Physical {
 public:
  virtual ~Physical() = default;
  // PH-DATA request: one frame, without flags and FCS.
  virtual void send(Octets frame) = 0;
  // PH-ACTIVATE request: there is something to send on an idle line.
  virtual void activate() = 0;
};

// Layer 3. It may make requests from within any of these.
class Listener {
 public:
  virtual ~Listener() = default;
  // DL-ESTABLISH indication or confirm. For a link that was already established it means a reset
  // that may have lost messages (Q.931 5.8.8).
  virtual void on_established(Tei tei) = 0;
  // DL-RELEASE indication or confirm: the link has failed or was released, a request for it has
  // come to nothing, or its TEI was removed. What was queued is gone (Q.931 5.8.9).
  virtual void on_released(Tei tei) = 0;
  // DL-DATA indication.
  virtual void on_message(Tei tei, Octets message) = 0;
};

}  // namespace isdnx::lapd
