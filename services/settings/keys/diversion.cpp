#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr Word<NotifyCaller> notify_caller_words[] = {
    {"with-number", NotifyCaller::with_number},
    {"without-number", NotifyCaller::without_number},
    {"no", NotifyCaller::no},
};

constexpr Word<Retention> retention_words[] = {{"A", Retention::a}, {"B", Retention::b}};

}  // namespace

Keys<DiversionOptions> diversion_option_keys() {
  return {
      {"notify_caller", &DiversionOptions::notify_caller, word(notify_caller_words)},
      {"release_number", &DiversionOptions::release_number, flag()},
  };
}

Keys<Diversion> diversion_keys() {
  return {
      {"limit", &Diversion::limit, whole(1, 5)},  // Q.763 3.45 counts no further
      {"retention", &Diversion::retention, word(retention_words)},
  };
}

}  // namespace isdnx::settings
