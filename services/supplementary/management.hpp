#pragma once

#include <optional>

#include "services/call/switchboard.hpp"

// Registration, verification and erasure (ITE-CD-005 10.1 and 14.1), however they are spelt.
namespace isdnx::supplementary::management {

enum class Refusal : Octet {
  unknown_number,  // not one of the subscriber's
  not_subscribed,  // for that number and basic service
  invalid_target,  // not 1 to 20 digits; whether it exists is the user's affair (14.1.2)
  not_registered,
  part_of_more,  // registered only with its whole DDI range, or with all basic services
};

// The subscriber who has this national number, or null.
const settings::Subscriber* owner_of(const call::Plan& plan, std::string_view number);

// A subscriber's registrations, under the settings in force. Make one for each request.
// A key without a basic service stands for all of them.
class Account {
 public:
  Account(call::Switchboard& switchboard, const settings::Subscriber& subscriber)
      : switchboard_{switchboard}, subscriber_{subscriber} {}

  struct Verification {
    std::optional<Refusal> refusal;
    store::Registrations::Found found;  // not empty, unless refused
  };

  // Whether the subscriber may use the service at all.
  std::optional<Refusal> check(const store::RegistrationKey& key) const;
  // A number with nothing of its own has what its DDI range has.
  Verification verify(const store::RegistrationKey& key) const;

  // Unless refused, `done` follows once the disk has the change, or has failed to take it.
  std::optional<Refusal> put(const store::Registration& registration, store::Completion& done);
  std::optional<Refusal> erase(const store::RegistrationKey& key, store::Completion& done);

 private:
  bool subscribes(const store::RegistrationKey& key) const;

  call::Switchboard& switchboard_;
  const settings::Subscriber& subscriber_;
};

}  // namespace isdnx::supplementary::management
