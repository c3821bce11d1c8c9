#include "stack/mtp/error_correction.hpp"

#include <bit>
#include <utility>

#include "stack/mtp/timers.hpp"

namespace isdnx::mtp {
namespace {

constexpr std::size_t most_in_flight = 127;
// Acknowledgements queue behind what has been handed to the line. This is a quarter of a second of
// it, well within the far end's T7.
constexpr std::size_t most_octets_in_flight = 2000;
constexpr Duration wait_for_room = 5ms;

}  // namespace

ErrorCorrection::ErrorCorrection(Environment& environment, Physical& physical,
                                 LinkCounters& counters, std::function<void(Fault)> on_failure)
    : environment_{environment},
      physical_{physical},
      counters_{counters},
      on_failure_{std::move(on_failure)},
      flush_{environment.clock, [this] { flush(); }},
      t6_{environment.clock, [this] { on_failure_(Fault::peer_congested); }},
      t7_{environment.clock, [this] { on_failure_(Fault::no_acknowledgement); }} {}

void ErrorCorrection::fill_with(Indication indication) {
  fill_ = indication;
  flush();
}

bool ErrorCorrection::send(Octets message) {
  if (waiting_.size() == most_queued) {
    return false;
  }
  waiting_.emplace_back(message);
  if (!t7_.running()) {
    t7_.start(environment_.durations[mtp2_t7]);
  }
  send_waiting();
  flush_.start(Duration::zero());
  return true;
}

// 5.3.1 and 5.3.2: two abnormal units in three fail the link.
bool ErrorCorrection::handle_traffic(const SignalUnit& unit) {
  const bool abnormal = is_abnormal(unit);
  abnormal_history_ = (abnormal_history_ << 1 | (abnormal ? 1 : 0)) & 0x07;
  if (abnormal) {
    if (std::popcount(abnormal_history_) > 1) {
      on_failure_(Fault::abnormal_sequence);
    }
    return false;
  }
  const bool accepted = accept(unit);
  acknowledge(unit);
  return accepted;
}

bool ErrorCorrection::is_abnormal(const SignalUnit& unit) const {
  return sequence_number(unit.bsn - last_acknowledged_) > ever_sent_ ||
         (unit.fib != bib_ && !awaits_retransmission_);
}

// 5.2.2.
bool ErrorCorrection::accept(const SignalUnit& unit) {
  awaits_retransmission_ = unit.fib != bib_;
  if (awaits_retransmission_ || unit.fsn == last_accepted_) {
    return false;
  }
  flush_.start(Duration::zero());
  if (!unit.message.empty() && unit.fsn == sequence_number(last_accepted_ + 1)) {
    last_accepted_ = unit.fsn;
    counters_.count(LinkCounter::messages_received);
    return true;
  }
  bib_ = !bib_;
  awaits_retransmission_ = true;
  counters_.count(LinkCounter::retransmissions_asked);
  return false;
}

// 5.3.
void ErrorCorrection::acknowledge(const SignalUnit& unit) {
  const bool progress = unit.bsn != last_acknowledged_;
  const bool negative = unit.bib != fib_;
  if (!progress && !negative) {
    return;
  }
  for (; last_acknowledged_ != unit.bsn; --ever_sent_) {
    last_acknowledged_ = sequence_number(last_acknowledged_ + 1);
    octets_in_flight_ -= in_flight_.empty() ? 0 : in_flight_.front().size();
    (in_flight_.empty() ? waiting_ : in_flight_).pop_front();
  }
  if (negative) {
    fib_ = unit.bib;
    waiting_.splice(waiting_.begin(), in_flight_);
    octets_in_flight_ = 0;
  }
  t6_.stop();
  if (in_flight_.empty() && waiting_.empty()) {
    t7_.stop();
  } else if (progress) {
    t7_.start(environment_.durations[mtp2_t7]);
  }
  if (negative || !waiting_.empty()) {
    flush_.start(Duration::zero());
  }
}

// 9.3: a congested far end withholds acknowledgements, and T6 takes over from T7.
void ErrorCorrection::handle_busy() {
  if (!t7_.running()) {
    return;
  }
  t7_.start(environment_.durations[mtp2_t7]);
  if (!t6_.running()) {
    t6_.start(environment_.durations[mtp2_t6]);
  }
}

// False if the line has no room.
bool ErrorCorrection::send_waiting() {
  while (!waiting_.empty() && in_flight_.size() < most_in_flight &&
         octets_in_flight_ < most_octets_in_flight) {
    if (!transmit(sequence_number(last_acknowledged_ + in_flight_.size() + 1), waiting_.front())) {
      return false;
    }
    const bool is_new = in_flight_.size() == ever_sent_;
    ever_sent_ += is_new ? 1 : 0;
    counters_.count(is_new ? LinkCounter::messages_sent : LinkCounter::retransmissions);
    octets_in_flight_ += waiting_.front().size();
    in_flight_.splice(in_flight_.end(), waiting_, waiting_.begin());
  }
  return true;
}

// A batch ends with a FISU, which is the unit to repeat and shows the far end a lost last message.
void ErrorCorrection::flush() {
  flush_.stop();
  const bool sent =
      send_waiting() && transmit(sequence_number(last_acknowledged_ + in_flight_.size()), {});
  // SIOS is not worth insisting on: the line may be down, and SIO follows when it is not.
  if (!sent && fill_ != Indication::out_of_service) {
    flush_.start(wait_for_room);
  }
}

bool ErrorCorrection::transmit(Octet fsn, Octets message) {
  return physical_.send(encode(SignalUnit{last_accepted_, bib_, fsn, fib_, fill_, message}));
}

Retrieval ErrorCorrection::retrieve() {
  Retrieval retrieval{last_accepted_, last_acknowledged_, std::exchange(ever_sent_, 0), {}};
  last_acknowledged_ = sequence_number(last_acknowledged_ + in_flight_.size());
  retrieval.messages.splice(retrieval.messages.end(), in_flight_);
  retrieval.messages.splice(retrieval.messages.end(), waiting_);
  octets_in_flight_ = 0;
  t6_.stop();
  t7_.stop();
  return retrieval;
}

void ErrorCorrection::reset_sequence() {
  resynchronise({});
  last_accepted_ = 127;
  bib_ = true;
  awaits_retransmission_ = false;
}

void ErrorCorrection::resynchronise(const SignalUnit& unit) {
  last_acknowledged_ = unit.bsn;
  fib_ = unit.bib;
  abnormal_history_ = 0;
}

}  // namespace isdnx::mtp
