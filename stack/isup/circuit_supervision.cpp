// Q.764 2.8.2 and 2.9.3: blocking and reset, as they touch one circuit.

#include "stack/isup/circuit.hpp"
#include "stack/isup/timers.hpp"
#include "stack/isup/values.hpp"

namespace isdnx::isup {
namespace {

constexpr Repeater::Procedure single_blocking{MessageType::blo, t12, t13};
constexpr Repeater::Procedure single_unblocking{MessageType::ubl, t14, t15};
constexpr Repeater::Procedure single_reset{MessageType::rsc, t16, t17};

}  // namespace

void Circuit::block() {
  local_.maintenance = true;
  blocking_.start(single_blocking);
}

void Circuit::unblock() {
  local_.maintenance = false;
  blocking_.start(single_unblocking);
}

// The peer has forgotten or missed our block. A hardware block is told by a group message only.
void Circuit::repeat_local_block() {
  if (local_.maintenance) {
    block();
  }
  if (local_.hardware) {
    port_.send(cic_, Message{MessageType::cgb, GroupSupervision{BlockingKind::hardware},
                             RangeAndStatus{2, CircuitSet{1}}});
  }
}

void Circuit::receive_blocking(const Message& message) {
  const bool blocked = message.type == MessageType::blo;
  send(blocked ? MessageType::bla : MessageType::uba);
  handle_remote_block(BlockingKind::maintenance, blocked);
}

// 2.8.2.3: an acknowledgement that nobody awaits is corrected if it is untrue.
void Circuit::receive_blocking_acknowledgement(const Message& message) {
  const bool blocked = message.type == MessageType::bla;
  if (blocking_.awaits(blocked ? single_blocking : single_unblocking)) {
    blocking_.stop();
  } else if (!blocking_.running() && blocked != local_.maintenance) {
    blocked ? unblock() : block();
  }
}

void Circuit::handle_remote_block(BlockingKind kind, bool blocked) {
  remote_[kind] = blocked;
  if (blocked && kind == BlockingKind::maintenance) {
    withdraw_attempt();
  } else if (blocked) {
    clear_for_peer();
  }
}

// 2.8.2.2: a hardware block frees the circuit at both ends, without any REL.
void Circuit::set_local_block(BlockingKind kind, bool blocked) {
  local_[kind] = blocked;
  if (kind == BlockingKind::maintenance) {
    blocking_.stop();
  } else if (blocked) {
    clear_for_peer();
  }
}

// A reset of our own still waits for its answer.
void Circuit::clear_for_peer() {
  if (state_ != State::resetting && state_ != State::group_resetting) {
    lose_call(State::idle);
  }
}

void Circuit::reset() {
  remote_.maintenance = false;
  unequipped_ = false;
  lose_call(State::resetting);
  reset_.start(single_reset);
}

void Circuit::reset_after_t5() {
  remote_.maintenance = false;
  enter(State::resetting);
  reset_.start_alerted(single_reset);
}

void Circuit::complete_reset(const Message& /*message*/) {
  enter(State::idle);
  repeat_local_block();
}

// 2.9.3.1: our block is told again before the RLC.
void Circuit::receive_reset(const Message& /*message*/) {
  remote_ = {};
  clear_for_peer();
  repeat_local_block();
  send(MessageType::rlc);
}

void Circuit::handle_group_reset() {
  remote_ = {};
  unequipped_ = false;
  clear_for_peer();
}

void Circuit::begin_group_reset() {
  remote_ = {};
  unequipped_ = false;
  lose_call(State::group_resetting);
}

void Circuit::end_group_reset(bool remotely_blocked) {
  if (state_ == State::group_resetting) {
    remote_.maintenance = remotely_blocked;
    enter(State::idle);
  }
}

// 2.12: out of service until the peer uses the circuit, or the operator resets it.
void Circuit::receive_unequipped(const Message& /*message*/) {
  port_.report(Count::unequipped, cic_, "UCIC", "the peer does not have this circuit");
  unequipped_ = true;
  blocking_.stop();
  if (state_ != State::group_resetting) {
    lose_call(State::idle);
  }
}

void Circuit::handle_reachable() {
  if (state_ == State::releasing) {
    repeat_release();
  }
  reset_.hurry();
  blocking_.hurry();
}

}  // namespace isdnx::isup
