#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/lapd/primitives.hpp"

namespace isdnx::lapd {

// Q.921 table 2.
inline constexpr Octet call_control_sapi = 0;
inline constexpr Octet management_sapi = 63;

// Q.921 table 5: the control field without its P/F bit and sequence numbers.
enum class FrameType : Octet {
  i = 0x00,
  rr = 0x01,
  rnr = 0x05,
  rej = 0x09,
  sabme = 0x6F,
  dm = 0x0F,
  ui = 0x03,
  disc = 0x43,
  ua = 0x63,
  frmr = 0x87,
  xid = 0xAF,
  undefined = 0xFF,
};

struct Frame {
  Octet sapi = call_control_sapi;
  Tei tei = 0;
  // Q.921 3.3.2: set in the network's commands and in the user's responses.
  bool cr = false;
  FrameType type = FrameType::undefined;
  bool poll_final = false;
  Octet ns = 0;
  Octet nr = 0;
  Octets information = {};
};

using FrameOctets = OctetString<4 + n201>;

// Nothing for the invalid frames of Q.921 2.9. The information field refers to `octets`.
std::optional<Frame> decode(Octets octets);
FrameOctets encode(const Frame& frame);

// I and supervisory frames, which carry N(R).
bool is_numbered(FrameType type);
// Whether only a network could have sent this command, or this response.
bool is_from_network(const Frame& frame);
// Q.921 5.8.5: whether a frame from a user calls for the frame rejection procedure.
bool is_rejectable(const Frame& frame);

std::string_view name_of(FrameType type);

}  // namespace isdnx::lapd
