#pragma once

#include <variant>

#include "services/call/signals.hpp"
#include "services/store/registration.hpp"

// What a subscriber is told outside any call of its own.
namespace isdnx::call {

// Q.732.2 table 2-1: a call for one of its numbers has been forwarded.
struct CallForwarded {
  DiversionReason reason = DiversionReason::unknown;
  settings::BasicServices basic_services;
  Setup setup;  // as it would have been offered
};

// One of its registrations has been stored or erased, by whatever means.
struct RegistrationChanged {
  store::Registration registration;  // only the key, if erased
  bool erased = false;
};

// EN 300 745: how many new messages the mailbox of one of its numbers holds.
struct MessagesWaiting {
  Digits number;
  unsigned count = 0;
};

using Notice = std::variant<CallForwarded, RegistrationChanged, MessagesWaiting>;

}  // namespace isdnx::call
