#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr Word<NotifyCaller> notify_caller_words[] = {
    {"with-number", NotifyCaller::with_number},
    {"without-number", NotifyCaller::without_number},
    {"no", NotifyCaller::no},
};

constexpr Word<Service> diverting_words[] = {
    {"cfu", Service::cfu},
    {"cfb", Service::cfb},
    {"cfnr", Service::cfnr},
    {"cd", Service::cd},
};

constexpr Word<Retention> retention_words[] = {{"A", Retention::a}, {"B", Retention::b}};
constexpr Word<AcmMethod> acm_words[] = {{"late", AcmMethod::late}, {"early", AcmMethod::early}};

// Q.732.2 table 2-1, for a whole subscriber or for a part of it.
template <class Options>
Keys<Options> with_diversion_options(Keys<Options> keys) {
  keys.insert(keys.begin(), {{"notify_caller", &Options::notify_caller, word(notify_caller_words)},
                             {"release_number", &Options::release_number, flag()},
                             {"notify_served", &Options::notify_served, flag()},
                             {"remind", &Options::remind, flag()}});
  return keys;
}

}  // namespace

Keys<DiversionOptions> diversion_option_keys() {
  const auto exception = with_diversion_options<DiversionException>({
      {"services", &DiversionException::services, list(word(diverting_words), 1)},
      {"numbers", &DiversionException::numbers, list(number_pattern(), 1)},
      {"basic_services", &DiversionException::basic_services, basic_services()},
  });
  return with_diversion_options<DiversionOptions>(
      {{"exceptions", &DiversionOptions::exceptions, list(table(exception))}});
}

Keys<Diversion> diversion_keys() {
  return {
      {"limit", &Diversion::limit, whole(1, 5)},  // Q.763 3.45 counts no further
      {"retention", &Diversion::retention, word(retention_words)},
      {"deflection_retention", &Diversion::deflection_retention, word(retention_words)},
      {"acm", &Diversion::acm, word(acm_words)},
  };
}

}  // namespace isdnx::settings
