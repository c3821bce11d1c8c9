#include "stack/mtp/describe.hpp"

#include <fmt/format.h>

#include <array>
#include <string>

namespace isdnx::mtp {
namespace {

constexpr std::array indication_words{"out of alignment", "normal alignment", "emergency alignment",
                                      "out of service",   "processor outage", "busy",
                                      "spare status 6",   "spare status 7"};

void describe_management(const Message& message, Description& description) {
  const auto management = decode_management(message);
  if (!management) {
    description.message = "SNM";
    description.fault = "the management message is unknown or too short: " + to_hex(message.data);
    return;
  }
  const HeadingSpec& spec = *find_heading(management->heading);
  description.message = spec.acronym;
  description.summary = spec.meaning;
  if (spec.has_destination) {
    description.summary += fmt::format(", point code {}", management->concerned);
    description.fields.push_back({"Destination", std::to_string(management->concerned)});
  }
  if (spec.heading == Heading::upu) {
    description.fields.push_back({"User part", std::to_string(management->value & 0x0F)});
    description.fields.push_back(
        {"Cause", std::string{name_of(status_of_cause(management->value >> 4))}});
  } else if (spec.has_value) {
    const bool is_changeover = spec.heading == Heading::coo || spec.heading == Heading::coa;
    description.summary += fmt::format(", link {}", management->link);
    description.fields.push_back({is_changeover ? "Last FSN accepted" : "Changeback code",
                                  std::to_string(management->value)});
  }
}

void describe_test(const Message& message, Description& description) {
  const auto test = decode_link_test(message);
  description.message = test && test->is_acknowledgement ? "SLTA" : "SLTM";
  description.summary = fmt::format("test of link {}", message.sls);
  if (test) {
    description.fields.push_back({"Pattern", to_hex(test->pattern)});
  } else {
    description.fault = "the test message is unknown or too short: " + to_hex(message.data);
  }
}

}  // namespace

void describe_message(const Message& message, Description& description) {
  description.summary = fmt::format("{} to {}", message.origin, message.destination);
  description.fields.push_back({"Network", std::string{name_of(message.network)}});
  description.fields.push_back({"Label", fmt::format("from {} to {}, SLS {}", message.origin,
                                                     message.destination, message.sls)});
  switch (message.user) {
    case UserPart::management: describe_management(message, description); break;
    case UserPart::testing:
    case UserPart::special_testing: describe_test(message, description); break;
    case UserPart::isup: description.message = "ISUP"; break;
    default:
      description.message = "MSU";
      description.fields.push_back({"User part", std::to_string(static_cast<int>(message.user))});
      description.fields.push_back({"Data", to_hex(message.data)});
  }
}

Description describe(Octets unit) {
  Description description;
  const auto decoded = decode_unit(unit);
  if (!decoded) {
    description.message = "INVALID";
    description.fault = "the length indicator does not fit the unit";
    return description;
  }
  description.message = name_of(decoded->indication);
  description.summary = fmt::format("FSN={} FIB={:d} BSN={} BIB={:d}", decoded->fsn, decoded->fib,
                                    decoded->bsn, decoded->bib);
  description.fields.push_back({"Sequence", description.summary});
  if (decoded->indication != Indication::traffic) {
    description.summary = indication_words.at(static_cast<std::size_t>(decoded->indication));
  } else if (const auto message = decode_message(decoded->message)) {
    describe_message(*message, description);
  } else if (!decoded->message.empty()) {
    description.message = "MSU";
    description.fault = "the message is too short for a routing label";
  }
  return description;
}

std::optional<Octets> isup_payload(Octets unit) {
  const auto decoded = decode_unit(unit);
  const auto message = decoded ? decode_message(decoded->message) : std::nullopt;
  return message && message->user == UserPart::isup ? std::optional{message->data} : std::nullopt;
}

}  // namespace isdnx::mtp
