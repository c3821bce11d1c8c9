#include "services/settings/subscriber.hpp"

#include <algorithm>

namespace isdnx::settings {

bool Subscriber::has(Service service, std::string_view number, BasicServices of_call) const {
  return std::any_of(services.begin(), services.end(), [&](const Subscription& subscription) {
    return gives(subscription.service, service) && subscription.basic_services.covers(of_call) &&
           covers(subscription.numbers, number);
  });
}

bool Subscriber::has(Service service) const {
  return std::any_of(services.begin(), services.end(), [service](const Subscription& subscription) {
    return gives(subscription.service, service);
  });
}

bool Subscriber::owns(std::string_view number) const {
  return !numbers.empty() && covers(numbers, number);
}

std::string Subscriber::default_number() const {
  std::string number = numbers.empty() ? "" : numbers.front();
  std::replace(number.begin(), number.end(), 'x', '0');
  return number;
}

}  // namespace isdnx::settings
