#include "services/stimulus/keypad.hpp"

#include <algorithm>

#include "stack/q931/codec/values.hpp"

namespace isdnx::stimulus {
namespace {

using Action = Code::Action;

struct ServiceRow {
  std::string_view number;
  store::Kind kind;
  bool ends_unmarked = false;  // verification and erasure need no final #
  bool has_destination = true;
};

constexpr ServiceRow service_rows[] = {
    {"21", store::Kind::cfu},  // ITE-CD-005 14.1
    {"67", store::Kind::cfb},  // ETS 300 738
    {"61", store::Kind::cfnr},
    {"53", store::Kind::hotline, true},            // ITE-CD-005 10.1
    {"10", store::Kind::voicemail, false, false},  // ITE-CD-005 16.2
};

struct PrefixRow {
  std::string_view keys;
  Action action;
};

constexpr PrefixRow prefix_rows[] = {
    {"*#", Action::verify}, {"*", Action::put}, {"#", Action::erase}};

struct CallCodeRow {
  std::string settings::Telefonica::*keys;
  CallCode code;
};

constexpr CallCodeRow call_code_rows[] = {
    {&settings::Telefonica::hold, CallCode::hold},
    {&settings::Telefonica::retrieve, CallCode::retrieve},
    {&settings::Telefonica::mcid, CallCode::mcid},
};

// Takes from `keys` all that comes before the first of `marks`.
std::string_view take_until(std::string_view& keys, std::string_view marks) {
  const std::string_view taken = keys.substr(0, keys.find_first_of(marks));
  keys.remove_prefix(taken.size());
  return taken;
}

bool take(std::string_view& keys, std::string_view wanted) {
  const bool there = keys.starts_with(wanted);
  keys.remove_prefix(there ? wanted.size() : 0);
  return there;
}

// *N# or *N*SB#. Whether N is a number is for the service to say.
bool read_destination(std::string_view keys, Code& code) {
  if (!take(keys, "*")) {
    return false;
  }
  code.target = Digits{take_until(keys, "*#")};
  if (take(keys, "*")) {
    const auto subaddress = q931::user_subaddress(take_until(keys, "*#"));
    if (!subaddress) {
      return false;
    }
    code.subaddress = *subaddress;
  }
  return keys == "#";
}

}  // namespace

bool starts_code(std::string_view keys) { return keys.starts_with('*') || keys.starts_with('#'); }

std::optional<Code> parse_code(std::string_view keys, bool complete) {
  std::string_view rest = keys;
  const auto* const prefix =
      std::ranges::find_if(prefix_rows, [&](const PrefixRow& row) { return take(rest, row.keys); });
  if (prefix == std::end(prefix_rows)) {
    return keys.empty() && !complete ? std::nullopt : std::optional{Code{}};
  }
  const bool marked = rest.find('#') != std::string_view::npos;
  const auto* const service =
      std::ranges::find(service_rows, take_until(rest, "*#"), &ServiceRow::number);
  const bool known = service != std::end(service_rows);
  const bool whole = known && (prefix->action != Action::put || !service->has_destination) &&
                     (rest == "#" || (rest.empty() && service->ends_unmarked));
  if (!whole && !marked && !complete && keys.size() < most_keys) {
    return std::nullopt;
  }
  if (!known) {
    return Code{};
  }
  Code code{prefix->action, service->kind};
  if (whole || (code.action == Action::put && service->has_destination &&
                keys.size() <= most_keys && read_destination(rest, code))) {
    return code;
  }
  return Code{Action::malformed, service->kind};
}

CallCode parse_call_code(std::string_view keys, const settings::Telefonica& codes) {
  CallCode found = CallCode::none;
  for (const CallCodeRow& row : call_code_rows) {
    if (codes.*row.keys == keys) {
      return row.code;
    }
    if ((codes.*row.keys).starts_with(keys)) {
      found = CallCode::incomplete;
    }
  }
  return found;
}

}  // namespace isdnx::stimulus
