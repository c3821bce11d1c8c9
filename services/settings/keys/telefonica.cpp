#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

Reader<Octet> octet() {
  return converted<Octet>(whole(0, 0xFF), [](unsigned value) { return static_cast<Octet>(value); });
}

}  // namespace

Keys<Telefonica> telefonica_keys() {
  return {
      {"register", &Telefonica::register_type, list(octet(), 1)},
      {"register_ack", &Telefonica::register_ack, list(octet(), 1)},
      {"connected_subaddress", &Telefonica::connected_subaddress, octet()},
      {"hold", &Telefonica::hold, keypad_code()},
      {"retrieve", &Telefonica::retrieve, keypad_code()},
  };
}

}  // namespace isdnx::settings
