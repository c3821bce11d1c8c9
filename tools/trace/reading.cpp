#include "tools/trace/reading.hpp"

#include <fmt/core.h>

#include "stack/isup/describe.hpp"
#include "stack/isup/message.hpp"
#include "stack/lapd/describe.hpp"
#include "stack/lapd/frame.hpp"
#include "stack/m3ua/describe.hpp"
#include "stack/m3ua/message.hpp"
#include "stack/mtp/describe.hpp"
#include "stack/q931/codec/message.hpp"
#include "stack/q931/describe.hpp"

namespace isdnx::trace {
namespace {

Role role_of(q931::MessageType type) {
  using enum q931::MessageType;
  switch (type) {
    case setup:
    case resume:
    case registration: return Role::opens;
    case connect: return Role::answers;
    case disconnect:
    case release: return Role::clears;
    case release_complete: return Role::closes;
    default: return Role::other;
  }
}

// None for the supervision of circuits, which is about no call.
std::optional<Role> role_of(isup::MessageType type) {
  using enum isup::MessageType;
  switch (type) {
    case iam: return Role::opens;
    case con:
    case anm: return Role::answers;
    case rel: return Role::clears;
    case rlc: return Role::closes;
    case blo:
    case bla:
    case ubl:
    case uba:
    case cgb:
    case cgba:
    case cgu:
    case cgua:
    case grs:
    case gra: return std::nullopt;
    default: return Role::other;
  }
}

void read_q931(Octets octets, Reading& reading) {
  reading.layers.push_back({Protocol::q931, q931::describe(octets)});
  const auto message = q931::Message::parse(
      octets, reading.direction == Direction::sent ? q931::Sender::network : q931::Sender::user);
  if (!message || message->reference().is_dummy() || message->reference().is_global()) {
    return;
  }
  const q931::CallReference reference = message->reference();
  // The flag means nothing without the sender.
  const bool from_network = reference.from_network && reading.direction != Direction::unknown;
  reading.leg = {reading.far_end, reference.value, from_network,
                 from_network ? Octet{0} : reading.tei};
  reading.role = role_of(message->type());
}

void read_lapd(Octets octets, Reading& reading) {
  reading.layers.push_back({Protocol::lapd, lapd::describe(octets)});
  const auto frame = lapd::decode(octets);
  if (!frame) {
    return;
  }
  // Q.921 3.3.2. A supervisory frame can be a command or a response, so it tells nothing.
  const bool supervisory = lapd::is_numbered(frame->type) && frame->type != lapd::FrameType::i;
  if (reading.direction == Direction::unknown && !supervisory) {
    reading.direction = lapd::is_from_network(*frame) ? Direction::sent : Direction::received;
  }
  if (frame->type == lapd::FrameType::rr) {
    reading.role = Role::routine;
  } else if (const auto payload = lapd::layer3_payload(octets)) {
    reading.tei = frame->tei;
    read_q931(*payload, reading);
  }
}

void read_isup(Octets octets, Reading& reading) {
  reading.layers.push_back({Protocol::isup, isup::describe(octets)});
  const isup::Parsed parsed = isup::parse(octets);
  if (const auto role = role_of(parsed.message.type); role && octets.size() >= isup::header_size) {
    reading.leg = LegKey{reading.far_end, parsed.cic};
    reading.role = *role;
  }
}

// The ends of somebody else's link have only their point codes for names.
void read_mtp3(const mtp::Message& message, const Frame& frame, Reading& reading) {
  if (frame.span.empty()) {
    const bool sent = frame.direction == Direction::unknown ? message.origin < message.destination
                                                            : frame.direction == Direction::sent;
    reading.direction = sent ? Direction::sent : Direction::received;
    reading.near_end = fmt::format("point {}", sent ? message.origin : message.destination);
    reading.far_end = fmt::format("point {}", sent ? message.destination : message.origin);
  }
  if (message.user == mtp::UserPart::isup) {
    // It may take any link of the trunk.
    reading.far_end = frame.trunk.empty() ? reading.far_end : frame.trunk;
    read_isup(message.data, reading);
  } else if (message.user == mtp::UserPart::testing ||
             message.user == mtp::UserPart::special_testing) {
    reading.role = Role::routine;
  }
}

// Each adds its layer, and returns the level 3 message that it carries.
std::optional<mtp::Message> read_mtp2(Octets octets, Reading& reading) {
  reading.layers.push_back({Protocol::mtp2, mtp::describe(octets)});
  const auto unit = mtp::decode_unit(octets);
  if (unit && unit->indication == mtp::Indication::traffic && unit->message.empty()) {
    reading.role = Role::routine;
  }
  return unit ? mtp::decode_message(unit->message) : std::nullopt;
}

std::optional<mtp::Message> read_m3ua(Octets octets, Reading& reading) {
  reading.layers.push_back({Protocol::m3ua, m3ua::describe(octets)});
  const auto result = m3ua::decode(octets);
  const auto* const message = std::get_if<m3ua::Message>(&result);
  if (message == nullptr) {
    return std::nullopt;
  }
  if (message->kind == m3ua::Kind::beat || message->kind == m3ua::Kind::beat_ack) {
    reading.role = Role::routine;
  }
  return message->protocol_data();
}

std::optional<mtp::Message> read_bare_mtp3(Octets octets, Reading& reading) {
  const auto message = mtp::decode_message(octets);
  Description description;
  if (message) {
    mtp::describe_message(*message, description);
  } else {
    description.fault = "too short to hold a routing label";
  }
  reading.layers.push_back({Protocol::mtp3, std::move(description)});
  return message;
}

}  // namespace

std::string Reading::summary() const {
  const std::string& words = message().summary;
  if (tei == 0) {
    return words;
  }
  return fmt::format("[{}]{}{}", tei == lapd::group_tei ? "all" : fmt::format("TEI {}", tei),
                     words.empty() ? "" : " ", words);
}

Reading read_frame(const Frame& frame) {
  Reading reading{.far_end = frame.span, .near_end = "exchange", .direction = frame.direction};
  if (frame.span.empty()) {
    const bool is_access = frame.protocol == Protocol::lapd || frame.protocol == Protocol::q931;
    reading.far_end = is_access ? "user" : "far end";
    reading.near_end = is_access ? "network" : "near end";
  }
  std::optional<mtp::Message> carried;
  switch (frame.protocol) {
    case Protocol::q931: read_q931(frame.octets, reading); break;
    case Protocol::isup: read_isup(frame.octets, reading); break;
    case Protocol::lapd: read_lapd(frame.octets, reading); break;
    case Protocol::mtp2: carried = read_mtp2(frame.octets, reading); break;
    case Protocol::mtp3: carried = read_bare_mtp3(frame.octets, reading); break;
    case Protocol::m3ua: carried = read_m3ua(frame.octets, reading); break;
  }
  if (carried) {
    read_mtp3(*carried, frame, reading);
  }
  return reading;
}

}  // namespace isdnx::trace
