#include "stack/q931/validation.hpp"

#include "stack/q931/codec/catalogue.hpp"
#include "stack/q931/line.hpp"

namespace isdnx::q931 {
namespace {

struct Mandatory {
  MessageType type;
  ElementId element;
};

// Q.931 clause 3, from user to network. A RELEASE that is not the first clearing message needs no
// cause, which `fault_to_report` allows for.
constexpr std::array<Mandatory, 13> mandatory_elements{{
    {MessageType::setup, ie::bearer},
    {MessageType::disconnect, ie::cause},
    {MessageType::release, ie::cause},
    {MessageType::release_complete, ie::cause},
    {MessageType::progress, ie::progress},
    {MessageType::notify, ie::notification},
    {MessageType::status, ie::cause},
    {MessageType::status, ie::call_state},
    {MessageType::restart, ie::restart_indicator},
    {MessageType::restart_acknowledge, ie::restart_indicator},
    {MessageType::user_information, ie::user_user},
    {MessageType::congestion_control, ie::congestion_level},
    {MessageType::facility, ie::facility},
}};

bool is_mandatory(MessageType type, ElementId id) {
  return std::ranges::any_of(mandatory_elements, [&](const Mandatory& row) {
    return row.type == type && row.element == id;
  });
}

// Keeps the first cause, and names in its diagnostics every element that earns it.
void blame(std::optional<Cause>& verdict, CauseValue value, ElementId id) {
  if (!verdict) {
    verdict = local_cause(value);
  }
  if (verdict->value == value) {
    verdict->diagnostics.push_back(id.code);
  }
}

// Q.931 5.8.6.2 and 5.8.7.2.
void judge_unreadable(Received& received, const RawElement& element, const ElementKind& kind) {
  if (is_mandatory(received.type(), element.id) && !received.message.has(element.id)) {
    blame(received.refusal, CauseValue::invalid_element_contents, element.id);
  } else if (received.type() == MessageType::setup && element.id == ie::called_number) {
    // 5.1.4. To go on without it would give the caller dial tone.
    received.refusal = received.refusal.value_or(local_cause(CauseValue::invalid_number_format));
  } else if (kind.longest_carried != 0 && element.contents.size() > kind.longest_carried) {
    blame(received.complaint, CauseValue::access_information_discarded, element.id);
  } else {
    blame(received.complaint, CauseValue::invalid_element_contents, element.id);
  }
}

// Q.931 5.8.7.1: identifiers 00 to 0F mean "comprehension required".
void judge_unknown(Received& received, ElementId id) {
  if (id.code < 0x10) {
    blame(received.refusal, CauseValue::mandatory_element_missing, id);
  } else {
    blame(received.complaint, CauseValue::element_unknown, id);
  }
}

}  // namespace

Received validate(const Message& message) {
  Received received{message, std::nullopt, std::nullopt};
  std::array<Octet, 256> seen{};
  for (const RawElement& element : message) {
    const ElementKind* kind = kind_of(element.id);
    if (element.id.codeset != 0) {
      // Other networks' and makers' elements draw no STATUS, at which some terminals hang up.
      if (element.truncated || (kind != nullptr && !kind->readable(element))) {
        received.message.hide(element);
      }
    } else if (kind == nullptr) {
      received.message.hide(element);
      judge_unknown(received, element.id);
    } else if (seen[element.id.code]++ >= kind->most) {
      received.message.hide(element);
    } else if (!kind->readable(element)) {
      received.message.hide(element);
      judge_unreadable(received, element, *kind);
    }
  }
  for (const auto& [type, element] : mandatory_elements) {
    if (type == message.type() && seen[element.code] == 0) {
      blame(received.refusal, CauseValue::mandatory_element_missing, element);
    }
  }
  return received;
}

bool Received::clears() const {
  return type() == MessageType::disconnect || type() == MessageType::release ||
         type() == MessageType::release_complete;
}

Cause Received::cause() const {
  const auto given = message.get(ie::cause);
  return given && !refusal ? *given : local_cause(CauseValue::normal_unspecified);
}

std::optional<Cause> Received::fault_to_report(bool first) const {
  const bool only_the_cause =
      refusal && refusal->diagnostics == decltype(Cause::diagnostics){ie::cause.id.code};
  return refusal && (first || !only_the_cause) ? refusal : complaint;
}

}  // namespace isdnx::q931
