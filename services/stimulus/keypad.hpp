#pragma once

#include <optional>
#include <string_view>

#include "services/settings/telefonica.hpp"
#include "services/store/registration.hpp"

// Every code of the keypad protocol (ETS 300 122-1), and what it asks for.
namespace isdnx::stimulus {

// ITE-CD-005 10.1.1: a keypad element has at most 34 octets.
inline constexpr std::size_t most_keys = 32;

// ITE-CD-005 13.2.1 and 15.1.2.1.
inline constexpr std::string_view uus3_code = "*36#";
inline constexpr std::string_view mcid_accepted_code = "*391";
inline constexpr std::string_view mcid_refused_code = "*392";

// A code that manages a service: *SC#, *SC*N# or *SC*N*SB#, *#SC#, or #SC#.
struct Code {
  enum class Action : Octet { unknown_service, malformed, put, verify, erase };

  Action action = Action::unknown_service;
  store::Kind kind{};
  Digits target;
  Subaddress subaddress;

  bool operator==(const Code&) const = default;
};

bool starts_code(std::string_view keys);

// None while more keys are needed, which is never once the user says that they are `complete`.
std::optional<Code> parse_code(std::string_view keys, bool complete);

// A code that acts on the call in which it is keyed.
enum class CallCode : Octet { none, incomplete, hold, retrieve, mcid };

CallCode parse_call_code(std::string_view keys, const settings::Telefonica& codes);

}  // namespace isdnx::stimulus
