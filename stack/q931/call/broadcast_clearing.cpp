// Q.931 5.2.5.3, 5.2.9 and 5.3.2: how the terminals on a bus leave an offer.
#include <utility>

#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/call/states.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {
namespace {

// 5.2.5.3. A terminal that alerted says more than one that never took the call, and a fault or an
// incompatible terminal says least.
int priority_of(CauseValue cause, bool after_alerting) {
  const int base = after_alerting ? 10 : 0;
  switch (cause) {
    case CauseValue::user_busy: return base + 3;
    case CauseValue::call_rejected: return base + (after_alerting ? 4 : 2);
    case CauseValue::incompatible_destination:
    case CauseValue::temporary_failure:
    case CauseValue::destination_out_of_order: return base;
    default: return base + 1;
  }
}

}  // namespace

void Broadcast::select(Tei tei) {
  Terminal& selected = *find(tei);
  selected.state.enter(State::null, selected.logger);  // the call takes its place
  abandon(local_cause(CauseValue::non_selected_user), {});
}

void Broadcast::abandon(const Cause& cause, const ElementList& elements) {
  call_ = nullptr;
  farewell_ = cause;
  farewell_elements_ = elements;
  for (auto& terminal : terminals_) {
    if (terminal && states::offered.contains(terminal->state)) {
      release(*terminal, cause);
    }
  }
  // Not at once, since a terminal's handler may be running.
  if (!t312_.running()) {
    t312_.start(Duration::zero());
  }
}

bool Broadcast::has_refusal(bool after_alerting) const {
  return refusal_ && (refusal_->after_alerting || !after_alerting);
}

void Broadcast::report_refusal() {
  if (const auto message = Message::parse(refusal_->message)) {
    const Received received = validate(*message);
    call_->tell_cleared(refusal_->cause, &received.message);
  } else {
    call_->tell_cleared(refusal_->cause);
  }
}

// Leaves the terminal in N0, where `review` forgets it, unless the caller then releases it.
void Broadcast::drop_out(Terminal& terminal, const Cause& cause, Octets message) {
  const State state = terminal.state;
  terminal.state.enter(State::null, terminal.logger);
  if (!states::offered.contains(state)) {
    return;
  }
  const bool alerted = state == State::call_received;
  if (!refusal_ || priority_of(cause.value, alerted) >
                       priority_of(refusal_->cause.value, refusal_->after_alerting)) {
    refusal_ = Refusal{cause, alerted, MessageOctets{message}};
  }
  if (state != State::call_present) {
    call_->listener_->on_terminal_left(terminal.peer.tei);
  }
}

void Broadcast::take_clearing(Terminal& terminal, const Received& received) {
  drop_out(terminal, received.cause(), received.message.octets());
  end_if_all_refused();  // first, so that the answer can carry the listener's elements
  if (received.type() == MessageType::disconnect) {
    release(terminal, received.fault_to_report(true));
  } else if (received.type() == MessageType::release) {
    line_.send_cause(terminal.peer, MessageType::release_complete, received.fault_to_report(true),
                     farewell_elements_);
  }
}

// Until T312 runs out another terminal may still respond, and in N6 T303 decides.
void Broadcast::end_if_all_refused() {
  if (offering() && !t312_.running() && call_->state() != State::call_present &&
      !any_terminal(states::responded)) {
    Call& call = *call_;
    report_refusal();
    call.clear(local_cause(CauseValue::normal_unspecified), MessageType::release);
    call.report_channel();
  }
}

void Broadcast::release(Terminal& terminal, const std::optional<Cause>& cause) {
  terminal.cause = cause;
  terminal.state.enter(State::release_request, terminal.logger);
  line_.send_cause(terminal.peer, MessageType::release, cause, farewell_elements_);
  line_.start(terminal.t308, t308);
}

void Broadcast::end_release(Terminal& terminal, const Received& /*received*/) {
  terminal.state.enter(State::null, terminal.logger);
}

void Broadcast::repeat_release(Terminal& terminal) {
  if (!std::exchange(terminal.repeated, true)) {
    release(terminal, terminal.cause);
    return;
  }
  line_.counters.count(Counter::unanswered_releases);
  terminal.state.enter(State::null, terminal.logger);
  review();
}

}  // namespace isdnx::q931
