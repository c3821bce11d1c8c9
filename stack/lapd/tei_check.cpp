#include "stack/lapd/tei_check.hpp"

#include "stack/lapd/tei_message.hpp"
#include "stack/lapd/timers.hpp"

namespace isdnx::lapd {

TeiCheck::TeiCheck(Port& port, Verdicts& verdicts)
    : port_{port}, verdicts_{verdicts}, t201_{port.environment().clock, [this] { conclude(); }} {}

void TeiCheck::request(const TeiSet& teis) {
  wanted_ |= teis & ~asked_;
  begin_next();
}

void TeiCheck::forget(Tei tei) {
  wanted_.reset(tei);
  asked_.reset(tei);
}

void TeiCheck::handle_response(Tei tei) { (answered_[tei] ? answered_twice_ : answered_).set(tei); }

// Silence on a dead line proves nothing, so a check that is cut short starts afresh.
void TeiCheck::handle_layer1() {
  t201_.stop();
  wanted_ |= asked_;
  asked_.reset();
  begin_next();
}

void TeiCheck::begin_next() {
  if (t201_.running() || wanted_.none() || port_.layer1() != Layer1::up) {
    return;
  }
  asked_ = wanted_;
  wanted_.reset();
  repeated_ = false;
  ask();
}

void TeiCheck::ask() {
  answered_.reset();
  answered_twice_.reset();
  Tei target = 0;
  while (!asked_[target]) {
    ++target;
  }
  port_.send(encode(TeiMessageType::check_request, asked_.count() == 1 ? target : group_tei));
  t201_.start(port_.environment().durations[t201]);
}

void TeiCheck::conclude() {
  const TeiSet duplicates = asked_ & answered_twice_;
  const TeiSet unused = repeated_ ? asked_ & ~answered_ : TeiSet{};
  asked_ &= ~answered_ & ~unused;
  if (asked_.any()) {
    repeated_ = true;
    ask();
  }
  for (Tei tei = 0; tei < group_tei; ++tei) {
    if (duplicates[tei]) {
      verdicts_.on_duplicate(tei);
    } else if (unused[tei]) {
      verdicts_.on_unused(tei);
    }
  }
  begin_next();
}

}  // namespace isdnx::lapd
