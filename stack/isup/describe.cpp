#include "stack/isup/describe.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "stack/isup/compatibility.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/numbers.hpp"
#include "stack/isup/service_indicators.hpp"
#include "stack/isup/values.hpp"

namespace isdnx::isup {
namespace {

using Phrases = std::vector<std::string>;

std::string joined(Phrases phrases) {
  std::erase(phrases, "");
  return phrases.empty() ? "none" : fmt::format("{}", fmt::join(phrases, ", "));
}

std::string word_at(std::string_view words, unsigned value) {
  for (unsigned skipped = 0; skipped < value; ++skipped) {
    const std::size_t bar = words.find('|');
    words = bar == std::string_view::npos ? "" : words.substr(bar + 1);
  }
  words = words.substr(0, words.find('|'));
  return words.empty() ? fmt::format("value {} (spare or national)", value) : std::string{words};
}

template <class Value>
std::string field_in_words(std::string_view words, Value value) {
  if constexpr (std::is_same_v<Value, bool>) {
    return std::string{value ? words : ""};
  } else if constexpr (std::is_integral_v<Value>) {
    return fmt::format("{} {}", words, value);
  } else if constexpr (requires { name_of(value); }) {
    return fmt::format("{}{}{}", words, words.empty() ? "" : " ", name_of(value));
  } else {
    return word_at(words, static_cast<unsigned>(value));
  }
}

template <BitFields T>
std::string in_words(const T& value) {
  Phrases phrases;
  for_each_field<T>([&](const auto& field) {
    phrases.push_back(field_in_words(field.words, value.*field.member));
  });
  return joined(phrases);
}

std::string address_in_words(const Number& number) {
  return fmt::format("{} ({}, {})", number.digits.view(), name_of(number.type),
                     name_of(number.plan));
}

std::string party_in_words(const Number& number, bool screened) {
  if (number.presentation == Presentation::not_available) {
    return "not available";
  }
  return joined({address_in_words(number),
                 fmt::format("presentation {}", name_of(number.presentation)),
                 std::string{screened ? name_of(number.screening) : ""},
                 number.incomplete ? "incomplete" : ""});
}

template <Code Name>
std::string in_words(const PartyNumber<Name>& party) {
  if (Name == Code::redirection_number) {
    return address_in_words(party.number);
  }
  return party_in_words(party.number,
                        Name != Code::original_called_number && Name != Code::redirecting_number);
}

std::string in_words(const CalledNumber& called) {
  return joined({address_in_words(called.number), called.complete ? "end of pulsing" : ""});
}

std::string in_words(const SubsequentNumber& subsequent) {
  return joined(
      {std::string{subsequent.digits.view()}, subsequent.complete ? "end of pulsing" : ""});
}

std::string in_words(const GenericNumber& generic) {
  return fmt::format("{}: {}",
                     word_at("|additional called||||additional connected|additional calling|"
                             "additional original called|additional redirecting|"
                             "additional redirection",
                             static_cast<unsigned>(generic.qualifier)),
                     party_in_words(generic.number, true));
}

std::string diagnostics_in_words(const Cause& cause) {
  Phrases phrases;
  for (const Octet octet : cause.diagnostics) {
    switch (cause.value) {
      case CauseValue::message_type_unknown:
        phrases.push_back(fmt::format("message 0x{:02X} {}", octet, name_of(MessageType{octet})));
        break;
      case CauseValue::element_unknown:
      case CauseValue::parameter_passed_on:
      case CauseValue::message_discarded:
        phrases.push_back(
            joined({fmt::format("parameter 0x{:02X}", octet), std::string{name_of(Code{octet})}}));
        break;
      default: return "diagnostics " + to_hex(cause.diagnostics);
    }
  }
  return phrases.empty() ? "" : joined(phrases);
}

std::string in_words(const CauseIndicators& indicators) {
  const Cause& cause = indicators.cause;
  return joined({fmt::format("{} {}", static_cast<int>(cause.value), name_of(cause.value)),
                 fmt::format("from {}", name_of(cause.location)), diagnostics_in_words(cause)});
}

std::string in_words(const UserServiceInformation& information) {
  return fmt::format("{} ({})", name_of(information.bearer.capability()),
                     to_hex(information.bearer.contents()));
}

std::string in_words(const UserToUser& user) {
  return fmt::format("protocol {}, \"{}\"", user.information[0],
                     printable(as_text(user.information.view().subspan(1))));
}

std::string in_words(const InterlockCode& interlock) {
  return fmt::format("{:04}:{}", interlock.network, interlock.group);
}

std::string in_words(const AccessTransport& transport) {
  Phrases phrases;
  for (const ProgressIndicator& progress : transport.progress) {
    phrases.push_back(fmt::format("progress: {}", name_of(progress.description)));
  }
  const auto add = [&](std::string_view name, Octets element) {
    phrases.push_back(element.empty() ? "" : fmt::format("{} {}", name, to_hex(element)));
  };
  add("connected subaddress", transport.connected_subaddress);
  add("calling subaddress", transport.calling_subaddress);
  add("called subaddress", transport.called_subaddress);
  for (const LowLayer& low_layer : transport.low_layers) {
    add("low layer compatibility", low_layer);
  }
  for (const HighLayer& high_layer : transport.high_layers) {
    add("high layer compatibility", high_layer);
  }
  phrases.emplace_back(transport.more_data ? "more data" : "");
  return joined(phrases);
}

std::string in_words(const RangeAndStatus& range) {
  Phrases marked;
  for (unsigned offset = 0; range.status && offset < range.count; ++offset) {
    marked.push_back((*range.status)[offset] ? fmt::format("+{}", offset) : "");
  }
  return joined(
      {fmt::format("{} circuits", range.count), range.status ? "marked " + joined(marked) : ""});
}

std::string in_words(const Instructions& instructions) {
  const auto treatment = [](Treatment value) {
    return word_at("pass on|discard the parameter|discard the message|release",
                   static_cast<unsigned>(value));
  };
  return joined({treatment(instructions.treatment),
                 instructions.treatment == Treatment::pass_on
                     ? "or else " + treatment(instructions.if_not_passed_on)
                     : "",
                 instructions.notify ? "notify" : "",
                 instructions.for_transit_too ? "in transit too" : ""});
}

std::string in_words(const MessageCompatibility& compatibility) {
  return in_words(compatibility.instructions);
}

std::string in_words(const ParameterCompatibility& compatibility) {
  Phrases phrases;
  for (const auto& [code, instructions] : compatibility.entries) {
    phrases.push_back(
        fmt::format("0x{:02X} ({})", static_cast<Octet>(code), in_words(instructions)));
  }
  return joined(phrases);
}

struct Describer {
  Code code;
  std::string (*words)(Octets contents);
};

template <class T>
std::string contents_in_words(Octets contents) {
  const auto value = decode_as<T>(contents);
  return value ? in_words(*value) : "unreadable: " + to_hex(contents);
}

template <class... Typed>
constexpr std::array describers_of{Describer{Typed::code, &contents_in_words<Typed>}...};

constexpr const auto& describers =
    describers_of<AccessTransport, BackwardIndicators, CalledNumber, CallingCategory, CallingNumber,
                  CauseIndicators, ConnectedNumber, ConnectionIndicators, Continuity,
                  DiversionInformation, EventInformation, FacilityIndicator, ForwardIndicators,
                  GenericNotification, GenericNumber, GroupSupervision, HopCounter,
                  InformationIndicators, InformationRequest, InterlockCode, LocationNumber,
                  McidRequest, McidResponse, MediumRequirement, MessageCompatibility,
                  OptionalBackwardIndicators, OptionalForwardIndicators, OriginalCalledNumber,
                  ParameterCompatibility, RangeAndStatus, RedirectingNumber, RedirectionInformation,
                  RedirectionNumber, RedirectionRestriction, SubsequentNumber, SuspendIndicators,
                  UserIndicators, UserServiceInformation, UserToUser>;

Description::Field field_of(Parameter parameter) {
  const std::string_view name = name_of(parameter.code);
  const auto* describer = std::ranges::find(describers, parameter.code, &Describer::code);
  return {name.empty() ? fmt::format("Parameter 0x{:02X}", static_cast<Octet>(parameter.code))
                       : std::string{name},
          describer != describers.end() ? describer->words(parameter.contents)
                                        : to_hex(parameter.contents)};
}

void summarise(const Parsed& parsed, Description& description) {
  const ParameterList& parameters = parsed.message.parameters;
  Phrases summary{fmt::format("CIC {}", parsed.cic)};
  if (const auto calling = find_number<CallingNumber>(parameters);
      calling && !calling->digits.empty()) {
    summary.push_back("from " + description.calling.emplace(calling->digits.view()));
  }
  if (const auto called = find_number<CalledNumber>(parameters)) {
    summary.push_back("to " + description.called.emplace(called->digits.view()));
  } else if (const auto subsequent = parameters.get<SubsequentNumber>()) {
    summary.push_back(description.called.emplace(subsequent->digits.view()));
  }
  if (const auto indicators = parameters.get<CauseIndicators>()) {
    const CauseValue value = indicators->cause.value;
    description.cause = static_cast<int>(value);
    summary.push_back(fmt::format("{} {}", static_cast<int>(value), name_of(value)));
  }
  if (const auto event = parameters.get<EventInformation>()) {
    summary.push_back(in_words(*event));
  }
  if (const auto range = parameters.get<RangeAndStatus>()) {
    summary[0] += fmt::format("-{}", parsed.cic + range->count - 1);
  }
  description.summary = joined(summary);
}

}  // namespace

Description describe(Octets octets) {
  const Parsed parsed = parse(octets);
  const Format& format = format_of(parsed.message.type);
  Description description;
  description.message = format.acronym;
  if (!parsed.fault.empty()) {
    description.fault = parsed.fault;
  }
  if (octets.size() < header_size) {
    return description;
  }
  description.fields = {
      {"CIC", std::to_string(parsed.cic)},
      {"Type", fmt::format("0x{:02X} {}", static_cast<Octet>(parsed.message.type), format.name)}};
  for (const Parameter parameter : parsed.message.parameters) {
    description.fields.push_back(field_of(parameter));
  }
  summarise(parsed, description);
  return description;
}

}  // namespace isdnx::isup
