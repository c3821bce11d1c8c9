#include "services/supplementary/user_to_user.hpp"

#include <algorithm>

#include "services/supplementary/timers.hpp"

namespace isdnx::supplementary::user_to_user {
namespace {

using call::Call;
using call::Leg;
using call::UusAnswer;
using call::UusRequest;
using call::Verdict;

// What the called user replied to an explicit request for service 1, before the answer.
struct EarlyReply : call::Attachment {
  UusAnswer uus1 = UusAnswer::none;
};

// 13.2.3: what one party may still send. A leg has one once service 3 is agreed.
class Flow : public call::Attachment {
 public:
  Flow(Call& call, Leg& sender)
      : call_{call},
        sender_{sender},
        credit_{limits().burst},
        period_{call.environment().clock, [this] { replenish(); }} {}

  bool admit() {
    // A trunk's user is held to the limit by the exchange that serves it.
    if (receiver_busy_ || sender_.party.subscriber == nullptr) {
      return !receiver_busy_;
    }
    if (credit_ == 0) {
      exceeded_ = true;
      tell_sender();
      return false;
    }
    --credit_;
    if (!period_.running()) {
      wait();
    }
    return true;
  }

  void set_receiver_busy(bool busy) {
    receiver_busy_ = busy;
    tell_sender();
  }

 private:
  const settings::Uus& limits() const { return call_.plan().settings().uus; }
  void wait() { period_.start(call_.environment().durations[uus3_period]); }

  void replenish() {
    credit_ = std::min(credit_ + limits().per_period, limits().burst);
    if (credit_ < limits().burst) {
      wait();
    }
    exceeded_ = false;
    tell_sender();
  }

  void tell_sender() {
    const bool ready = !exceeded_ && !receiver_busy_;
    if (call_.state() == call::State::active && std::exchange(told_ready_, ready) != ready) {
      sender_.deliver(call::Congestion{ready});
    }
  }

  Call& call_;
  Leg& sender_;
  unsigned credit_;
  bool exceeded_ = false;
  bool receiver_busy_ = false;
  bool told_ready_ = true;
  Timer period_;
};

// The limits are those of the access: a transit call is left as it is.
bool is_transit(const Call& call) {
  return call.caller().trunk != nullptr && call.callee().trunk != nullptr;
}

// 13.3: both users need the subscription.
bool lacks_service_3(const Call& call, const call::Party& party) {
  return party.subscriber != nullptr && !call.subscribes(party, settings::Service::uus3);
}

// 13.1: the protocol discriminator does not count.
void limit(const Call& call, UserInformation& information) {
  if (information.size() > call.plan().settings().uus.max_length + 1 && !is_transit(call)) {
    information.clear();
  }
}

Verdict clear_call(Call& call, CauseValue cause) {
  call.release({{cause}});
  return Verdict::handled;
}

// Turns the called user's reply into the caller's, and says why the call cannot go on, if so.
std::optional<CauseValue> settle(UusRequest request, UusAnswer& reply) {
  const UusAnswer given = std::exchange(reply, UusAnswer::none);
  if (request == UusRequest::none) {
    return std::nullopt;
  }
  reply = given == UusAnswer::provided ? given : UusAnswer::refused;
  if (request == UusRequest::preferred || given == UusAnswer::provided) {
    return std::nullopt;
  }
  return given == UusAnswer::refused ? CauseValue::facility_rejected
                                     : CauseValue::facility_not_implemented;
}

bool may_have_service_3(const Call& call) {
  return !lacks_service_3(call, call.caller()) && !lacks_service_3(call, call.callee());
}

void start_service_3(Call& call) {
  for (Leg* const leg : std::array<Leg*, 2>{call.calling_leg(), call.called_leg()}) {
    leg->attachments.get<Flow>(call, *leg);
  }
}

// The stimulus protocol and Q.767 have no way to put the question.
bool can_be_asked(const call::Party& party) {
  if (party.subscriber != nullptr) {
    return party.subscriber->profile == settings::Profile::etsi;
  }
  return party.trunk != nullptr && party.trunk->variant != settings::IsupVariant::q767;
}

// On the call: a request for service 3 after the answer. One is put at a time.
class LateRequest : public call::Attachment {
 public:
  explicit LateRequest(Call& call)
      : call_{call}, wait_{call.environment().clock, [this] { finish(UusAnswer::none); }} {}

  void put(Leg& asker) {
    Leg* const other = call_.other_than(asker);
    if (call_.state() != call::State::active || wait_.running() || !can_be_asked(other->party) ||
        !may_have_service_3(call_)) {
      asker.deliver(UusAnswer::none);
      return;
    }
    asker_ = &asker;
    wait_.start(call_.environment().durations[uus3_request]);
    other->deliver(UusRequest::preferred);
  }

  void take_reply(const Leg& from, UusAnswer answer) {
    if (wait_.running() && &from != asker_) {
      finish(answer);
    }
  }

 private:
  // While the call is active, the leg that asked is still there.
  void finish(UusAnswer answer) {
    wait_.stop();
    if (call_.state() != call::State::active) {
      return;
    }
    if (answer == UusAnswer::provided) {
      start_service_3(call_);
    }
    asker_->deliver(answer);
  }

  Call& call_;
  Leg* asker_ = nullptr;
  Timer wait_;
};

}  // namespace

Verdict check_caller(Call& call) {
  if (call.setup().uus3 == UusRequest::required && lacks_service_3(call, call.caller())) {
    return clear_call(call, CauseValue::facility_not_subscribed);
  }
  return Verdict::go_on;
}

Verdict check_callee(Call& call, call::Setup& offered) {
  limit(call, offered.user_information);
  if (offered.uus3 != UusRequest::none && !may_have_service_3(call) &&
      std::exchange(offered.uus3, UusRequest::none) == UusRequest::required) {
    return clear_call(call, CauseValue::facility_not_implemented);
  }
  return Verdict::go_on;
}

Verdict note_progress(Call& call, call::Progress& progress) {
  limit(call, progress.user_information);
  if (progress.uus1 == UusAnswer::none || is_transit(call)) {
    return Verdict::go_on;
  }
  call.called_leg()->attachments.get<EarlyReply>().uus1 = progress.uus1;
  const auto cause = settle(call.setup().uus1, progress.uus1);
  return cause ? clear_call(call, *cause) : Verdict::go_on;
}

Verdict agree(Call& call, call::Answer& answer) {
  if (is_transit(call)) {
    return Verdict::go_on;
  }
  const call::Setup& setup = call.setup();
  limit(call, answer.user_information);
  if (const auto* const early = call.called_leg()->attachments.find<EarlyReply>()) {
    answer.uus1 = early->uus1;
  }
  if (answer.uus3 == UusAnswer::provided && !may_have_service_3(call)) {
    answer.uus3 = UusAnswer::none;
  }
  for (const auto cause : {settle(setup.uus1, answer.uus1), settle(setup.uus3, answer.uus3)}) {
    if (cause) {
      return clear_call(call, *cause);
    }
  }
  if (answer.uus3 == UusAnswer::provided) {
    start_service_3(call);
  }
  return Verdict::go_on;
}

Verdict transfer(Call& call, Leg& from, call::MidCall& signal) {
  if (std::holds_alternative<UusRequest>(signal)) {
    call.attachments().get<LateRequest>(call).put(from);
    return Verdict::handled;
  }
  if (const auto* const answer = std::get_if<UusAnswer>(&signal)) {
    call.attachments().get<LateRequest>(call).take_reply(from, *answer);
    return Verdict::handled;
  }
  if (const auto* const congestion = std::get_if<call::Congestion>(&signal)) {
    Leg* const sender = call.other_than(from);
    if (Flow* const flow = sender != nullptr ? sender->attachments.find<Flow>() : nullptr) {
      flow->set_receiver_busy(!congestion->ready);
    }
    return Verdict::handled;
  }
  auto* const data = std::get_if<call::UserData>(&signal);
  if (data == nullptr || is_transit(call)) {
    return Verdict::go_on;
  }
  // 13.2.1: without the service, the message is dropped and nobody is told.
  Flow* const flow = from.attachments.find<Flow>();
  limit(call, data->information);
  const bool passes = flow != nullptr && flow->admit() && !data->information.empty();
  return passes ? Verdict::go_on : Verdict::handled;
}

Verdict limit_release(Call& call, call::Release& release) {
  limit(call, release.user_information);
  return Verdict::go_on;
}

}  // namespace isdnx::supplementary::user_to_user
