#pragma once

#include <deque>

#include "stack/isup/circuit.hpp"
#include "stack/isup/values.hpp"

namespace isdnx::isup {

struct CicRange {
  Cic first = 0;
  Cic last = 0;

  bool contains(unsigned cic) const { return cic >= first && cic <= last; }
  unsigned count() const { return last - first + 1U; }
  bool operator==(const CicRange&) const = default;
};

// Between 2 and 32 consecutive circuits of one span, and the group messages that we send for them
// (Q.764 2.8.2.2 and 2.9.3.2). Many peers refuse a range that takes in the signalling timeslot, so
// an E1 is two runs.
class CircuitRun {
 public:
  CircuitRun(Port& port, TrunkListener& trunk, CicRange range);

  CicRange range() const { return range_; }
  std::deque<Circuit>& circuits() { return circuits_; }
  const std::deque<Circuit>& circuits() const { return circuits_; }
  bool reset_unanswered() const { return reset_.alerted(); }

  // Each takes a part of the run, and uses a group message if that is more than one circuit.
  void set_blocked(CicRange part, bool blocked);
  void reset(CicRange part);

  // The span has failed or recovered.
  void set_failed(bool failed);
  void handle_reachable();
  // The peer has reset circuits of this run.
  void handle_peer_reset();

  void handle_reset_acknowledgement(CicRange acknowledged, const CircuitSet& blocked);
  // The status may reach beyond this run on either side.
  void handle_blocking_acknowledgement(Cic first, const CircuitSet& status, BlockingKind kind,
                                       bool blocked);

 private:
  // One kind of CGB or CGU, and the circuits for which it is unacknowledged.
  struct Request {
    Request(CircuitRun& run, BlockingKind its_kind);
    BlockingKind kind;
    CircuitSet pending;
    Repeater repeater;
  };

  Request& request_for(BlockingKind kind, bool blocked);
  void request(BlockingKind kind, bool blocked, const CircuitSet& circuits);
  static void withdraw(Request& request, const CircuitSet& circuits);
  void start_reset(CicRange part);
  void repeat_hardware_block();
  CircuitSet set_of(CicRange part) const;
  Circuit& at(unsigned cic) { return circuits_[cic - range_.first]; }

  Port& port_;
  const CicRange range_;
  std::deque<Circuit> circuits_;
  std::array<Request, 4> requests_;
  CicRange resetting_;
  Repeater reset_;
  bool reset_due_ = true;  // the peer's view of these circuits is unknown
  bool failed_ = false;
};

}  // namespace isdnx::isup
