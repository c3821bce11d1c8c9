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

constexpr Word<CugAmbiguity> ambiguity_words[] = {
    {"preferential", CugAmbiguity::preferential},
    {"forbidden", CugAmbiguity::forbidden},
    {"both", CugAmbiguity::both},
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

// Q.955.1 1.3.1 a, for a whole subscriber or for a part of it.
template <class Options>
Keys<Options> with_cug_access(Keys<Options> keys) {
  keys.insert(keys.end(),
              {{"preferential", &Options::preferential, whole(0, highest_cug_index)},
               {"outgoing_access", &Options::outgoing_access, word(outgoing_access_words)},
               {"incoming_access", &Options::incoming_access, flag()}});
  return keys;
}

}  // namespace

Keys<Cug> cug_keys() {
  const auto exception = with_cug_access<CugException>({
      {"numbers", &CugException::numbers, list(number_pattern(), 1)},
      {"basic_services", &CugException::basic_services, basic_services()},
  });
  return with_cug_access<Cug>({
      {"groups", &Cug::groups, list(table(group_keys()))},
      {"exceptions", &Cug::exceptions, list(table(exception))},
  });
}

Keys<CugNetwork> cug_network_keys() {
  return {{"preferential_with_outgoing_access", &CugNetwork::preferential_with_outgoing_access,
           word(ambiguity_words)}};
}

}  // namespace isdnx::settings
