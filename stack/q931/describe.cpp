#include "stack/q931/describe.hpp"

#include <fmt/core.h>

#include "stack/q931/describe_elements.hpp"
#include "stack/rose/describe.hpp"

namespace isdnx::q931 {
namespace {

std::string message_name(const Message& message) {
  const std::string_view name = name_of(message.type());
  return name.empty() ? "MESSAGE TYPE " + to_hex(encode(message.type())) : std::string{name};
}

std::string reference_in_words(CallReference reference) {
  if (reference.is_dummy()) {
    return "dummy";
  }
  // Parsed as the user's, so `from_network` is the flag.
  return fmt::format("{}, {} the side that chose it",
                     reference.is_global() ? "global" : std::to_string(reference.value),
                     reference.from_network ? "to" : "from");
}

std::optional<std::string> digits_in(const Message& message, const Element<Number>& element) {
  const auto number = message.get(element);
  return number && !number->digits.empty() ? std::optional{std::string{number->digits.view()}}
                                           : std::nullopt;
}

std::string summary_of(const Message& message, const Description& description) {
  std::string summary;
  const auto add = [&](std::string_view words) {
    summary += fmt::format("{}{}", summary.empty() ? "" : ", ", words);
  };
  if (description.calling || description.called) {
    add(fmt::format("{}{}{}", description.calling ? "from " + *description.calling : "",
                    description.calling && description.called ? " " : "",
                    description.called ? "to " + *description.called : ""));
  }
  if (const auto diverted = message.get(ie::redirecting_number)) {
    add(fmt::format("diverted ({})", name_of(diverted->reason)));
  }
  for (const auto& element : {ie::connected_number, ie::national_connected_number}) {
    if (const auto digits = digits_in(message, element)) {
      add("connected to " + *digits);
    }
  }
  message.for_each(ie::channel, [&](const ChannelId& id) { add(channel_in_words(id)); });
  if (const auto cause = message.get(ie::cause)) {
    add(fmt::format("cause {} {}", static_cast<int>(cause->value), name_of(cause->value)));
  }
  message.for_each(ie::call_state, [&](State state) { add(name_of(state)); });
  message.for_each(ie::notification, [&](Notification value) { add(name_of(value)); });
  message.for_each(ie::keypad, [&](std::string_view keys) { add("keys " + printable(keys)); });
  message.for_each(ie::display, [&](std::string_view text) { add('"' + printable(text) + '"'); });
  message.for_each(ie::charged_units,
                   [&](std::uint32_t units) { add(fmt::format("{} units", units)); });
  message.for_each(ie::facility, [&](Octets contents) {
    std::ranges::for_each(rose::describe_facility(contents), add);
  });
  message.for_each(ie::restart_indicator, [&](RestartClass value) { add(name_of(value)); });
  message.for_each(ie::congestion_level, [&](CongestionLevel level) { add(name_of(level)); });
  message.for_each(ie::progress, [&](const ProgressIndicator& progress) {
    if (progress.description == ProgressDescription::in_band) {
      add("in-band");
    }
  });
  return summary;
}

}  // namespace

Description describe(Octets octets) {
  Description description;
  const auto message = Message::parse(octets);
  if (!message) {
    description.fault = *Message::fault_in(octets);
    return description;
  }
  description.message = message_name(*message);
  description.called = digits_in(*message, ie::called_number);
  description.calling = digits_in(*message, ie::calling_number);
  if (const auto cause = message->get(ie::cause)) {
    description.cause = static_cast<int>(cause->value);
  }
  description.summary = summary_of(*message, description);
  description.fields.push_back({"Call reference", reference_in_words(message->reference())});
  for (const RawElement& element : *message) {
    const auto fields = describe(element);
    description.fields.insert(description.fields.end(), fields.begin(), fields.end());
    if (element.truncated) {
      description.fault = fields.front().name + " runs past the end of the message";
    }
  }
  return description;
}

}  // namespace isdnx::q931
