#include "services/functional/forwarding.hpp"

#include <algorithm>

#include "services/functional/basic_service.hpp"
#include "services/functional/transport.hpp"
#include "services/supplementary/management.hpp"

namespace isdnx::functional::forwarding {
namespace {

using supplementary::management::Account;
using supplementary::management::Refusal;

// By rose::Procedure.
constexpr std::array kinds{store::Kind::cfu, store::Kind::cfb, store::Kind::cfnr};

// A subscriber's registrations, as one request sees them.
class Served {
 public:
  explicit Served(const Request& request)
      : request_{request},
        board_{request.conversation.access().switchboard()},
        subscriber_{*request.conversation.access().subscriber()},
        account{board_, subscriber_} {}

  // Refuses the request if the scope names what is not there. The key of "all numbers" has none.
  std::optional<store::RegistrationKey> key_for(const rose::ForwardingScope& scope) const {
    store::RegistrationKey key{.kind = kinds.at(static_cast<std::size_t>(scope.procedure)),
                               .basic_service = meant_by(scope.basic_service)};
    if (scope.served_user) {
      const auto own = board_.plan()->numbering().screen(subscriber_, *scope.served_user);
      if (!own) {
        request_.refuse(rose::ErrorValue::invalid_served_user_number);
        return std::nullopt;
      }
      key.number = *own;
    }
    if (!key.basic_service && scope.basic_service != rose::BasicService::all) {
      request_.refuse(rose::ErrorValue::basic_service_not_provided);
      return std::nullopt;
    }
    return key;
  }

  // Visits `key`; or for all numbers, one for each number and range of the subscriber and then one
  // for each number within a range that has registrations of its own.
  template <class Visitor>
  void for_each(store::RegistrationKey key, Visitor visit) const {
    if (!key.number.empty()) {
      visit(key, false);
      return;
    }
    const auto& listed = subscriber_.numbers;
    for (const std::string& number : listed) {
      key.number = Digits{number};
      visit(key, false);
    }
    const store::Registrations& all = board_.store().registrations();
    for (key.number = all.number_after(""); !key.number.empty();
         key.number = all.number_after(key.number)) {
      if (subscriber_.owns(key.number) &&
          std::ranges::find(listed, key.number.view()) == listed.end()) {
        visit(key, true);
      }
    }
  }

  // Whether a call for the key's number would be sent to that same number.
  bool is_own_target(const store::RegistrationKey& key, const Number& target) const {
    const Digits number = call::written(board_.plan()->analyse(target).number);
    return key.number.empty() ? subscriber_.owns(number) : number == key.number;
  }

 private:
  const Request& request_;
  call::Switchboard& board_;
  const settings::Subscriber& subscriber_;

 public:
  Account account;
};

rose::ErrorValue error_for(Refusal refusal) {
  switch (refusal) {
    case Refusal::unknown_number: return rose::ErrorValue::invalid_served_user_number;
    case Refusal::not_subscribed: return rose::ErrorValue::not_subscribed;
    case Refusal::invalid_target: return rose::ErrorValue::invalid_diverted_to_number;
    case Refusal::not_registered:
    case Refusal::part_of_more: break;
  }
  return rose::ErrorValue::not_activated;
}

// A change for several numbers succeeds if it does for any. Otherwise the answer is the refusal of
// the number that got furthest.
class Change {
 public:
  explicit Change(const Request& request) : request_{request} {}

  template <class Write>
  void attempt(Write write) {
    if (const std::optional<Refusal> refusal = request_.conversation.await(request_, write)) {
      furthest_ = refused_ ? std::max(furthest_, *refusal) : *refusal;
      refused_ = true;
    }
  }

  void finish() const {
    if (!request_.conversation.is_waiting()) {
      request_.refuse(error_for(furthest_));
    }
  }

 private:
  const Request& request_;
  Refusal furthest_ = Refusal::not_subscribed;
  bool refused_ = false;
};

bool is_range(std::string_view number) { return number.find('x') != std::string_view::npos; }

rose::Forwarding spelt_forwarding(const store::Registration& registration) {
  const store::RegistrationKey& key = registration.key;
  return {{static_cast<rose::Procedure>(std::ranges::find(kinds, key.kind) - kinds.begin()),
           spelt(key.basic_service),
           is_range(key.number) ? std::nullopt : std::optional{call::national(key.number)}},
          {{registration.target, registration.target_type}, registration.subaddress}};
}

}  // namespace

void activate(const Request& request, const rose::ActivationDiversion& activation) {
  Served served{request};
  const auto scope = served.key_for(activation.scope);
  if (!scope) {
    return;
  }
  const Number& target = activation.forwarded_to.number;
  const bool loops = served.is_own_target(*scope, target);
  bool subscribed = false;
  Change change{request};
  served.for_each(*scope, [&](const store::RegistrationKey& key, bool within_range) {
    subscribed |= !served.account.check(key);
    if (loops) {
      return;
    }
    // What one extension had registered gives way to its range's.
    change.attempt([&](store::Completion& done) {
      return within_range
                 ? served.account.erase(key, done)
                 : served.account.put(
                       {key, target.digits, target.type, activation.forwarded_to.subaddress}, done);
    });
  });
  if (loops && subscribed) {
    request.refuse(rose::ErrorValue::diversion_to_served_user);
  } else {
    change.finish();
  }
}

void deactivate(const Request& request, const rose::DeactivationDiversion& scope) {
  Served served{request};
  if (const auto keys = served.key_for(scope)) {
    Change change{request};
    served.for_each(*keys, [&](const store::RegistrationKey& key, bool /*within_range*/) {
      change.attempt([&](store::Completion& done) { return served.account.erase(key, done); });
    });
    change.finish();
  }
}

void interrogate(const Request& request, const rose::InterrogationDiversion& scope) {
  const Served served{request};
  const auto keys = served.key_for(scope);
  if (!keys) {
    return;
  }
  rose::InterrogationResult result;
  bool subscribed = false;
  served.for_each(*keys, [&](const store::RegistrationKey& key, bool /*within_range*/) {
    const Account::Verification verification = served.account.verify(key);
    subscribed |= verification.refusal != Refusal::not_subscribed;
    for (const store::Registration* registration : verification.found) {
      const bool repeats_range = keys->number.empty() && registration->key.number != key.number;
      // A full list does not fit in a frame either, and is refused as such.
      if (!repeats_range && result.forwardings.size() < result.forwardings.capacity()) {
        result.forwardings.push_back(spelt_forwarding(*registration));
      }
    }
  });
  if (subscribed) {
    request.accept(result);
  } else {
    request.refuse(rose::ErrorValue::not_subscribed);
  }
}

void list_numbers(const Request& request, const rose::InterrogateServedUserNumbers& /*argument*/) {
  const Served served{request};
  rose::ServedUserNumbers result;
  bool subscribed = false;
  served.for_each({}, [&](store::RegistrationKey key, bool /*within_range*/) {
    bool forwards = false;
    for (const store::Kind kind : kinds) {
      key.kind = kind;
      const auto refusal = served.account.verify(key).refusal;
      subscribed |= refusal != Refusal::not_subscribed;
      forwards |= !refusal;
    }
    // A range goes by the digits that its numbers share.
    const std::string_view digits = key.number;
    if (forwards && result.numbers.size() < result.numbers.capacity()) {
      result.numbers.push_back(call::national(digits.substr(0, digits.find('x'))));
    }
  });
  if (subscribed) {
    request.accept(result);
  } else {
    request.refuse(rose::ErrorValue::not_subscribed);
  }
}

call::Verdict write_notice(dss1::Access& access, const call::Notice& notice) {
  const auto* const change = std::get_if<call::RegistrationChanged>(&notice);
  if (change == nullptr || std::ranges::find(kinds, change->registration.key.kind) == kinds.end() ||
      access.subscriber()->profile != settings::Profile::etsi) {
    return call::Verdict::go_on;
  }
  const rose::Forwarding forwarding = spelt_forwarding(change->registration);
  if (change->erased) {
    transport::announce(access, rose::DeactivationStatusNotification{forwarding.scope});
  } else {
    transport::announce(access, rose::ActivationStatusNotification{forwarding});
  }
  return call::Verdict::handled;
}

}  // namespace isdnx::functional::forwarding
