#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr Word<Language> language_words[] = {{"es", Language::es}, {"en", Language::en}};
constexpr Word<Advice> advice_words[] = {{"units", Advice::units}, {"currency", Advice::currency}};

// "cfu", or { name = "cfu", numbers = [...], basic_services = [...] }.
Reader<Subscription> subscription() {
  const Reader<Subscription> narrowed = table(Keys<Subscription>{
      {"name", &Subscription::service, word(service_words), Need::required},
      {"numbers", &Subscription::numbers, list(number_pattern(), 1)},
      {"basic_services", &Subscription::basic_services, basic_services()},
  });
  const auto plain = converted<Subscription>(word(service_words),
                                             [](Service service) { return Subscription{service}; });
  const auto read = [narrowed, plain](const Value& value) {
    return (value.node().kind == Node::Kind::table ? narrowed : plain).read(value);
  };
  return {read, narrowed.keys};
}

}  // namespace

Keys<Subscriber> subscriber_keys() {
  return {
      {"spans", &Subscriber::spans, list(any_text(), 1), Need::required},
      {"numbers", &Subscriber::numbers, list(number_pattern(), 1), Need::required},
      {"routes", &Subscriber::routes, list(prefix())},
      {"profile", &Subscriber::profile, word(profile_words)},
      {"services", &Subscriber::services, list(subscription())},
      {"overlap_receiving", &Subscriber::overlap_receiving, flag()},
      {"ddi_digits", &Subscriber::ddi_digits, whole(0, 15)},
      {"language", &Subscriber::language, word(language_words)},
      {"advice", &Subscriber::advice, word(advice_words)},
      {"diversion", &Subscriber::diversion, table(diversion_option_keys())},
      {"cug", &Subscriber::cug, table(cug_keys())},
  };
}

}  // namespace isdnx::settings
