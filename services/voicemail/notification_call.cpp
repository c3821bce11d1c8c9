#include "services/voicemail/notification_call.hpp"

#include <algorithm>

#include "services/call/local_time.hpp"
#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

constexpr std::chrono::seconds longest_ringing{45};
// Summer time neither skips a call nor repeats one. A longer jump is a clock that was wrong.
constexpr std::chrono::hours longest_clock_change{2};

// Nobody is at this end to be told of the call's progress.
class NotifyingLeg final : public Session, public call::CallingLeg {
 public:
  NotifyingLeg(Server& voice_server, call::Call& placed, const call::Party& owner)
      : Session{voice_server, placed, owner}, unanswered_{voice_server.clock(), [this] {
                                                            call().release(
                                                                {{CauseValue::normal_clearing}});
                                                          }} {
    unanswered_.start(longest_ringing);
  }

  void ask_for_digits() override {}
  void proceed() override {}
  void progress(const call::Progress& /*progress*/) override {}
  void answer(const call::Answer& /*answer*/) override { unanswered_.stop(); }

 private:
  Timer unanswered_;
};

// Whoever answers is asked for the PIN. 16.4, CLIP: the call shows the service's own number.
void place_call(Server& server, const call::Party& owner) {
  call::Call& call = server.switchboard().new_call();
  call::Setup& setup = call.setup();
  setup.called = call::national(owner.number);
  setup.complete = true;
  setup.calling.number = Number{.digits = Digits{call.plan().settings().voicemail.number},
                                .screening = Screening::network_provided};
  auto leg = std::make_unique<NotifyingLeg>(server, call, owner);
  leg->go(ask_for_pin(*leg));
  call.adopt(std::move(leg));
  call.start();
}

}  // namespace

NotificationCalls::NotificationCalls(Server& server)
    : server_{server}, minute_{server.clock(), [this] { place_those_due(); }} {}

Duration NotificationCalls::local_time() const {
  const WallTime now = server_.clock().wall_time();
  return now.time_since_epoch() + call::utc_offset(now);
}

void NotificationCalls::watch() {
  if (!minute_.running()) {
    served_until_ = floor<std::chrono::minutes>(local_time());
    wait_for_next_minute();
  }
}

void NotificationCalls::wait_for_next_minute() {
  constexpr std::chrono::minutes minute{1};
  minute_.start(minute - local_time() % minute);
}

void NotificationCalls::place_those_due() {
  const auto now = floor<std::chrono::minutes>(local_time());
  if (abs(now - served_until_) > longest_clock_change) {
    served_until_ = now - std::chrono::minutes{1};
  }
  call::Switchboard& switchboard = server_.switchboard();
  for (const auto& [number, mailbox] : switchboard.store().mailboxes().all()) {
    if (!mailbox.call_time) {
      continue;
    }
    wait_for_next_minute();
    constexpr std::chrono::days day{1};
    const auto overdue = (now + day - *mailbox.call_time) % day;
    if (overdue < now - served_until_ && mailbox.new_messages() > 0) {
      if (const settings::Subscriber* const owner = mailbox_owner(switchboard, number)) {
        place_call(server_, {owner, nullptr, number});
      }
    }
  }
  served_until_ = std::max(served_until_, now);
}

}  // namespace isdnx::voicemail
