#include "stack/isup/circuit_run.hpp"

#include "stack/isup/timers.hpp"

namespace isdnx::isup {
namespace {

constexpr Repeater::Procedure group_blocking{MessageType::cgb, t18, t19};
constexpr Repeater::Procedure group_unblocking{MessageType::cgu, t20, t21};
constexpr Repeater::Procedure group_reset{MessageType::grs, t22, t23};

}  // namespace

CircuitRun::Request::Request(CircuitRun& run, BlockingKind its_kind)
    : kind{its_kind}, repeater{run.port_, run.range_.first, [this, &run] {
                                 run.port_.send(
                                     run.range_.first,
                                     Message{repeater.procedure().type, GroupSupervision{kind},
                                             RangeAndStatus{run.range_.count(), pending}});
                               }} {}

CircuitRun::CircuitRun(Port& port, TrunkListener& trunk, CicRange range)
    : port_{port},
      range_{range},
      requests_{{{*this, BlockingKind::maintenance},
                 {*this, BlockingKind::maintenance},
                 {*this, BlockingKind::hardware},
                 {*this, BlockingKind::hardware}}},
      reset_{port, range.first, [this] {
               port_.send(resetting_.first,
                          Message{MessageType::grs, RangeAndStatus{resetting_.count(), {}}});
             }} {
  for (Cic cic = range.first; cic <= range.last; ++cic) {
    circuits_.emplace_back(port, trunk, cic);
  }
}

CircuitSet CircuitRun::set_of(CicRange part) const {
  return CircuitSet{(1ULL << part.count()) - 1} << (part.first - range_.first);
}

CircuitRun::Request& CircuitRun::request_for(BlockingKind kind, bool blocked) {
  return requests_.at((kind == BlockingKind::hardware ? 2 : 0) + (blocked ? 1 : 0));
}

void CircuitRun::withdraw(Request& request, const CircuitSet& circuits) {
  request.pending &= ~circuits;
  if (request.pending.none()) {
    request.repeater.stop();
  }
}

void CircuitRun::request(BlockingKind kind, bool blocked, const CircuitSet& circuits) {
  withdraw(request_for(kind, !blocked), circuits);
  Request& request = request_for(kind, blocked);
  request.pending |= circuits;
  request.repeater.start(blocked ? group_blocking : group_unblocking);
}

void CircuitRun::set_blocked(CicRange part, bool blocked) {
  if (part.count() == 1) {
    withdraw(request_for(BlockingKind::maintenance, !blocked), set_of(part));
    blocked ? at(part.first).block() : at(part.first).unblock();
    return;
  }
  for (unsigned cic = part.first; cic <= part.last; ++cic) {
    at(cic).set_local_block(BlockingKind::maintenance, blocked);
  }
  request(BlockingKind::maintenance, blocked, set_of(part));
}

// One GRS is outstanding at a time. Circuits outside it are reset singly.
void CircuitRun::reset(CicRange part) {
  if (part.count() > 1 && !reset_.running()) {
    start_reset(part);
    return;
  }
  if (part.count() > 1 && resetting_.contains(part.first) && resetting_.contains(part.last)) {
    reset_.hurry();
    return;
  }
  for (unsigned cic = part.first; cic <= part.last; ++cic) {
    at(cic).reset();
  }
}

void CircuitRun::start_reset(CicRange part) {
  resetting_ = part;
  for (unsigned cic = part.first; cic <= part.last; ++cic) {
    at(cic).begin_group_reset();
  }
  reset_.start(group_reset);
}

void CircuitRun::handle_reset_acknowledgement(CicRange acknowledged, const CircuitSet& blocked) {
  if (!reset_.running() || acknowledged != resetting_) {
    port_.report(Count::unexpected, acknowledged.first, "unexpected message", "GRA");
    return;
  }
  reset_.stop();
  CircuitSet ours;
  for (unsigned cic = acknowledged.first; cic <= acknowledged.last; ++cic) {
    at(cic).end_group_reset(blocked[cic - acknowledged.first]);
    ours[cic - range_.first] = at(cic).local_blocks().maintenance;
  }
  // The reset has made the peer forget our blocks.
  if (ours.any()) {
    request(BlockingKind::maintenance, true, ours);
  }
  repeat_hardware_block();
}

// It has forgotten any hardware block. And if it has only just started, our own reset was lost:
// osmo-stp calls a destination available as soon as it has a route for it.
void CircuitRun::handle_peer_reset() {
  repeat_hardware_block();
  reset_.hurry_soon();
}

void CircuitRun::repeat_hardware_block() {
  if (failed_) {
    request(BlockingKind::hardware, true, set_of(range_));
  }
}

// A peer that has not acknowledged the block may still hold the calls that the failure ended, as
// when the span carried the only link. A reset settles that, and lifts the block too.
void CircuitRun::set_failed(bool failed) {
  if (failed == failed_) {
    return;
  }
  failed_ = failed;
  for (Circuit& circuit : circuits_) {
    circuit.set_local_block(BlockingKind::hardware, failed);
  }
  Request& blocking = request_for(BlockingKind::hardware, true);
  if (!port_.reachable || (!failed && blocking.repeater.running())) {
    withdraw(blocking, set_of(range_));
    withdraw(request_for(BlockingKind::hardware, false), set_of(range_));
    reset_due_ = true;
    if (port_.reachable) {
      handle_reachable();
    }
  } else {
    request(BlockingKind::hardware, failed, set_of(range_));
  }
}

void CircuitRun::handle_reachable() {
  if (reset_due_) {
    reset_due_ = false;
    start_reset(range_);
  } else {
    reset_.hurry();
  }
  for (Request& request : requests_) {
    request.repeater.hurry();
  }
  for (Circuit& circuit : circuits_) {
    circuit.handle_reachable();
  }
}

// 2.8.2.3: an acknowledgement that nobody awaits is corrected if it is untrue.
void CircuitRun::handle_blocking_acknowledgement(Cic first, const CircuitSet& status,
                                                 BlockingKind kind, bool blocked) {
  const CircuitSet named =
      (first < range_.first ? status >> (range_.first - first) : status << (first - range_.first)) &
      set_of(range_);
  withdraw(request_for(kind, blocked), named);
  CircuitSet untrue = named & ~request_for(kind, !blocked).pending;
  for (unsigned offset = 0; offset < range_.count(); ++offset) {
    untrue[offset] = untrue[offset] && circuits_[offset].local_blocks()[kind] != blocked;
  }
  if (untrue.any()) {
    request(kind, !blocked, untrue);
  }
}

}  // namespace isdnx::isup
