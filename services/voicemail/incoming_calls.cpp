#include "services/voicemail/incoming_calls.hpp"

#include <algorithm>

#include "services/supplementary/management.hpp"
#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

using call::Call;
using call::Verdict;

// 16.4, call waiting.
constexpr std::chrono::minutes longest_wait{1};

class AnsweringLeg final : public Session, public call::CalledLeg {
 public:
  AnsweringLeg(Server& voice_server, Call& offered, const call::Party& owner)
      : Session{voice_server, offered, owner}, answer_{voice_server.clock(), [this] {
                                                         call().on_answer(*this, {});
                                                       }} {
    answer_.start(Duration::zero());
  }

  // A short code is complete when it is offered.
  void send_digits(std::string_view /*digits*/, bool /*complete*/) override {}

 private:
  Timer answer_;
};

// 16.4: for telephony only, which has no use for user-to-user signalling.
std::optional<CauseValue> refusal_of(const Call& call) {
  if (!call.basic_services().contains(settings::BasicService::telephony)) {
    return CauseValue::incompatible_destination;
  }
  if (call.setup().uus1 == call::UusRequest::required ||
      call.setup().uus3 == call::UusRequest::required) {
    return CauseValue::facility_rejected;
  }
  if (dynamic_cast<const Session*>(call.calling_leg()) != nullptr) {
    return CauseValue::call_rejected;
  }
  return std::nullopt;
}

// The subscriber as this call's plan has it, which lasts as long as the call; or null.
const settings::Subscriber* owner_in(const Call& call, const Digits& number) {
  return mailbox_owner(call.switchboard(), number) != nullptr
             ? supplementary::management::owner_of(call.plan(), number)
             : nullptr;
}

bool is_active(const Call& call, const Digits& number) {
  return !call.switchboard()
              .store()
              .registrations()
              .find_all(number, store::Kind::voicemail)
              .empty();
}

// The caller's number is the screened one, or the default one, however it is restricted (16.4).
Digits mailbox_meant(const Call& call, const call::Setup& setup) {
  return setup.redirection ? call::written(setup.redirection->redirecting) : call.caller().number;
}

class Entrance final : public call::Destination {
 public:
  explicit Entrance(Server& server) : server_{server} {}

  Offer offer(Call& call, const call::Setup& setup) override {
    if (const auto refusal = refusal_at_entrance(call, setup)) {
      return Cause{*refusal};
    }
    const std::optional<call::Redirection>& diverted = setup.redirection;
    const Digits number = mailbox_meant(call, setup);
    const call::Party owner{owner_in(call, number), nullptr, number};
    auto leg = std::make_unique<AnsweringLeg>(server_, call, owner);
    leg->go(diverted ? take_message(*leg, diverted->reason == DiversionReason::busy)
                     : ask_for_pin(*leg));
    return leg;
  }

 private:
  Server& server_;
};

bool would_take(const Call& call) {
  const call::Party& callee = call.callee();
  return call.subscribes(callee, settings::Service::voicemail) && is_active(call, callee.number) &&
         owner_in(call, callee.number) != nullptr && !refusal_of(call);
}

// No diversion in the sense of Q.732.2: it is not counted, and nobody is told of it.
Verdict take_call(Call& call, DiversionReason reason) {
  if (!would_take(call)) {
    return Verdict::go_on;
  }
  call.logger().debug("to the mailbox of {} ({})", call.callee().number.view(), name_of(reason));
  call::Setup setup = call.setup();
  call::Redirection redirection = setup.redirection.value_or(call::Redirection{});
  redirection.redirecting = call::national(call.callee().number);
  redirection.reason = reason;
  setup.redirection = redirection;
  setup.called = call::national(call.plan().settings().voicemail.number);
  call.divert(setup, call::Retention::release, {CauseValue::normal_unspecified});
  return Verdict::handled;
}

struct WaitingLimit : call::Attachment {
  explicit WaitingLimit(Call& call)
      : timer{call.environment().clock, [&call] {
                if (call.setup().waiting && call.state() < call::State::active) {
                  take_call(call, DiversionReason::busy);
                }
              }} {}

  Timer timer;
};

}  // namespace

std::unique_ptr<call::Destination> make_entrance(Server& server) {
  return std::make_unique<Entrance>(server);
}

bool has_entrance(const settings::Settings& settings) {
  return std::ranges::any_of(settings.subscribers, [](const settings::Subscriber& subscriber) {
    return subscriber.has(settings::Service::voicemail);
  });
}

std::optional<CauseValue> refusal_at_entrance(const Call& call, const call::Setup& setup) {
  const Digits number = mailbox_meant(call, setup);
  if (owner_in(call, number) == nullptr || (setup.redirection && !is_active(call, number))) {
    return CauseValue::facility_not_subscribed;
  }
  return refusal_of(call);
}

Verdict take_on_busy(Call& call, call::Release& /*release*/) {
  return take_call(call, DiversionReason::busy);
}

// A waiting call has its own time.
Verdict take_on_no_reply(Call& call) {
  return call.setup().waiting ? Verdict::go_on : take_call(call, DiversionReason::no_reply);
}

// A user who ignores or rejects a waiting call is busy, and one whose line is dead is absent.
Verdict take_on_refusal(Call& call, call::Release& release) {
  if (call.setup().waiting) {
    return take_call(call, DiversionReason::busy);
  }
  const CauseValue cause = release.cause.value;
  const bool absent = cause == CauseValue::no_user_responding || cause == CauseValue::no_answer ||
                      cause == CauseValue::destination_out_of_order;
  return absent ? take_call(call, DiversionReason::no_reply) : Verdict::go_on;
}

Verdict limit_waiting(Call& call) {
  if (call.setup().waiting && would_take(call)) {
    call.attachments().get<WaitingLimit>(call).timer.start(longest_wait);
  }
  return Verdict::go_on;
}

// 16.4, COLP: not even "not available".
Verdict withhold_connected(Call& call, call::Answer& answer) {
  if (call.callee().subscriber == nullptr && call.callee().trunk == nullptr) {
    answer.connected = {};
  }
  return Verdict::go_on;
}

// EN 300 745's combined mode: a terminal that missed the indication gets it with its next call.
Verdict remind_caller(Call& call) {
  if (call.subscribes(call.caller(), settings::Service::voicemail)) {
    const store::Mailbox& mailbox = call.switchboard().store().mailboxes().of(call.caller().number);
    if (mailbox.new_messages() > 0) {
      indicate_messages(call.switchboard(), mailbox);
    }
  }
  return Verdict::go_on;
}

}  // namespace isdnx::voicemail
