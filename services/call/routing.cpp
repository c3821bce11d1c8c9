// A call from its first digit to the offer, and on to other destinations when it is diverted.

#include "services/call/call.hpp"
#include "services/call/switchboard.hpp"
#include "services/call/timers.hpp"

namespace isdnx::call {
namespace {

// Q.931 5.1.4.
CauseValue cause_for(Analysis::Result result) {
  return result == Analysis::Result::unallocated ? CauseValue::unallocated_number
                                                 : CauseValue::invalid_number_format;
}

// Takes off the `#` that ends a number, and whatever follows it.
bool strip_end_mark(std::string_view& digits) {
  const std::size_t mark = digits.find('#');
  digits = digits.substr(0, mark);
  return mark != std::string_view::npos;
}

}  // namespace

void Call::start() {
  dialled_ = plan_->numbering().normalise(setup_.called);
  if (switchboard_.points().originating.handle(*this)) {
    return;
  }
  if (const auto refusal = switchboard_.refusal(); refusal || !setup_.bearer.is_one_channel()) {
    fail(refusal.value_or(CauseValue::bearer_not_implemented));
    return;
  }
  const Digits brought = std::exchange(setup_.called.digits, {});
  on_digits(brought, setup_.complete);
}

void Call::become_service_request() {
  interdigit_.stop();
  if (std::exchange(is_call_, false)) {
    switchboard_.counters_.count(Switchboard::Counter::requests);
  }
  state_.enter(State::serving, logger_);
}

void Call::on_digits(std::string_view digits, bool complete) {
  complete |= strip_end_mark(digits);
  if (state_ == State::offered && !setup_.complete) {
    pass_digits(digits, complete);
  } else if (state_ == State::dialling) {
    // What does not fit is far past the longest valid number, which the analysis reports.
    setup_.called.digits.append(digits.substr(0, Digits::capacity - setup_.called.digits.size()));
    setup_.complete = complete;
    analyse();
  }
}

void Call::analyse() {
  using enum Analysis::Result;
  interdigit_.stop();
  const Analysis analysis = plan_->analyse(setup_.called, caller_);
  dialled_ = analysis.number;
  setup_.complete |= analysis.result == number;

  if (analysis.destination != nullptr &&
      (setup_.complete || (analysis.settled && analysis.destination->takes_overlap))) {
    this->route(analysis);
  } else if (setup_.complete || analysis.result == unallocated || analysis.result == invalid) {
    fail(cause_for(analysis.result));
  } else if (analysis.result == Analysis::Result::route) {
    interdigit_.start(environment().durations[interdigit]);
  }
  if (!setup_.complete && state_ != State::ended && !std::exchange(asked_for_digits_, true)) {
    calling_->ask_for_digits();
  }
}

void Call::route(const Analysis& analysis) {
  setup_.called = analysis.number;
  aim_at(*analysis.destination);
  if (switchboard_.points().routed.handle(*this)) {
    return;
  }
  if (setup_.complete) {
    proceed();
  }
  present();
}

void Call::aim_at(Destination& destination) {
  destination_ = &destination;
  callee_ = {destination.subscriber, destination.trunk, setup_.called.digits};
  in_band_ = false;
  state_.enter(State::offered, logger_);
}

void Call::proceed() {
  if (!std::exchange(proceeded_, true)) {
    interdigit_.stop();
    calling_->proceed();
  }
}

void Call::present() {
  if (state_ == State::offered && called_ == nullptr &&
      (callee_.subscriber == nullptr || !switchboard_.points().terminating.handle(*this))) {
    offer();
  }
}

void Call::offer() {
  Setup offered = setup_;
  if (switchboard_.points().offering.handle(*this, offered)) {
    return;
  }
  Destination::Offer result = destination_->offer(*this, offered);
  if (const Cause* const cause = std::get_if<Cause>(&result)) {
    const bool busy =
        cause->value == CauseValue::user_busy || cause->value == CauseValue::no_channel_available;
    attempt_failed({*cause}, busy);
    return;
  }
  called_ = std::get<std::unique_ptr<CalledLeg>>(result).release();
  legs_.push_back(*called_);
  called_->party = callee_;
  announce(called_);
  to_line_ = Text<32>{called_->line()};
  if (!setup_.complete) {
    interdigit_.start(environment().durations[interdigit]);
  }
  switch_voice();
  switchboard_.points().offered.handle(*this);
}

// Overlap to a destination that knows the number's length better than we do.
void Call::pass_digits(std::string_view digits, bool complete) {
  if (digits.find_first_not_of("0123456789") != std::string_view::npos ||
      !setup_.called.digits.append(digits)) {
    fail(CauseValue::invalid_number_format);
    return;
  }
  dialled_ = setup_.called;
  setup_.complete = complete;
  if (called_ != nullptr) {
    called_->send_digits(digits, complete);
  }
  if (complete) {
    proceed();
  } else {
    interdigit_.start(environment().durations[interdigit]);
  }
}

void Call::fail(CauseValue cause) { release({{cause}}); }

void Call::attempt_failed(Release release, bool busy) {
  no_reply_.stop();
  state_.enter(State::offered, logger_);
  const Points& points = switchboard_.points();
  if ((busy && callee_.subscriber != nullptr && points.busy.handle(*this, release)) ||
      points.refused.handle(*this, release)) {
    return;
  }
  give_up(std::move(release));
}

void Call::give_up(Release release) {
  if (retained_) {
    no_reply_.stop();
    return_to_retained();
  } else {
    end(std::move(release), nullptr);
  }
}

void Call::divert(const Setup& setup, Retention retention, const Cause& farewell,
                  Destination* destination) {
  no_reply_.stop();
  if (CalledLeg* const old = std::exchange(called_, nullptr)) {
    if (retention == Retention::keep_alerting && state_ == State::alerting) {
      retained_ = std::make_unique<Retained>(
          Retained{{}, old, setup_, callee_, destination_, in_band_, farewell});
    } else {
      old->release({farewell});
    }
  }
  setup_ = setup;
  setup_.complete = true;
  setup_.waiting = false;
  proceed();

  if (destination == nullptr) {
    const Analysis analysis = plan_->analyse(setup_.called);
    if (analysis.destination == nullptr) {
      callee_ = {};
      attempt_failed({{cause_for(analysis.result)}}, false);
      return;
    }
    setup_.called = analysis.number;
    destination = analysis.destination;
  }
  aim_at(*destination);
  switch_voice();
  present();
}

void Call::release_retained() {
  if (const auto retained = std::move(retained_)) {
    retained->leg->release({retained->farewell});
  }
}

// Q.732.2 2.5.2.5.1.2 c ii, option A.
void Call::return_to_retained() {
  const auto retained = std::move(retained_);
  if (called_ != nullptr) {
    called_->release({{CauseValue::normal_unspecified}});
  }
  called_ = retained->leg;
  setup_ = retained->setup;
  callee_ = retained->party;
  destination_ = retained->destination;
  in_band_ = retained->in_band;
  to_line_ = Text<32>{called_->line()};
  state_.enter(State::alerting, logger_);
  switch_voice();
}

}  // namespace isdnx::call
