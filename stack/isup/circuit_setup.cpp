// Q.764 2.1 and 2.4: from the IAM to the answered call.

#include <utility>

#include "stack/isup/circuit.hpp"
#include "stack/isup/numbers.hpp"
#include "stack/isup/timers.hpp"

namespace isdnx::isup {

void Circuit::seize(CallListener& listener, const Message& iam) {
  port_.counters.count(Count::calls_out);
  listener_ = &listener;
  outgoing_ = true;
  held_ = iam;
  enter(State::outgoing_address);
  supervise(t7);
  port_.send(cic_, iam);
}

void Circuit::await_digits(bool more) {
  if (state_ == State::incoming_address && more) {
    supervise(t35);
  } else if (state_ == State::incoming_address) {
    supervision_.stop();
  }
}

void Circuit::send(const Message& message) {
  if (message.type == MessageType::sam && state_ == State::outgoing_address) {
    supervise(t7);
  } else if (message.type == MessageType::acm) {
    enter(State::incoming_complete);
  } else if (message.type == MessageType::anm || message.type == MessageType::con) {
    enter(State::answered);
  }
  port_.send(cic_, message);
}

// 2.8.2.3: only a test call may use a blocked circuit. Any other shows that the peer has dropped
// its own block, or has missed ours.
void Circuit::receive_iam(const Message& message) {
  if (message.parameters.get_or_zero<CallingCategory>().category != Category::test) {
    remote_ = {};
    if (local_.any()) {
      port_.report(Count::unexpected, cic_, "unexpected message", "IAM on a blocked circuit");
      repeat_local_block();
      return;
    }
  }
  port_.counters.count(Count::calls_in);
  outgoing_ = false;
  held_ = message;
  const auto check = message.parameters.get_or_zero<ConnectionIndicators>().continuity;
  if (check != ContinuityCheck::this_circuit && check != ContinuityCheck::previous_circuit) {
    request_information();
    return;
  }
  enter(State::awaiting_continuity);
  supervise(t8);
  set_loop(check == ContinuityCheck::this_circuit);
}

// 2.9.1.4: the controlling exchange goes on, and the other backs off without a REL.
void Circuit::resolve_dual_seizure(const Message& message) {
  port_.counters.count(Count::dual_seizures);
  if (controlled()) {
    return;
  }
  CallListener* const loser = std::exchange(listener_, nullptr);
  // Not idle, or the repeat attempt might choose this circuit again.
  enter(State::incoming_address);
  loser->on_repeat_attempt();
  enter(State::idle);
  receive_iam(message);
}

void Circuit::append_digits(const Message& message) {
  auto called = held_.parameters.get<CalledNumber>();
  const auto subsequent = message.parameters.get<SubsequentNumber>();
  if (!called || !subsequent || !called->number.digits.append(subsequent->digits)) {
    abort_call(own_cause(CauseValue::invalid_number_format));
    return;
  }
  called->complete = subsequent->complete;
  held_.parameters.set(*called);
}

// 2.1.8. After a failure the peer checks again, and ends a check that passes with REL.
void Circuit::receive_continuity(const Message& message) {
  if (message.parameters.get_or_zero<Continuity>().result == CheckResult::failed) {
    port_.report(Count::continuity_failures, cic_, "continuity check", "failed");
    enter(State::awaiting_recheck);
    supervise(t27);
  } else if (state_ == State::awaiting_continuity) {
    request_information();
  }
}

void Circuit::start_recheck(const Message& /*message*/) {
  outgoing_ = false;
  enter(State::rechecking);
  supervise(t36);
  set_loop(true);
}

void Circuit::set_loop(bool looped) {
  if (std::exchange(looped_, looped) != looped) {
    trunk_.on_loop(cic_, looped);
  }
}

// 2.1.6.
void Circuit::request_information() {
  if (!port_.options.request_calling_number || held_.parameters.has(Code::calling_number)) {
    offer_call();
    return;
  }
  enter(State::awaiting_information);
  supervise(t33);
  port_.send(cic_, Message{MessageType::inr, InformationRequest{.calling_number = true}});
}

void Circuit::receive_information(const Message& message) {
  if (const auto calling = message.parameters.get<CallingNumber>()) {
    held_.parameters.set(*calling);
  }
  if (!message.parameters.get_or_zero<InformationIndicators>().unsolicited) {
    offer_call();
  }
}

void Circuit::offer_call() {
  enter(State::incoming_address);
  // A copy, since a release replaces what is held.
  trunk_.on_incoming_call(*this, Message{held_});
}

// 2.1.6: the answer holds no more than the IAM did.
void Circuit::answer_information_request(const Message& message) {
  const auto request = message.parameters.get_or_zero<InformationRequest>();
  InformationIndicators indicators{.calling_category = request.calling_category};
  Message answer{MessageType::inf};
  if (request.calling_category) {
    answer.parameters.add(held_.parameters.get<CallingCategory>());
  }
  if (request.calling_number) {
    const auto calling = held_.parameters.get<CallingNumber>();
    indicators.calling_number =
        calling ? AddressResponse::included : AddressResponse::not_available;
    answer.parameters.add(calling);
  }
  answer.parameters.add(indicators);
  port_.send(cic_, answer);
}

void Circuit::receive_address_complete(const Message& message) {
  enter(State::outgoing_complete);
  supervise(t9);
  deliver(message);
}

void Circuit::receive_answer(const Message& message) {
  enter(State::answered);
  deliver(message);
}

// 2.4.1.3 and Q.733.4: a transit exchange leaves the timing to the others.
void Circuit::receive_suspend(const Message& message) {
  const bool by_user =
      message.parameters.get_or_zero<SuspendIndicators>().initiator == Initiator::user;
  const Node node = listener_->role();
  if (node == Node::end && !supervision_.running()) {
    supervise(by_user ? t2 : t6);
  } else if (node == Node::gateway && !by_user && !supervision_.running()) {
    supervise(t38);
  }
  deliver(message);
}

void Circuit::receive_resume(const Message& message) {
  supervision_.stop();
  deliver(message);
}

}  // namespace isdnx::isup
