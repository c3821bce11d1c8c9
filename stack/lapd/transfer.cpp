// Q.921 5.6 and 5.10: numbered frames, their acknowledgement, and the supervision of a link.

#include <algorithm>
#include <iterator>

#include "stack/lapd/data_link.hpp"
#include "stack/lapd/timers.hpp"

namespace isdnx::lapd {
namespace {

constexpr Octet modulo_128(unsigned number) { return number & 0x7FU; }

// 5.9.5: k.
constexpr unsigned window_of(Access access) { return access == Access::primary ? 7 : 1; }

}  // namespace

// 5.6.2 and 5.8.1.
void DataLink::receive_information(const Frame& frame) {
  const bool in_sequence = frame.ns == vr_;
  if (in_sequence) {
    vr_ = modulo_128(vr_ + 1);
    reject_exception_ = false;
    owe_acknowledgement();
  }
  if (!in_sequence && !reject_exception_) {
    reject_exception_ = true;
    port_.count(Counter::rejects_sent);
    send_response(FrameType::rej, frame.poll_final);
  } else if (frame.poll_final) {
    send_response(FrameType::rr, true);
  }

  const bool progress = frame.nr != va_;
  if (acknowledge(frame.nr) && state_ == State::established && !peer_busy_) {
    supervise(progress);
    send_queued();
  }
  if (in_sequence) {
    listener_.on_message(tei_, frame.information);
  }
}

// 5.6.2.2: an I frame sent before this timer runs carries the acknowledgement, and stops it. It
// waits only while the peer has half its window left. All links share the moments, and so the
// wake-ups.
void DataLink::owe_acknowledgement() {
  const Duration period = port_.environment().durations[acknowledgement_delay];
  const bool may_wait = ++owed_ <= window_of(port_.access()) / 2 && period > Duration::zero();
  const Instant now = port_.environment().clock.now();
  acknowledgement_.start(may_wait ? period - now.time_since_epoch() % period : Duration::zero());
}

// 5.6.3 to 5.6.5, and the end of timer recovery in 5.6.7.
void DataLink::receive_supervisory(const Frame& frame) {
  const bool is_final = frame.cr && frame.poll_final;
  const bool is_reject = frame.type == FrameType::rej;
  const bool was_busy = peer_busy_;
  peer_busy_ = frame.type == FrameType::rnr;
  if (is_reject) {
    port_.count(Counter::rejects_received);
  }
  if (frame.poll_final && !is_final) {
    send_response(FrameType::rr, true);
  } else if (is_final && state_ == State::established) {
    port_.report(Fault::unsolicited_response, tei_);
  }

  const bool progress = frame.nr != va_;
  if (!acknowledge(frame.nr) || (state_ == State::timer_recovery && !is_final)) {
    return;
  }
  if (is_reject || state_ == State::timer_recovery) {
    waiting_.splice(waiting_.begin(), outstanding_);
  }
  state_.enter(State::established, logger_);
  supervise(progress || was_busy);
  send_queued();
}

// 5.6.7.
void DataLink::begin_recovery(const Frame& frame) {
  retries_ = 0;
  state_.enter(State::timer_recovery, logger_);
  repeat_enquiry(frame);
}

// 5.10.3.3.
void DataLink::poll_idle_peer(const Frame& /*frame*/) {
  retries_ = 0;
  state_.enter(State::timer_recovery, logger_);
  send_enquiry();
}

void DataLink::repeat_enquiry(const Frame& /*frame*/) {
  port_.count(Counter::t200_expiries);
  if (retries_++ < n200) {
    send_enquiry();
  } else {
    reestablish(Fault::no_answer_to_enquiry);
  }
}

void DataLink::send_enquiry() {
  send_command(FrameType::rr);
  start_t200();
}

// 5.6.3.2, and 5.8.2 for an N(R) that names a frame never sent.
bool DataLink::acknowledge(Octet nr) {
  const unsigned count = modulo_128(nr - va_);
  if (count > ever_sent_) {
    reestablish(Fault::sequence_error);
    return false;
  }
  for (unsigned left = count; left > 0; --left) {
    (outstanding_.empty() ? waiting_ : outstanding_).pop_front();
  }
  ever_sent_ -= count;
  va_ = nr;
  return true;
}

// In the established state one timer runs: T200 while the peer owes something, else T203.
void DataLink::supervise(bool progress) {
  if (outstanding_.empty() && !peer_busy_) {
    t200_.stop();
    t203_.start(port_.environment().durations[t203]);
  } else if (progress || peer_busy_) {
    start_t200();
  }
}

// 5.6.1.
void DataLink::send_queued() {
  if (state_ != State::established || peer_busy_) {
    return;
  }
  while (!waiting_.empty() && outstanding_.size() < window_of(port_.access())) {
    if (outstanding_.size() < ever_sent_) {
      port_.count(Counter::retransmissions);
    }
    transmit({.cr = true,
              .type = FrameType::i,
              .ns = modulo_128(va_ + outstanding_.size()),
              .information = waiting_.front()});
    outstanding_.splice(outstanding_.end(), waiting_, waiting_.begin());
    ever_sent_ = std::max(ever_sent_, outstanding_.size());
    if (!t200_.running()) {
      start_t200();
    }
  }
}

void DataLink::discard_queue() {
  waiting_.splice(waiting_.begin(), outstanding_);
  for (; !waiting_.empty(); waiting_.pop_front()) {
    port_.count(Counter::messages_dropped);
  }
  ever_sent_ = 0;
}

}  // namespace isdnx::lapd
