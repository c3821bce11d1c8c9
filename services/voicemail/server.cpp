#include "services/voicemail/server.hpp"

#include <algorithm>

#include "services/supplementary/management.hpp"
#include "services/voicemail/incoming_calls.hpp"

namespace isdnx::voicemail {

Server::Server(call::Switchboard& switchboard, Hasher& hasher)
    : switchboard_{switchboard},
      store_{switchboard.store()},
      hasher_{hasher},
      lockout_{clock(), store_},
      notification_calls_{*this},
      last_id_{store_.mailboxes().highest_id()} {
  store_.observe_mailboxes([this](const store::Mailbox& mailbox, bool count_changed) {
    if (count_changed) {
      indicate_messages(switchboard_, mailbox);
    }
    if (mailbox.call_time) {
      notification_calls_.watch();
    }
  });
}

void Server::join(call::Plan& plan) {
  if (has_entrance(plan.settings())) {
    plan.add_short_code(make_entrance(*this), plan.settings().voicemail.number);
    notification_calls_.watch();
  }
}

bool Server::is_full(const Digits& number, const settings::Voicemail& limits) const {
  const auto is_for_it = [&number](const Take& take) {
    return take.recording().number == number && !take.recording().is_greeting;
  };
  return store_.mailboxes().of(number).messages() + std::ranges::count_if(takes_, is_for_it) >=
         limits.max_messages;
}

Take& Server::begin_take(store::Recording recording, const Logger& logger,
                         Take::Listener& listener) {
  recording.id = ++last_id_;
  recording.time = clock().wall_time();
  return takes_.emplace_back(*this, recording, logger, listener);
}

void Server::dispose_of(const Take& take) {
  takes_.remove_if([&take](const Take& one) { return &one == &take; });
}

void Server::reset_pin(const Digits& number, store::Completion& done) {
  lockout_.forget(number);
  store_.change(
      store::MailboxOptions{.number = number, .pin = store::PinHash{}, .locked_until = WallTime{}},
      done);
}

const settings::Subscriber* mailbox_owner(call::Switchboard& switchboard, const Digits& number) {
  namespace management = supplementary::management;
  const settings::Subscriber* const owner = management::owner_of(*switchboard.plan(), number);
  const store::RegistrationKey key{number, store::Kind::voicemail};
  return owner != nullptr && !management::Account{switchboard, *owner}.check(key) ? owner : nullptr;
}

void indicate_messages(call::Switchboard& switchboard, const store::Mailbox& mailbox) {
  if (mailbox_owner(switchboard, mailbox.number) != nullptr) {
    switchboard.plan()
        ->analyse(call::national(mailbox.number))
        .destination->tell(call::MessagesWaiting{mailbox.number, mailbox.new_messages()});
  }
}

}  // namespace isdnx::voicemail
