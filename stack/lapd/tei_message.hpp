#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/lapd/frame.hpp"

namespace isdnx::lapd {

// Q.921 table 8.
enum class TeiMessageType : Octet {
  request = 1,
  assigned,
  denied,
  check_request,
  check_response,
  remove,
  verify,
};

// Q.921 5.3.6.
struct TeiMessage {
  TeiMessageType type;
  std::uint16_t reference;  // Ri
  OctetString<128> teis;    // Ai: at least one, and more only in a check response
};

// Nothing unless `frame` is a UI frame that holds a whole TEI management message.
std::optional<TeiMessage> decode_tei_message(const Frame& frame);
// The network's frame.
FrameOctets encode(TeiMessageType type, Tei tei, std::uint16_t reference = 0);

std::string_view name_of(TeiMessageType type);

}  // namespace isdnx::lapd
