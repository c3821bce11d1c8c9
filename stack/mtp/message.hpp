#pragma once

#include <optional>
#include <string_view>

#include "stack/mtp/service.hpp"
#include "stack/mtp/signal_unit.hpp"

namespace isdnx::mtp {

// Q.704 14.2.1. Any other four-bit value can arrive.
enum class UserPart : Octet { management = 0, testing = 1, special_testing = 2, isup = 5 };

// Q.704 2.2 and 14.2: a level 3 message.
struct Message {
  Network network;
  UserPart user;
  PointCode destination;
  PointCode origin;
  Octet sls;  // in management and test messages, the code of the link concerned
  Octets data = {};
};

// Nothing if it is too short for a label. The data refers to `octets`.
std::optional<Message> decode_message(Octets octets);
MessageOctets encode(const Message& message);

// Q.704 table 1: H1 and H0.
enum class Heading : Octet {
  coo = 0x11,
  coa = 0x21,
  cbd = 0x51,
  cba = 0x61,
  eco = 0x12,
  eca = 0x22,
  rct = 0x13,
  tfc = 0x23,
  tfp = 0x14,
  tfr = 0x34,
  tfa = 0x54,
  rst = 0x15,
  rsr = 0x25,
  lin = 0x16,
  lun = 0x26,
  lia = 0x36,
  lua = 0x46,
  lid = 0x56,
  lfu = 0x66,
  llt = 0x76,
  lrt = 0x86,
  tra = 0x17,
  upu = 0x1A,
};

// Q.704 15: a signalling network management message.
struct Management {
  Heading heading;
  Octet link = 0;   // the SLC of the label
  Octet value = 0;  // COO, COA: an FSN. CBD, CBA: the code. UPU: the cause and the user part
  PointCode concerned = 0;  // the destination that a TFP, TFA, RST, UPU ... speaks of
};

struct HeadingSpec {
  Heading heading;
  std::string_view acronym;
  std::string_view meaning;
  bool has_destination;
  bool has_value;
};

// Null for a heading that Q.704 does not define, or that concerns no end point.
const HeadingSpec* find_heading(Heading heading);

// Nothing if the heading is unknown or a field is missing.
std::optional<Management> decode_management(const Message& message);
// What follows the label.
OctetString<4> encode(const Management& management);

// Q.707 5.8.
struct LinkTest {
  bool is_acknowledgement;
  Octets pattern;
};

std::optional<LinkTest> decode_link_test(const Message& message);
OctetString<17> encode(const LinkTest& test);

std::string_view name_of(Network network);
std::string_view name_of(PeerStatus status);
// Q.704 15.17.5 and RFC 4666 3.4.5: why a user part is unavailable.
PeerStatus status_of_cause(unsigned cause);

}  // namespace isdnx::mtp
