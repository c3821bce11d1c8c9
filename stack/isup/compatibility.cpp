#include "stack/isup/compatibility.hpp"

#include <algorithm>

namespace isdnx::isup {
namespace {

constexpr Octet last_octet = 0x80;
// Transit interpretation, no notification, pass on; where that cannot be done, discard.
constexpr Octet lenient_instructions = 0xC0;

constexpr Code newer_parameters[] = {
    Code::notification, Code::teleservice,    Code::diversion_information,
    Code::mcid_request, Code::mcid_response,  Code::redirection_restriction,
    Code::hop_counter,  Code::generic_number,
};
constexpr MessageType newer_messages[] = {MessageType::fac, MessageType::idr, MessageType::irs,
                                          MessageType::sgm, MessageType::upt, MessageType::upa};

// Bits A to D are the same for messages and parameters.
Instructions common_instructions(unsigned octet) {
  return {.for_transit_too = (octet & 1U) != 0,
          .treatment = (octet & 2U) != 0   ? Treatment::release
                       : (octet & 8U) != 0 ? Treatment::discard_message
                                           : Treatment::pass_on,
          .notify = (octet & 4U) != 0};
}

Instructions parameter_instructions(unsigned octet) {
  constexpr Treatment fallbacks[] = {Treatment::release, Treatment::discard_message,
                                     Treatment::discard_parameter, Treatment::release};
  Instructions instructions = common_instructions(octet);
  if ((octet & 0x10U) != 0) {
    instructions.treatment = std::max(instructions.treatment, Treatment::discard_parameter);
  }
  instructions.if_not_passed_on = fallbacks[octet >> 5U & 3U];
  return instructions;
}

const Instructions* instructions_for(const ParameterCompatibility& compatibility, Code code) {
  const auto found =
      std::ranges::find(compatibility.entries, code, &ParameterCompatibility::Entry::code);
  return found == compatibility.entries.end() ? nullptr : &found->instructions;
}

// Tables 10 and 11.
Treatment treatment_at(Node node, const Instructions& instructions) {
  if (node == Node::transit && !instructions.for_transit_too) {
    return Treatment::pass_on;
  }
  return node == Node::end && instructions.treatment == Treatment::pass_on
             ? instructions.if_not_passed_on
             : instructions.treatment;
}

Location location_of(Node node) {
  return node == Node::end ? Location::remote_public : Location::transit;
}

// 2.9.5.3.1. Without instructions the message is discarded, and the sender is told.
Verdict screen_unknown_message(const Message& message, Node node) {
  const auto given = message.parameters.get<MessageCompatibility>();
  const Instructions instructions =
      given ? given->instructions : Instructions{true, Treatment::discard_message, true};
  Verdict verdict{.treatment = treatment_at(node, instructions), .cause = {}};
  if (verdict.treatment == Treatment::release ||
      (verdict.treatment == Treatment::discard_message && instructions.notify)) {
    verdict.cause = Cause{
        CauseValue::message_type_unknown, location_of(node), {static_cast<Octet>(message.type)}};
  }
  return verdict;
}

// 2.9.5.3.2. Without instructions a parameter is passed on; where it cannot be, the sender is told.
Verdict screen_parameters(Message& message, Node node) {
  const auto given =
      message.parameters.get<ParameterCompatibility>().value_or(ParameterCompatibility{});
  Verdict verdict;
  Cause cause{CauseValue::element_unknown, location_of(node), {}};
  message.parameters.remove_if([&](Parameter parameter) {
    if (!name_of(parameter.code).empty()) {
      return false;
    }
    const Instructions* found = instructions_for(given, parameter.code);
    const Instructions instructions = found != nullptr ? *found : Instructions{.notify = true};
    const Treatment treatment = treatment_at(node, instructions);
    if (treatment > verdict.treatment) {
      verdict.treatment = treatment;
      cause.diagnostics.clear();
    }
    if (treatment == verdict.treatment && treatment != Treatment::pass_on &&
        (instructions.notify || treatment == Treatment::release)) {
      cause.diagnostics.push_back(static_cast<Octet>(parameter.code));
    }
    return treatment != Treatment::pass_on;
  });
  if (!cause.diagnostics.empty()) {
    if (verdict.treatment == Treatment::discard_message) {
      cause.value = CauseValue::message_discarded;
    }
    verdict.cause = cause;
  }
  return verdict;
}

}  // namespace

OctetString<1> encode(const MessageCompatibility& compatibility) {
  const Instructions& instructions = compatibility.instructions;
  return {static_cast<Octet>(last_octet | (instructions.for_transit_too ? 1U : 0U) |
                             (instructions.treatment == Treatment::release ? 2U : 0U) |
                             (instructions.notify ? 4U : 0U) |
                             (instructions.treatment == Treatment::discard_message ? 8U : 0U) |
                             (instructions.if_not_passed_on == Treatment::release ? 0U : 0x10U))};
}

bool decode(Octets contents, MessageCompatibility& compatibility) {
  if (contents.empty()) {
    return false;
  }
  compatibility.instructions = common_instructions(contents[0]);
  compatibility.instructions.if_not_passed_on =
      (contents[0] & 0x10U) != 0 ? Treatment::discard_message : Treatment::release;
  return true;
}

bool decode(Octets contents, ParameterCompatibility& compatibility) {
  for (std::size_t position = 0; position + 1 < contents.size(); ++position) {
    compatibility.entries.push_back(
        {Code{contents[position]}, parameter_instructions(contents[position + 1])});
    do {
      ++position;
    } while (position < contents.size() && (contents[position] & last_octet) == 0);
  }
  return !compatibility.entries.empty();
}

void add_instructions(Message& message) {
  ParameterList& parameters = message.parameters;
  if (std::ranges::count(newer_messages, message.type) != 0 &&
      !parameters.has(MessageCompatibility::code)) {
    parameters.add(MessageCompatibility{});
  }
  const Octets old_contents = parameters.find(ParameterCompatibility::code).value_or(Octets{});
  ParameterCompatibility given;
  decode(old_contents, given);
  // Ours come first, since the others may end in the middle of an entry.
  Contents contents;
  for (const Code code : newer_parameters) {
    if (parameters.has(code) && instructions_for(given, code) == nullptr) {
      contents.push_back(static_cast<Octet>(code));
      contents.push_back(lenient_instructions);
    }
  }
  if (!contents.empty() && contents.append(old_contents)) {
    parameters.remove(ParameterCompatibility::code);
    parameters.add(Parameter{ParameterCompatibility::code, contents});
  }
}

Verdict screen(Message& message, Node node) {
  if (!format_of(message.type).recognised) {
    return screen_unknown_message(message, node);
  }
  for (const Parameter parameter : message.parameters) {
    if (name_of(parameter.code).empty()) {
      return screen_parameters(message, node);
    }
  }
  return {};
}

}  // namespace isdnx::isup
