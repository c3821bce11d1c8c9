#include "stack/rose/diversion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace isdnx::rose {
namespace {

// DiversionCounter ends at 5. More is read, so that the answer can be the limit's own error.
constexpr int max_counter_sent = 5;
constexpr int max_counter_read = 127;

// In the order of EN 300 207's values, which is not ISUP's.
constexpr std::array reasons{
    DiversionReason::unknown,
    DiversionReason::unconditional,
    DiversionReason::busy,
    DiversionReason::no_reply,
    DiversionReason::deflection_alerting,
    DiversionReason::deflection_immediate,
};

void write_reason(Writer& out, DiversionReason reason) {
  const auto* found = std::ranges::find(reasons, reason);
  out.enumerated(found == reasons.end() ? 0 : found - reasons.begin());
}

DiversionReason read_reason(Reader& in) { return reasons.at(in.enumerated(reasons.size() - 1)); }

void write_tagged(Writer& out, int number, const std::optional<Number>& party) {
  if (party) {
    out.nest(tag::constructed(number), [&] { write_presented(out, *party); });
  }
}

std::optional<Reader> enter_tagged(Reader& in, int number) {
  const Tag identifier = tag::constructed(number);
  return in.at(identifier) ? std::optional{in.enter(identifier)} : std::nullopt;
}

std::optional<Number> read_tagged(Reader& in, int number) {
  const auto party = enter_tagged(in, number);
  return party ? std::optional{read_presented(*party)} : std::nullopt;
}

template <class Party>
std::string labelled(std::string_view label, const std::optional<Party>& party) {
  return party ? fmt::format(", {} {}", label, words(*party)) : "";
}

std::string_view option_words(SubscriptionOption option) {
  constexpr std::array texts{"caller not notified", "caller notified without the number",
                             "caller notified with the number"};
  return texts.at(static_cast<std::size_t>(option));
}

// Q931InformationElement: whole elements of codeset 0.
constexpr Tag q931_elements = 0x40;
constexpr Octet bearer_element = 0x04;
constexpr Octet low_layer_element = 0x7C;
constexpr Octet high_layer_element = 0x7D;
constexpr Octet user_element = 0x7E;

void write_element(Writer& out, Octet identifier, Octets contents) {
  if (!contents.empty()) {
    out.raw(std::array{identifier, static_cast<Octet>(contents.size())});
    out.raw(contents);
  }
}

Octets find_element(Octets elements, Octet identifier) {
  while (elements.size() >= 2) {
    const std::size_t size = (elements[0] & 0x80) != 0 ? 1 : 2 + elements[1];
    if (size > elements.size()) {
      break;
    }
    if (elements[0] == identifier) {
      return elements.subspan(2, size - 2);
    }
    elements = elements.subspan(size);
  }
  return {};
}

// An element that is too long counts as missing.
template <class Contents>
void read_element(Octets elements, Octet identifier, Contents& contents) {
  contents = Contents::from(find_element(elements, identifier)).value_or(Contents{});
}

}  // namespace

void write(Writer& out, const DiversionInformation& argument) {
  out.nest(tag::sequence, [&] {
    write_reason(out, argument.reason);
    out.enumerated(argument.basic_service);
    write(out, argument.served_user_subaddress);
    if (argument.calling) {
      out.nest(tag::constructed(0), [&] { write_screened(out, *argument.calling); });
    }
    write_tagged(out, 1, argument.original_called);
    write_tagged(out, 2, argument.last_diverting);
    if (argument.last_reason) {
      out.nest(tag::constructed(3), [&] { write_reason(out, *argument.last_reason); });
    }
    if (!argument.user_information.empty()) {
      out.nest(q931_elements, [&] { write_element(out, user_element, argument.user_information); });
    }
  });
}

void read(Reader& in, DiversionInformation& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.reason = read_reason(fields);
  argument.basic_service = fields.enumerated(BasicService::last);
  read(fields, argument.served_user_subaddress);
  if (const auto calling = enter_tagged(fields, 0)) {
    argument.calling = read_screened(*calling);
  }
  argument.original_called = read_tagged(fields, 1);
  argument.last_diverting = read_tagged(fields, 2);
  if (auto reason = enter_tagged(fields, 3)) {
    argument.last_reason = read_reason(*reason);
  }
  if (fields.at(q931_elements)) {
    read_element(fields.take(q931_elements), user_element, argument.user_information);
  }
}

std::string words(const DiversionInformation& argument) {
  return fmt::format("{}, {}{}{}{}", isdnx::name_of(argument.reason),
                     name_of(argument.basic_service), labelled("from", argument.calling),
                     labelled("first to", argument.original_called),
                     labelled("last diverted by", argument.last_diverting));
}

void write(Writer& out, const CallDeflection& argument) {
  out.nest(tag::sequence, [&] {
    write(out, argument.deflected_to);
    if (argument.presentation_allowed) {
      out.boolean(*argument.presentation_allowed);
    }
  });
}

void read(Reader& in, CallDeflection& argument) {
  Reader fields = in.enter(tag::sequence);
  read(fields, argument.deflected_to);
  if (fields.at(tag::boolean)) {
    argument.presentation_allowed = fields.boolean();
  }
}

std::string words(const CallDeflection& argument) {
  return "to " + words(argument.deflected_to) +
         (argument.presentation_allowed.value_or(true) ? "" : ", own number restricted");
}

void write(Writer& out, const CallRerouteing& argument) {
  out.nest(tag::sequence, [&] {
    write_reason(out, argument.reason);
    write(out, argument.called);
    out.integer(std::clamp(argument.counter, 1, max_counter_sent));
    out.nest(q931_elements, [&] {
      write_element(out, bearer_element, argument.bearer ? argument.bearer->contents() : Octets{});
      write_element(out, low_layer_element, argument.low_layer);
      write_element(out, high_layer_element, argument.high_layer);
      write_element(out, user_element, argument.user_information);
    });
    write_tagged(out, 1, argument.last_rerouteing);
    out.nest(tag::constructed(2), [&] { out.enumerated(argument.subscription); });
    if (!argument.calling_subaddress.empty()) {
      out.nest(tag::constructed(3), [&] { write(out, argument.calling_subaddress); });
    }
  });
}

void read(Reader& in, CallRerouteing& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.reason = read_reason(fields);
  read(fields, argument.called);
  argument.counter = fields.integer(1, max_counter_read);
  const Octets elements = fields.take(q931_elements);
  argument.bearer = Bearer::decode(find_element(elements, bearer_element));
  read_element(elements, low_layer_element, argument.low_layer);
  read_element(elements, high_layer_element, argument.high_layer);
  read_element(elements, user_element, argument.user_information);
  argument.last_rerouteing = read_presented(fields.enter(tag::constructed(1)));
  if (auto option = enter_tagged(fields, 2)) {
    argument.subscription = option->enumerated(SubscriptionOption::with_number);
  }
  if (auto subaddress = enter_tagged(fields, 3)) {
    read(*subaddress, argument.calling_subaddress);
  }
}

std::string words(const CallRerouteing& argument) {
  return fmt::format("{}, to {}, by {}, diversion {}, {}", isdnx::name_of(argument.reason),
                     words(argument.called), words(argument.last_rerouteing), argument.counter,
                     option_words(argument.subscription));
}

void write(Writer& out, const DivertingLegInformation1& argument) {
  out.nest(tag::sequence, [&] {
    write_reason(out, argument.reason);
    out.enumerated(argument.subscription);
    if (argument.diverted_to) {
      write_presented(out, *argument.diverted_to);
    }
  });
}

void read(Reader& in, DivertingLegInformation1& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.reason = read_reason(fields);
  argument.subscription = fields.enumerated(SubscriptionOption::with_number);
  if (fields.more()) {
    argument.diverted_to = read_presented(fields);
  }
}

std::string words(const DivertingLegInformation1& argument) {
  return fmt::format("{}{}, {}", isdnx::name_of(argument.reason),
                     labelled("to", argument.diverted_to), option_words(argument.subscription));
}

void write(Writer& out, const DivertingLegInformation2& argument) {
  out.nest(tag::sequence, [&] {
    out.integer(std::clamp(argument.counter, 1, max_counter_sent));
    write_reason(out, argument.reason);
    write_tagged(out, 1, argument.diverting);
    write_tagged(out, 2, argument.original_called);
  });
}

void read(Reader& in, DivertingLegInformation2& argument) {
  Reader fields = in.enter(tag::sequence);
  argument.counter = fields.integer(1, max_counter_read);
  argument.reason = read_reason(fields);
  argument.diverting = read_tagged(fields, 1);
  argument.original_called = read_tagged(fields, 2);
}

std::string words(const DivertingLegInformation2& argument) {
  return fmt::format("{}, diversion {}{}{}", isdnx::name_of(argument.reason), argument.counter,
                     labelled("by", argument.diverting),
                     labelled("first to", argument.original_called));
}

void write(Writer& out, const DivertingLegInformation3& argument) {
  out.boolean(argument.presentation_allowed);
}

void read(Reader& in, DivertingLegInformation3& argument) {
  argument.presentation_allowed = in.boolean();
}

std::string words(const DivertingLegInformation3& argument) {
  return argument.presentation_allowed ? "presentation allowed" : "presentation restricted";
}

}  // namespace isdnx::rose
