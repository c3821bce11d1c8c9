#include "services/call/switchboard.hpp"

namespace isdnx::call {

Switchboard::~Switchboard() { calls_.clear_and_dispose(std::default_delete<Call>{}); }

Call& Switchboard::new_call() {
  calls_.push_back(*new Call{*this, ++last_id_});
  return calls_.back();
}

std::optional<CauseValue> Switchboard::refusal() {
  const unsigned capacity = plan_->settings().exchange.max_calls;
  if (refusal_ || calls_.size() <= capacity) {
    return refusal_;
  }
  counters_.count(Counter::congested);
  if (count(Counter::congested) == 1) {
    Logger{environment_.log, "exchange"}.warning(
        "{} calls are in progress, which is max_calls: new ones get cause 42, and are counted",
        capacity);
  }
  return CauseValue::congestion;
}

void Switchboard::destroy(Call& call) {
  calls_.erase_and_dispose(calls_.iterator_to(call), std::default_delete<Call>{});
}

}  // namespace isdnx::call
