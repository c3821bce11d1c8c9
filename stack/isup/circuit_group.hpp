#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "stack/isup/circuit_run.hpp"

namespace isdnx::isup {

struct CircuitStatus {
  Cic cic = 0;
  CircuitState state = CircuitState::idle;
  bool outgoing = false;  // of the present call
  Blocks local;
  Blocks remote;
  std::string_view trouble;  // a constant: what the operator should know, or empty

  // Seized, from either end, and not yet released.
  bool is_busy() const { return state != CircuitState::idle && state < CircuitState::resetting; }
};

// The ISDN user part towards one peer: all the circuits of a trunk. They stay out of use until a
// group reset has been acknowledged.
class CircuitGroup : private mtp::User {
 public:
  // `name` must outlive the group. `runs` are in ascending order.
  CircuitGroup(Environment& environment, std::string_view name, mtp::Service& service,
               TrunkListener& listener, const Options& options, std::span<const CicRange> runs);
  ~CircuitGroup() override;

  // Sends the IAM on a free circuit. Null if there is none, or the peer cannot be reached.
  Circuit* seize(CallListener& listener, const Message& iam);

  // Each affects those of the circuits in the range that exist.
  void set_blocked(CicRange range, bool blocked);
  void reset(CicRange range);
  // Q.764 2.9.2: the span with these circuits has failed, or recovered.
  void set_failed(CicRange range, bool failed);

  // Ends every call in both directions, and takes no more.
  void release_all(CauseValue cause);
  void request_calling_numbers(bool request) { port_.options.request_calling_number = request; }

  bool reachable() const { return port_.reachable; }
  std::vector<CircuitStatus> status() const;
  CounterView counters() const { return port_.counters.view(); }

 private:
  void on_transfer(Octets octets) override;
  void on_pause() override;
  void on_resume() override;
  void on_status(mtp::PeerStatus status) override;

  Circuit* find(unsigned cic) const;
  Circuit* choose() const;
  template <class Action>
  void for_each_part(CicRange range, Action action);
  void test_user_part();
  void refuse_unequipped(Cic cic, MessageType type);

  // group_messages.cpp
  void receive_group_message(Cic first, const Message& message);
  void receive_group_reset(CicRange range);
  void receive_group_blocking(CicRange range, CircuitSet status, BlockingKind kind, bool blocked);
  void answer_query(CicRange range);

  mtp::Service& service_;
  Port port_;
  std::deque<CircuitRun> runs_;
  std::vector<Circuit*> by_cic_;
  // While a range is cleared, its calls must not try again on circuits whose turn is yet to come.
  std::optional<CicRange> clearing_;
  Timer t4_;
};

template <class Action>
void CircuitGroup::for_each_part(CicRange range, Action action) {
  clearing_ = range;
  for (CircuitRun& run : runs_) {
    const CicRange part{std::max(range.first, run.range().first),
                        std::min(range.last, run.range().last)};
    if (part.first <= part.last) {
      action(run, part);
    }
  }
  clearing_.reset();
}

}  // namespace isdnx::isup
