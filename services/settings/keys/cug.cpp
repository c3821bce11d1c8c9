#include <cstdint>

#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr unsigned highest_cug_index = 32767;  // Q.955.1, CUGIndex

constexpr Word<CugBarring> barring_words[] = {
    {"none", CugBarring::none},
    {"incoming", CugBarring::incoming},
    {"outgoing", CugBarring::outgoing},
};

constexpr Word<OutgoingAccess> outgoing_access_words[] = {
    {"none", OutgoingAccess::none},
    {"per-call", OutgoingAccess::per_call},
    {"permanent", OutgoingAccess::permanent},
};

Reader<Interlock> interlock() {
  return {[](const Value& value) -> std::optional<Interlock> {
    const std::string& text = value.node().text;
    const bool well_formed = text.size() >= 6 && text.size() <= 10 &&
                             text.find_first_not_of("0123456789") == 4 && text[4] == ':' &&
                             text.find_last_not_of("0123456789") == 4;
    if (!well_formed || std::stoul(text.substr(5)) > UINT16_MAX) {
      return refuse(value, "four digits, a colon and a code up to 65535, as in \"0214:1001\"");
    }
    return Interlock{static_cast<std::uint16_t>(std::stoul(text)),
                     static_cast<std::uint16_t>(std::stoul(text.substr(5)))};
  }};
}

Keys<CugGroup> group_keys() {
  return {
      {"index", &CugGroup::index, whole(0, highest_cug_index), Need::required},
      {"interlock", &CugGroup::interlock, interlock(), Need::required},
      {"barred", &CugGroup::barred, word(barring_words)},
      {"basic_services", &CugGroup::basic_services, basic_services()},
      {"numbers", &CugGroup::numbers, list(number_pattern(), 1)},
  };
}

}  // namespace

Keys<Cug> cug_keys() {
  return {
      {"groups", &Cug::groups, list(table(group_keys()))},
      {"preferential", &Cug::preferential, whole(0, highest_cug_index)},
      {"outgoing_access", &Cug::outgoing_access, word(outgoing_access_words)},
      {"incoming_access", &Cug::incoming_access, flag()},
  };
}

}  // namespace isdnx::settings
