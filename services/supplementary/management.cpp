#include "services/supplementary/management.hpp"

#include <algorithm>

#include "services/supplementary/hotline.hpp"

namespace isdnx::supplementary::management {
namespace {

using settings::BasicService;
using settings::BasicServices;
using settings::Service;
using store::Kind;

constexpr std::size_t longest_target = 20;

bool is_valid_target(std::string_view target) {
  return !target.empty() && target.size() <= longest_target &&
         target.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

const settings::Subscriber* owner_of(const call::Plan& plan, std::string_view number) {
  const call::Destination* const destination = plan.analyse(call::national(number)).destination;
  const settings::Subscriber* const subscriber =
      destination != nullptr ? destination->subscriber : nullptr;
  return subscriber != nullptr && subscriber->owns(number) ? subscriber : nullptr;
}

bool Account::subscribes(const store::RegistrationKey& key) const {
  const BasicServices scope =
      key.basic_service ? BasicServices{*key.basic_service} : BasicServices::all();
  const auto has = [&](Service service) { return subscriber_.has(service, key.number, scope); };
  const auto is_basic = [&](const std::string& span) {
    return hotline::is_offered_on(switchboard_.plan()->settings(), span);
  };
  switch (key.kind) {
    case Kind::cfu: return has(Service::cfu);
    case Kind::cfb: return has(Service::cfb);
    case Kind::cfnr: return has(Service::cfnr);
    case Kind::hotline:
      return (has(Service::hotline_immediate) || has(Service::hotline_delayed)) &&
             std::any_of(subscriber_.spans.begin(), subscriber_.spans.end(), is_basic);
    case Kind::voicemail: break;
  }
  // ITE-CD-005 16.4: malicious call identification rules voicemail out.
  return has(Service::voicemail) &&
         !subscriber_.has(Service::mcid, key.number, {BasicService::telephony});
}

std::optional<Refusal> Account::check(const store::RegistrationKey& key) const {
  if (!subscriber_.owns(key.number)) {
    return Refusal::unknown_number;
  }
  return subscribes(key) ? std::nullopt : std::optional{Refusal::not_subscribed};
}

Account::Verification Account::verify(const store::RegistrationKey& key) const {
  Verification result{check(key)};
  if (result.refusal) {
    return result;
  }
  const auto look_under = [&](std::string_view number) {
    for (const auto* stored : switchboard_.store().registrations().find_all(number, key.kind)) {
      const auto service = stored->key.basic_service;
      if (!key.basic_service || !service || service == key.basic_service) {
        result.found.push_back(stored);
      }
    }
  };
  look_under(key.number);
  for (const std::string& range : subscriber_.numbers) {
    if (result.found.empty() && settings::matches(range, key.number)) {
      look_under(range);
    }
  }
  if (result.found.empty()) {
    result.refusal = Refusal::not_registered;
  }
  return result;
}

std::optional<Refusal> Account::put(const store::Registration& registration,
                                    store::Completion& done) {
  if (const auto refusal = check(registration.key)) {
    return refusal;
  }
  if (registration.key.kind != Kind::voicemail && !is_valid_target(registration.target)) {
    return Refusal::invalid_target;
  }
  switchboard_.store().put(registration, done);
  return std::nullopt;
}

std::optional<Refusal> Account::erase(const store::RegistrationKey& key, store::Completion& done) {
  const Verification present = verify(key);
  if (present.refusal) {
    return present.refusal;
  }
  const auto is_exact = [&](const store::Registration* found) { return found->key == key; };
  if (present.found.front()->key.number != key.number ||
      (key.basic_service && std::none_of(present.found.begin(), present.found.end(), is_exact))) {
    return Refusal::part_of_more;
  }
  switchboard_.store().erase(key, done);
  return std::nullopt;
}

}  // namespace isdnx::supplementary::management
