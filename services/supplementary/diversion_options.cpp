#include "services/supplementary/diversion_options.hpp"

#include <algorithm>

#include "services/call/switchboard.hpp"

namespace isdnx::supplementary::diversion {

Options options_of(const call::Call& call, const call::Party& served, settings::Service service) {
  const settings::DiversionOptions& all = served.subscriber->diversion;
  Options options{all.notify_caller, all.release_number, all.notify_served, all.remind};
  for (const settings::DiversionException& other : all.exceptions) {
    const auto& services = other.services;
    if ((services.empty() || std::ranges::find(services, service) != services.end()) &&
        settings::covers(other.numbers, served.number) &&
        other.basic_services.covers(call.basic_services())) {
      options = {other.notify_caller.value_or(options.notify_caller),
                 other.release_number.value_or(options.release_number),
                 other.notify_served.value_or(options.notify_served),
                 other.remind.value_or(options.remind)};
    }
  }
  return options;
}

const store::Registration* active(const call::Call& call, const call::Party& served,
                                  const Forwarding& forwarding) {
  if (!call.subscribes(served, forwarding.service)) {
    return nullptr;
  }
  const auto find = [&](std::string_view number) {
    return call.switchboard().store().registrations().find(number, forwarding.kind,
                                                           call.basic_services());
  };
  const store::Registration* found = find(served.number);
  // A whole DDI range is registered under its pattern.
  for (const std::string& range : served.subscriber->numbers) {
    if (found == nullptr && settings::matches(range, served.number)) {
      found = find(range);
    }
  }
  return found;
}

}  // namespace isdnx::supplementary::diversion
