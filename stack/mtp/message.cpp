#include "stack/mtp/message.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace isdnx::mtp {
namespace {

constexpr Octet sltm = 0x11;
constexpr Octet slta = 0x21;

constexpr std::array<HeadingSpec, 23> headings{{
    {Heading::coo, "COO", "changeover order", false, true},
    {Heading::coa, "COA", "changeover acknowledgement", false, true},
    {Heading::cbd, "CBD", "changeback declaration", false, true},
    {Heading::cba, "CBA", "changeback acknowledgement", false, true},
    {Heading::eco, "ECO", "emergency changeover order", false, false},
    {Heading::eca, "ECA", "emergency changeover acknowledgement", false, false},
    {Heading::rct, "RCT", "route set congestion test", false, false},
    {Heading::tfc, "TFC", "transfer controlled", true, false},
    {Heading::tfp, "TFP", "transfer prohibited", true, false},
    {Heading::tfr, "TFR", "transfer restricted", true, false},
    {Heading::tfa, "TFA", "transfer allowed", true, false},
    {Heading::rst, "RST", "test of a prohibited route", true, false},
    {Heading::rsr, "RSR", "test of a restricted route", true, false},
    {Heading::lin, "LIN", "link inhibit", false, false},
    {Heading::lun, "LUN", "link uninhibit", false, false},
    {Heading::lia, "LIA", "link inhibit acknowledgement", false, false},
    {Heading::lua, "LUA", "link uninhibit acknowledgement", false, false},
    {Heading::lid, "LID", "link inhibit denied", false, false},
    {Heading::lfu, "LFU", "link forced uninhibit", false, false},
    {Heading::llt, "LLT", "link local inhibit test", false, false},
    {Heading::lrt, "LRT", "link remote inhibit test", false, false},
    {Heading::tra, "TRA", "traffic restart allowed", false, false},
    {Heading::upu, "UPU", "user part unavailable", true, true},
}};

}  // namespace

std::optional<Message> decode_message(Octets octets) {
  if (octets.size() < 5) {
    return std::nullopt;
  }
  const std::uint32_t label =
      octets[1] | octets[2] << 8 | octets[3] << 16 | std::uint32_t{octets[4]} << 24;
  return Message{static_cast<Network>(octets[0] >> 6),
                 static_cast<UserPart>(octets[0] & 0x0F),
                 static_cast<PointCode>(label & last_point_code),
                 static_cast<PointCode>(label >> 14 & last_point_code),
                 static_cast<Octet>(label >> 28),
                 octets.subspan(5)};
}

MessageOctets encode(const Message& message) {
  const std::uint32_t label =
      message.destination | message.origin << 14 | std::uint32_t{message.sls} << 28;
  MessageOctets octets;
  octets.push_back(static_cast<Octet>(message.network) << 6 | static_cast<Octet>(message.user));
  for (const unsigned shift : {0, 8, 16, 24}) {
    octets.push_back(label >> shift);
  }
  octets.append(message.data);
  return octets;
}

const HeadingSpec* find_heading(Heading heading) {
  const auto* found = std::find_if(headings.begin(), headings.end(), [=](const HeadingSpec& spec) {
    return spec.heading == heading;
  });
  return found == headings.end() ? nullptr : found;
}

std::optional<Management> decode_management(const Message& message) {
  const Octets data = message.data;
  const HeadingSpec* spec = data.empty() ? nullptr : find_heading(static_cast<Heading>(data[0]));
  if (spec == nullptr) {
    return std::nullopt;
  }
  const std::size_t value_position = spec->has_destination ? 3 : 1;
  if (data.size() < value_position + (spec->has_value ? 1 : 0)) {
    return std::nullopt;
  }
  Management management{spec->heading, message.sls};
  management.concerned = spec->has_destination ? (data[1] | data[2] << 8) & last_point_code : 0;
  management.value = spec->has_value ? data[value_position] : 0;
  return management;
}

OctetString<4> encode(const Management& management) {
  const HeadingSpec& spec = *find_heading(management.heading);
  OctetString<4> octets{static_cast<Octet>(management.heading)};
  if (spec.has_destination) {
    octets.push_back(management.concerned);
    octets.push_back(management.concerned >> 8);
  }
  if (spec.has_value) {
    octets.push_back(management.value);
  }
  return octets;
}

std::optional<LinkTest> decode_link_test(const Message& message) {
  const Octets data = message.data;
  if (data.size() < 2 || (data[0] != sltm && data[0] != slta) ||
      data.size() - 2 < static_cast<std::size_t>(data[1] >> 4)) {
    return std::nullopt;
  }
  return LinkTest{data[0] == slta, data.subspan(2, data[1] >> 4)};
}

OctetString<17> encode(const LinkTest& test) {
  OctetString<17> octets{test.is_acknowledgement ? slta : sltm,
                         static_cast<Octet>(test.pattern.size() << 4)};
  octets.append(test.pattern);
  return octets;
}

std::string_view name_of(Network network) {
  constexpr std::array names{"international", "international spare", "national", "national spare"};
  return names.at(static_cast<std::size_t>(network) & 0x03);
}

std::string_view name_of(PeerStatus status) {
  constexpr std::array names{"congested", "user part unavailable", "user part unequipped",
                             "user part inaccessible"};
  return names.at(static_cast<std::size_t>(status));
}

PeerStatus status_of_cause(unsigned cause) {
  switch (cause) {
    case 1: return PeerStatus::user_part_unequipped;
    case 2: return PeerStatus::user_part_inaccessible;
    default: return PeerStatus::user_part_unknown;
  }
}

}  // namespace isdnx::mtp
