#pragma once

#include "services/call/switchboard.hpp"
#include "services/voicemail/hasher.hpp"
#include "services/voicemail/lockout.hpp"
#include "services/voicemail/notification_call.hpp"
#include "services/voicemail/take.hpp"

namespace isdnx::voicemail {

// The voice server of ITE-CD-005 16: what all its calls share, and what outlives them.
class Server {
 public:
  Server(call::Switchboard& switchboard, Hasher& hasher);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server() { store_.observe_mailboxes({}); }

  // At the start and at each reload. The number is taken only if somebody has the service.
  void join(call::Plan& plan);

  // Messages still being recorded count too.
  bool is_full(const Digits& number, const settings::Voicemail& limits) const;
  // Gives the recording its identifier and its time.
  Take& begin_take(store::Recording recording, const Logger& logger, Take::Listener& listener);
  void dispose_of(const Take& take);
  // No recording waits for the disk.
  bool is_quiet() const { return takes_.empty(); }

  // Back to the initial PIN, and unlocked.
  void reset_pin(const Digits& number, store::Completion& done);

  call::Switchboard& switchboard() const { return switchboard_; }
  TimerQueue& clock() const { return switchboard_.environment().clock; }
  Hasher& hasher() const { return hasher_; }
  Lockout& lockout() { return lockout_; }

 private:
  call::Switchboard& switchboard_;
  store::Store& store_;
  Hasher& hasher_;
  Lockout lockout_;
  NotificationCalls notification_calls_;
  PooledList<Take> takes_;
  std::uint64_t last_id_;
};

// The subscriber who has a mailbox under this number, or null.
const settings::Subscriber* mailbox_owner(call::Switchboard& switchboard, const Digits& number);

// Tells the mailbox's owner how many new messages it holds.
void indicate_messages(call::Switchboard& switchboard, const store::Mailbox& mailbox);

}  // namespace isdnx::voicemail
