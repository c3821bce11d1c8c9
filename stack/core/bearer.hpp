#pragma once

#include <optional>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx {

// Q.931 4.5.5, octet 3.
enum class TransferCapability : Octet {
  speech = 0x00,
  unrestricted_digital = 0x08,
  restricted_digital = 0x09,
  audio = 0x10,
  digital_with_tones = 0x11,
  video = 0x18,
};

// Q.931 4.5.5, octet 5.
enum class Layer1Protocol : Octet { v110 = 1, mulaw = 2, alaw = 3, h221 = 5 };

// A bearer capability, which is also ISUP's user service information. It keeps its octets, so that
// it leaves as it came.
class Bearer {
 public:
  // Speech in A-law.
  Bearer() = default;
  // 64 kbit/s in circuit mode.
  explicit Bearer(TransferCapability capability, std::optional<Layer1Protocol> layer1 = {});

  static std::optional<Bearer> decode(Octets contents);
  Octets contents() const { return contents_; }

  TransferCapability capability() const;
  std::optional<Layer1Protocol> layer1() const;
  // ITU coding, circuit mode, 64 kbit/s: what one B channel carries.
  bool is_one_channel() const;
  // Speech or 3.1 kHz audio: the call may be given tones and have its law converted.
  bool is_voice() const;

  // The same bearer naming another G.711 law, if it is voice and names one.
  Bearer with_law(Layer1Protocol law) const;

  bool operator==(const Bearer&) const = default;

 private:
  std::optional<std::size_t> layer1_position() const;

  OctetString<14> contents_{0x80, 0x90, 0xA3};
};

std::string_view name_of(TransferCapability capability);

}  // namespace isdnx
