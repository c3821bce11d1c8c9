#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "services/settings/checks/checks.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {
namespace {

bool has_primary_access(const Settings& settings, const Subscriber& subscriber) {
  return std::any_of(subscriber.spans.begin(), subscriber.spans.end(), [&](const auto& name) {
    const Span* const span = find_named(settings.spans, name);
    return span != nullptr && !hal::is_basic(span->type);
  });
}

// ITE-CD-005 9, 10 and 16.
void warn_on_primary_access(Service service, const Value& place) {
  const std::string name = in_quotes(spelling_of(service_words, service));
  if (service == Service::cw || service == Service::hotline_immediate ||
      service == Service::hotline_delayed) {
    place.warn(name + " is for basic access only, and does nothing on an E1 or T1");
  } else if (service == Service::voicemail) {
    place.warn(name + " is specified for basic access only; it works on an E1 or T1 all the same");
  }
}

// ITE-CD-005 has neither charges in currency nor news of a forwarded call.
void warn_on_telefonica(const Subscriber& subscriber, const Value& place) {
  const std::string text = "this does nothing on the \"telefonica\" profile";
  const DiversionOptions& options = subscriber.diversion;
  if (subscriber.advice == Advice::currency) {
    place["advice"].warn(text);
  }
  if (options.notify_served || std::ranges::any_of(options.exceptions, [](const auto& other) {
        return other.notify_served.value_or(false);
      })) {
    place["diversion"]["notify_served"].warn(text);
  }
}

void check_subscriber(const Settings& settings, const Subscriber& subscriber, const Value& place) {
  const bool primary = has_primary_access(settings, subscriber);
  for (std::size_t position = 0; position < subscriber.services.size(); ++position) {
    const Subscription& subscription = subscriber.services[position];
    const Value item = place["services"][position];
    check_owned(subscription.numbers, subscriber, item["numbers"]);
    if (primary) {
      warn_on_primary_access(subscription.service, item);
    }
  }
  const auto& exceptions = subscriber.diversion.exceptions;
  for (std::size_t position = 0; position < exceptions.size(); ++position) {
    check_owned(exceptions[position].numbers, subscriber,
                place["diversion"]["exceptions"][position]["numbers"]);
  }
  if (subscriber.profile == Profile::telefonica) {
    warn_on_telefonica(subscriber, place);
  }
  if (subscriber.has(Service::voicemail) && subscriber.has(Service::mcid)) {
    place["services"].warn("a number with \"mcid\" is refused \"voicemail\" (ITE-CD-005 16.4)");
  }
}

// A terminal may send one key at a time, and the first code that is whole is taken.
void check_call_codes(const Telefonica& codes, const Value& place) {
  const std::array<Word<std::string_view>, 3> all{
      {{"mcid", codes.mcid}, {"hold", codes.hold}, {"retrieve", codes.retrieve}}};
  for (std::size_t later = 1; later < all.size(); ++later) {
    for (const auto& [key, code] : std::span{all}.first(later)) {
      const std::string_view other = all[later].meaning;
      if (code.starts_with(other) || other.starts_with(code)) {
        place[all[later].spelling].error(fmt::format("{} cannot be told from {}, the code of `{}`",
                                                     in_quotes(other), in_quotes(code), key));
      }
    }
  }
}

}  // namespace

void check_services(const Settings& settings, const Value& file) {
  const Value subscribers = file["subscriber"];
  for (std::size_t position = 0; position < settings.subscribers.size(); ++position) {
    const Subscriber& subscriber = settings.subscribers[position];
    check_subscriber(settings, subscriber, subscribers[position]);
    if (subscriber.owns(settings.voicemail.number)) {
      subscribers[position]["numbers"].warn(fmt::format(
          "{} is also the number of the voicemail service", in_quotes(settings.voicemail.number)));
    }
  }
  check_call_codes(settings.telefonica, file["telefonica"]);
}

}  // namespace isdnx::settings
