#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx::isup {

// A circuit identification code: 12 bits.
using Cic = std::uint16_t;

// Q.763 table 4: the messages that have a procedure here. Any other value can arrive.
enum class MessageType : Octet {
  iam = 0x01,
  sam = 0x02,
  inr = 0x03,
  inf = 0x04,
  cot = 0x05,
  acm = 0x06,
  con = 0x07,
  anm = 0x09,
  rel = 0x0C,
  sus = 0x0D,
  res = 0x0E,
  rlc = 0x10,
  ccr = 0x11,
  rsc = 0x12,
  blo = 0x13,
  ubl = 0x14,
  bla = 0x15,
  uba = 0x16,
  grs = 0x17,
  cgb = 0x18,
  cgu = 0x19,
  cgba = 0x1A,
  cgua = 0x1B,
  far = 0x1F,
  faa = 0x20,
  frj = 0x21,
  gra = 0x29,
  cqm = 0x2A,
  cqr = 0x2B,
  cpg = 0x2C,
  usr = 0x2D,
  ucic = 0x2E,
  cfn = 0x2F,
  fac = 0x33,
  upt = 0x34,
  upa = 0x35,
  idr = 0x36,
  irs = 0x37,
  sgm = 0x38,
};

// Q.763 table 5: the parameters that are read or written here.
enum class Code : Octet {
  medium_requirement = 0x02,
  access_transport = 0x03,
  called_number = 0x04,
  subsequent_number = 0x05,
  connection_indicators = 0x06,
  forward_indicators = 0x07,
  optional_forward_indicators = 0x08,
  calling_category = 0x09,
  calling_number = 0x0A,
  redirecting_number = 0x0B,
  redirection_number = 0x0C,
  information_request = 0x0E,
  information_indicators = 0x0F,
  continuity = 0x10,
  backward_indicators = 0x11,
  cause = 0x12,
  redirection_information = 0x13,
  group_supervision = 0x15,
  range_and_status = 0x16,
  facility_indicator = 0x18,
  cug_interlock = 0x1A,
  user_service = 0x1D,
  user_information = 0x20,
  connected_number = 0x21,
  suspend_indicators = 0x22,
  event = 0x24,
  circuit_states = 0x26,
  congestion_level = 0x27,
  original_called_number = 0x28,
  optional_backward_indicators = 0x29,
  user_indicators = 0x2A,
  notification = 0x2C,
  access_delivery = 0x2E,
  user_service_prime = 0x30,
  teleservice = 0x34,
  diversion_information = 0x36,
  message_compatibility = 0x38,
  parameter_compatibility = 0x39,
  mcid_request = 0x3B,
  mcid_response = 0x3C,
  hop_counter = 0x3D,
  location_number = 0x3F,
  redirection_restriction = 0x40,
  generic_number = 0xC0,
};

// How a message is laid out (Q.763 1.3 and clause 4).
struct Format {
  struct Fixed {
    Code code{};
    Octet length = 0;  // 0 ends the list
  };

  MessageType type;
  std::string_view acronym;
  std::string_view name;
  std::array<Fixed, 4> fixed;
  std::array<Code, 2> variable;  // 0 ends the list
  bool has_optional_part;
  bool recognised = true;  // false: it can be read, but meets the compatibility procedure
};

// A type that is not in the table has an optional part only (Q.763 1.12).
const Format& format_of(MessageType type);

// The acronym, or "unknown".
std::string_view name_of(MessageType type);
// Empty for a parameter that Q.763 does not define, which is then an unrecognised one.
std::string_view name_of(Code code);

}  // namespace isdnx::isup
