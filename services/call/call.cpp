// A call from the offer to its end. routing.cpp has the way to the offer.

#include "services/call/call.hpp"

#include "services/call/basic_services.hpp"
#include "services/call/switchboard.hpp"
#include "services/call/tariff.hpp"
#include "services/call/timers.hpp"

namespace isdnx::call {

std::string_view name_of(State state) {
  switch (state) {
    case State::dialling: return "dialling";
    case State::serving: return "serving";
    case State::offered: return "offered";
    case State::alerting: return "alerting";
    case State::active: return "active";
    case State::ended: break;
  }
  return "ended";
}

Call::Call(Switchboard& switchboard, std::uint64_t id)
    : switchboard_{switchboard},
      plan_{switchboard.plan()},
      id_{id},
      logger_{Logger{environment().log, "exchange"}.with("call", id)},
      started_{environment().clock.wall_time()},
      interdigit_{environment().clock, [this] { on_digits({}, true); }},
      no_reply_{environment().clock, [this] { switchboard_.points().no_reply.handle(*this); }},
      reaper_{environment().clock, [this] { reap(); }} {}

Call::~Call() { legs_.clear_and_dispose(std::default_delete<Leg>{}); }

void Call::adopt(std::unique_ptr<CallingLeg> leg) {
  calling_ = leg.release();
  legs_.push_back(*calling_);
  caller_ = calling_->party;
  from_line_ = Text<32>{calling_->line()};
  logger_ = calling_->tagged({environment().log, from_line_}).with("call", id_);
  announce(calling_);
}

void Call::announce(const Leg* leg) const {
  if (leg != nullptr && switchboard_.observer_ != nullptr) {
    switchboard_.observer_->on_leg(id_, *leg);
  }
}

// A resumed call has a new call reference, and a repeated attempt a new circuit.
void Call::on_channel_changed() {
  announce(calling_);
  announce(called_);
  switch_voice();
}

void Call::on_progress(CalledLeg& from, Progress progress) {
  if (&from != called_ || state_ == State::ended) {
    return;
  }
  if (progress.kind != Progress::Kind::progress) {
    setup_.complete = true;
    proceed();
  }
  if (progress.kind == Progress::Kind::alerting && state_ == State::offered) {
    state_.enter(State::alerting, logger_);
    release_retained();
    if (callee_.subscriber != nullptr) {
      no_reply_.start(environment().durations[no_reply]);
    }
  }
  in_band_ |= announces_in_band(progress.indicators);
  if (!switchboard_.points().progressing.handle(*this, progress)) {
    report(progress);
  }
}

void Call::report(const Progress& progress) {
  if (progress.kind != Progress::Kind::alerting || in_band_ || !setup_.bearer.is_voice()) {
    calling_->progress(progress);
  } else {
    Progress with_tone = progress;
    add_indicator(with_tone.indicators, {ProgressDescription::in_band});
    calling_->progress(with_tone);
  }
  ringing_ |= progress.kind == Progress::Kind::alerting;
  switch_voice();
}

void Call::on_answer(CalledLeg& from, Answer answer) {
  if (retained_ && &from == retained_->leg) {
    return_to_retained();
  }
  if (&from != called_ || state_ >= State::active) {
    return;
  }
  release_retained();
  no_reply_.stop();
  setup_.complete = true;
  proceed();
  answered_at_ = environment().clock.now();
  state_.enter(State::active, logger_);
  if (!switchboard_.points().answered.handle(*this, answer)) {
    switch_voice();
    calling_->answer(answer);
  }
}

void Call::on_mid_call(Leg& from, MidCall signal) {
  if ((&from != calling_ && &from != called_) ||
      switchboard_.points().mid_call.handle(*this, from, signal)) {
    return;
  }
  if (Leg* const to = other_than(from)) {
    to->deliver(signal);
  }
}

// Forwards from the answer only; backwards as soon as there is something to hear.
void Call::switch_voice() {
  if (state_ < State::offered || state_ == State::ended) {
    return;
  }
  const bool voice = setup_.bearer.is_voice();
  const auto transfer = voice ? hal::Transfer::voice : hal::Transfer::transparent;
  const bool active = state_ == State::active;

  if (hal::BChannel* const callers = calling_->channel()) {
    if (retained_ && retained_->in_band) {
      retained_->leg->speak_to(*callers, transfer);
    } else if (called_ != nullptr &&
               (active || (in_band_ && (state_ == State::alerting || !ringing_)))) {
      called_->speak_to(*callers, transfer);
    } else if (ringing_ && voice) {
      callers->hear(hal::Tone::ringing);
    } else {
      callers->hear_nothing();
    }
  }
  if (hal::BChannel* const callees = active ? called_->channel() : nullptr) {
    calling_->speak_to(*callees, transfer);
  }
}

void Call::on_release(Leg& from, Release release) {
  if (retained_ && &from == retained_->leg) {
    retained_.reset();
    switch_voice();
  } else if (&from == called_ && state_ < State::active) {
    called_ = nullptr;
    const bool busy = release.cause.value == CauseValue::user_busy;
    attempt_failed(std::move(release), busy);
  } else if (&from == calling_ || &from == called_) {
    end(std::move(release), &from);
  }
}

void Call::release(Release release) { end(std::move(release), nullptr); }

void Call::end(Release release, const Leg* from) {
  if (state_ == State::ended) {
    return;
  }
  state_.enter(State::ended, logger_);
  logger_.debug("cause {}, {}", static_cast<int>(release.cause.value),
                isdnx::name_of(release.cause.value));
  ended_at_ = environment().clock.now();
  interdigit_.stop();
  no_reply_.stop();
  switchboard_.points().released.handle(*this, release);
  if (is_call_) {
    add_record(release.cause);
  }

  Leg* const kept = retained_ ? retained_->leg : nullptr;
  retained_.reset();
  for (Leg* const leg : std::array<Leg*, 3>{std::exchange(calling_, nullptr),
                                            std::exchange(called_, nullptr), kept}) {
    if (leg == nullptr) {
      continue;
    }
    if (hal::BChannel* const channel = leg->channel()) {
      channel->hear_nothing();
    }
    if (leg != from) {
      leg->release(release);
    }
  }
}

void Call::add_record(const Cause& cause) {
  using Counter = Switchboard::Counter;
  switchboard_.counters_.count(Counter::calls);
  if (answered_at_) {
    switchboard_.counters_.count(Counter::answered);
  } else if (cause.value >= CauseValue::destination_out_of_order &&
             cause.value != CauseValue::normal_unspecified) {
    switchboard_.counters_.count(Counter::failed);
  }
  switchboard_.store().add({.call = id_,
                            .calling = written(setup_.calling.number),
                            .called = written(dialled_),
                            .start = started_,
                            .answered = answered_at_.has_value(),
                            .length = length(),
                            .cause = cause.value,
                            .units = units(),
                            .from = from_line_,
                            .to = to_line_});
}

void Call::on_gone(Leg& leg) {
  // Does nothing after an orderly release; otherwise the other party must not be left waiting.
  on_release(leg, {{CauseValue::temporary_failure}});
  leg.gone_ = true;
  reaper_.start(Duration::zero());
}

void Call::reap() {
  legs_.remove_and_dispose_if([](const Leg& leg) { return leg.gone_; }, std::default_delete<Leg>{});
  if (legs_.empty()) {
    switchboard_.destroy(*this);
  }
}

Leg* Call::other_than(const Leg& leg) const {
  if (&leg == calling_) {
    return called_;
  }
  return &leg == called_ ? calling_ : nullptr;
}

settings::BasicServices Call::basic_services() const { return basic_services_of(setup_); }

Bearer Call::bearer_for(hal::Law law) const {
  const hal::BChannel* const source = calling_->channel();
  if (source != nullptr && source->law() == law) {
    return setup_.bearer;
  }
  return setup_.bearer.with_law(law == hal::Law::alaw ? Layer1Protocol::alaw
                                                      : Layer1Protocol::mulaw);
}

bool Call::subscribes(const Party& party, settings::Service service) const {
  return party.subscriber != nullptr && party.subscriber->has(service) &&
         party.subscriber->has(service, party.number, basic_services());
}

Duration Call::length() const {
  return answered_at_ ? ended_at_.value_or(environment().clock.now()) - *answered_at_
                      : Duration::zero();
}

std::uint32_t Call::units() const {
  const settings::Tariff* tariff =
      answered_at_ ? find_tariff(plan_->settings(), dialled_) : nullptr;
  return tariff != nullptr ? units_for(*tariff, length()) : 0;
}

Environment& Call::environment() const { return switchboard_.environment(); }

}  // namespace isdnx::call
