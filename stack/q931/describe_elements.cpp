#include "stack/q931/describe_elements.hpp"

#include <fmt/core.h>

#include "stack/q931/codec/catalogue.hpp"
#include "stack/rose/describe.hpp"

namespace isdnx::q931 {
namespace {

std::string element_name(ElementId id) {
  if (const ElementKind* kind = kind_of(id)) {
    return std::string{kind->name};
  }
  return id.codeset == 0 ? fmt::format("Unknown element {:02x}", id.code)
                         : fmt::format("Element {:02x} of codeset {}", id.code, id.codeset);
}

std::string text_in_words(std::string_view text) { return '"' + printable(text) + '"'; }

std::string text_or_hex(Octets octets) {
  const bool text =
      std::ranges::all_of(octets, [](Octet octet) { return octet >= ' ' && octet <= '~'; });
  return text ? text_in_words(as_text(octets)) : to_hex(octets);
}

// Q.850 table 1 gives each cause's diagnostics their meaning.
std::string diagnostics_in_words(const Cause& cause) {
  using enum CauseValue;
  Octets octets = cause.diagnostics;
  switch (cause.value) {
    case timer_expiry: return "timer T" + printable(as_text(octets));
    case message_type_unknown:
    case message_wrong_or_unknown:
    case message_wrong_in_state:
      if (const auto type = take_message_type(octets); type && !name_of(*type).empty()) {
        return fmt::format("about {}", name_of(*type));
      }
      return "about message type " + to_hex(cause.diagnostics);
    case access_information_discarded:
    case incompatible_destination:
    case mandatory_element_missing:
    case element_unknown:
    case invalid_element_contents: {
      std::string names;
      for (const Octet code : octets) {
        names += (names.empty() ? "about " : " and ") + element_name({0, code});
      }
      return names;
    }
    case unallocated_number:
    case no_route_to_destination:
    case quality_of_service_unavailable: {
      static constexpr std::array conditions{"unknown", "permanent", "transient", "reserved"};
      return fmt::format("condition {}", conditions.at(octets[0] & 3U));
    }
    default: return "diagnostics " + text_or_hex(octets);
  }
}

std::string in_words(const Cause& cause) {
  return fmt::format(
      "{} {}, from the {}{}", static_cast<int>(cause.value),
      cause.coding_standard == 0 ? name_of(cause.value) : "in a coding other than the ITU's",
      name_of(cause.location), cause.diagnostics.empty() ? "" : ", " + diagnostics_in_words(cause));
}

std::string in_words(const Bearer& bearer) {
  std::string text{name_of(bearer.capability())};
  text += bearer.is_one_channel()
              ? ", 64 kbit/s"
              : ", not one 64 kbit/s circuit (" + to_hex(bearer.contents()) + ")";
  switch (bearer.layer1().value_or(Layer1Protocol{})) {
    case Layer1Protocol::alaw: return text + ", A-law";
    case Layer1Protocol::mulaw: return text + ", mu-law";
    case Layer1Protocol::v110: return text + ", V.110";
    case Layer1Protocol::h221: return text + ", H.221";
  }
  return text;
}

std::string called_in_words(const Number& number) {
  return fmt::format("{}, type {}, plan {}",
                     number.digits.empty() ? "no digits" : number.digits.view(),
                     name_of(number.type), name_of(number.plan));
}

std::string in_words(const Number& number) {
  return fmt::format("{}, presentation {}, {}", called_in_words(number),
                     name_of(number.presentation), name_of(number.screening));
}

std::string in_words(const RedirectingNumber& value) {
  return fmt::format("{}, presentation {}, reason {}", called_in_words(value.number),
                     name_of(value.number.presentation), name_of(value.reason));
}

std::string in_words(const Subaddress& subaddress) {
  return ((subaddress[0] & 0x20U) != 0 ? "user-specified " : "NSAP ") +
         text_or_hex(text_of(subaddress) ? as_octets(*text_of(subaddress))
                                         : subaddress.view().subspan(1));
}

std::string in_words(const ProgressIndicator& progress) {
  return fmt::format("{} {}, from the {}", static_cast<int>(progress.description),
                     name_of(progress.description), name_of(progress.location));
}

std::string in_words(const DateTime& time) {
  return fmt::format("{:02}-{:02}-{:02} {:02}:{:02}{}", time.year, time.month, time.day, time.hour,
                     time.minute, time.second ? fmt::format(":{:02}", *time.second) : "");
}

std::string in_words(const HighLayer& high_layer) {
  const std::string_view name = name_of(teleservice_of(high_layer).value_or(Teleservice{}));
  return name.empty() ? to_hex(high_layer) : std::string{name};
}

// It begins as a bearer capability does.
std::string in_words(const LowLayer& low_layer) {
  const auto bearer = Bearer::decode(low_layer);
  return bearer ? fmt::format("{} ({})", name_of(bearer->capability()), to_hex(low_layer))
                : to_hex(low_layer);
}

std::string in_words(const UserInformation& information) {
  return fmt::format("protocol {}, {}", information[0], text_or_hex(information.view().subspan(1)));
}

std::string in_words(const ChannelId& id) {
  return fmt::format("{}, {}{}", channel_in_words(id), id.exclusive ? "exclusive" : "preferred",
                     id.map_size != 0 ? ", by slot map" : "");
}

std::string in_words(const CallIdentity& identity) { return text_or_hex(identity); }
std::string in_words(std::string_view text) { return text_in_words(text); }
std::string in_words(std::uint32_t units) { return fmt::format("{} units", units); }
std::string in_words(Present /*present*/) { return "yes"; }

template <class Enumeration>
requires std::is_enum_v<Enumeration> std::string in_words(Enumeration value) {
  return std::string{name_of(value)};
}

template <class... Values>
std::optional<std::string> first_in_words(const RawElement& raw,
                                          const Element<Values>&... elements) {
  std::optional<std::string> text;
  const auto attempt = [&](const auto& element) {
    if (const auto value = raw.id == element ? raw.as(element) : std::nullopt) {
      text = in_words(*value);
    }
  };
  (attempt(elements), ...);
  return text;
}

std::string value_in_words(const RawElement& raw) {
  using namespace ie;
  if (const ElementKind* kind = kind_of(raw.id);
      raw.truncated || (kind != nullptr && !kind->readable(raw))) {
    return fmt::format("{}: {}", raw.truncated ? "cut short" : "invalid contents",
                       raw.contents.empty() ? "empty" : to_hex(raw.contents));
  }
  if (raw.id == called_number) {
    return called_in_words(*raw.as(called_number));
  }
  return first_in_words(raw, bearer, cause, call_identity, call_state, channel, progress,
                        notification, display, date_time, keypad, connected_number,
                        connected_subaddress, calling_number, calling_subaddress, called_subaddress,
                        redirecting_number, redirection_number, restart_indicator, low_layer,
                        high_layer, user_user, more_data, sending_complete, congestion_level,
                        charged_units, national_connected_number, national_connected_subaddress())
      .value_or(to_hex(raw.contents));
}

}  // namespace

std::string channel_in_words(const ChannelId& id) {
  switch (id.selection) {
    case ChannelId::Selection::no_channel: return "no channel";
    case ChannelId::Selection::any: return "any channel";
    case ChannelId::Selection::indicated: break;
  }
  return fmt::format("{}{}", id.channels.any() ? "B" + to_string(id.channels) : "",
                     id.beyond_range ? "(a number above 31)" : "");
}

std::vector<Description::Field> describe(const RawElement& element) {
  if (const auto contents = element.id == ie::facility ? element.as(ie::facility) : std::nullopt) {
    std::vector<Description::Field> fields;
    for (const std::string& component : rose::describe_facility(*contents)) {
      fields.push_back({element_name(element.id), component});
    }
    if (!fields.empty()) {
      return fields;
    }
  }
  return {{element_name(element.id), value_in_words(element)}};
}

}  // namespace isdnx::q931
