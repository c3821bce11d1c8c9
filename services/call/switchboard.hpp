#pragma once

#include <boost/intrusive/list.hpp>
#include <memory>

#include "services/call/call.hpp"
#include "services/call/points.hpp"
#include "services/store/store.hpp"
#include "stack/core/counters.hpp"
#include "stack/core/environment.hpp"

namespace isdnx::call {

// Every call of the exchange, and what they share.
class Switchboard {
 public:
  enum class Counter { calls, answered, failed, congested, requests };
  static constexpr CounterSpec counter_specs[] = {
      {"calls", "Calls that have ended"},
      {"calls_answered", "Of them, those that were answered"},
      {"calls_failed", "Of them, those that the network could not carry (causes from 27 on)"},
      {"calls_congested", "Of them, those refused with cause 42 because of max_calls"},
      {"service_requests", "SETUPs that were requests to the exchange, such as keypad codes"},
  };

  Switchboard(Environment& environment, store::Store& store, const Points& points)
      : environment_{environment}, store_{store}, points_{points} {}
  Switchboard(const Switchboard&) = delete;
  Switchboard& operator=(const Switchboard&) = delete;
  ~Switchboard();

  // For the calls that begin from now on.
  void use(std::shared_ptr<const Plan> plan) { plan_ = std::move(plan); }
  const std::shared_ptr<const Plan>& plan() const { return plan_; }

  // New calls get this cause from now on; with none, they are served again.
  void refuse_calls(std::optional<CauseValue> cause) { refusal_ = cause; }

  // For traces. Null takes the observer off.
  void observe(LegObserver* observer) { observer_ = observer; }

  // Give it its calling leg with `Call::adopt`, fill in its setup, and `start` it.
  Call& new_call();

  // Oldest first. Those that have ended stay until their legs have finished clearing.
  using Calls = boost::intrusive::list<Call, boost::intrusive::constant_time_size<true>>;
  Calls& calls() { return calls_; }
  const Calls& calls() const { return calls_; }

  Environment& environment() const { return environment_; }
  store::Store& store() const { return store_; }
  const Points& points() const { return points_; }
  std::uint64_t calls_begun() const { return last_id_; }
  std::uint64_t count(Counter counter) const { return counters_[counter]; }
  CounterView counters() const { return counters_.view(); }

 private:
  friend Call;
  // Why the newest call cannot be served.
  std::optional<CauseValue> refusal();
  void destroy(Call& call);

  Environment& environment_;
  store::Store& store_;
  const Points& points_;
  std::shared_ptr<const Plan> plan_;
  std::optional<CauseValue> refusal_;
  LegObserver* observer_ = nullptr;
  Calls calls_;
  std::uint64_t last_id_ = 0;
  Counters<Counter, counter_specs> counters_;
};

}  // namespace isdnx::call
