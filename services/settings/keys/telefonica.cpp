#include <fmt/format.h>

#include "services/settings/keys/sections.hpp"
#include "stack/q931/codec/elements.hpp"

namespace isdnx::settings {
namespace {

Reader<Octet> octet(unsigned most) {
  return converted<Octet>(whole(0, most), [](unsigned value) { return static_cast<Octet>(value); });
}

// Q.931 4.4. A type that has another meaning is refused, apart from `shared`.
Reader<std::vector<Octet>> message_type(q931::MessageType shared) {
  return {[shared](const Value& value) -> std::optional<std::vector<Octet>> {
    auto octets = list(octet(0xFF), 1).read(value);
    if (!octets) {
      return std::nullopt;
    }
    Octets rest = *octets;
    const auto type = q931::take_message_type(rest);
    if (!type || !rest.empty()) {
      value.error("a message type is one octet, or 0x00 and one more");
    } else if (*type != shared && !name_of(*type).empty()) {
      value.error(fmt::format("this is the message type of {}", name_of(*type)));
    }
    return octets;
  }};
}

// Q.931 4.5.1: from 0x80 on, an element has no contents.
Reader<Octet> national_identifier() {
  return {[](const Value& value) {
    const auto code = octet(0x7F).read(value);
    for (const q931::ElementId taken :
         {q931::ie::national_connected_number.id, q931::ie::charged_units.id}) {
      if (code == taken.code) {
        value.error("codeset 5 has this identifier for the connected number or for the charge");
      }
    }
    return code;
  }};
}

}  // namespace

Keys<Telefonica> telefonica_keys() {
  using enum q931::MessageType;
  return {
      {"register", &Telefonica::register_type, message_type(registration)},
      {"register_ack", &Telefonica::register_ack, message_type(release_complete)},
      {"connected_subaddress", &Telefonica::connected_subaddress, national_identifier()},
      {"hold", &Telefonica::hold, keypad_code()},
      {"retrieve", &Telefonica::retrieve, keypad_code()},
      {"mcid", &Telefonica::mcid, keypad_code()},
  };
}

}  // namespace isdnx::settings
