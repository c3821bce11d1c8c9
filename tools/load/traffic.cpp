#include "tools/load/traffic.hpp"

#include <algorithm>
#include <bit>

namespace isdnx::load {

using terminal::CallPtr;
using terminal::Event;

Traffic::Traffic(terminal::Loop& loop, const std::filesystem::path& run_dir, const Route& route,
                 Duration charging_period, Report& report)
    : route_{route},
      charging_period_{charging_period},
      report_{report},
      caller_{loop, terminal::connect_d_channel(run_dir, route.from.span), route.from.type},
      called_{loop, terminal::connect_d_channel(run_dir, route.to.span), route.to.type} {
  called_.response = terminal::Response::answer;
  caller_.on_event = [this](const CallPtr& call, Event event) { handle_caller(call, event); };
  called_.on_event = [this](const CallPtr& /*call*/, Event event) { handle_called(event); };
}

// A channel is in use until its call has ended at that end.
bool Traffic::has_free_channel() const {
  const auto channels = [](const Line& line) {
    return static_cast<std::size_t>(std::popcount(hal::b_timeslots(line.type)));
  };
  return placed_.size() < channels(route_.from) &&
         in_transit_.size() + arrived_ < channels(route_.to);
}

void Traffic::place_call() {
  ++report_.attempted;
  const WallTime sent = std::chrono::system_clock::now();
  const CallPtr call = caller_.dial(route_.number);
  placed_[call].sent = sent;
  in_transit_.push_back(call);
  if (call->is(terminal::CallState::ended)) {
    handle_caller(call, Event::ended);
  }
}

std::optional<Instant> Traffic::release_calls(Duration hold) {
  for (; !talking_.empty(); talking_.pop_front()) {
    const auto& [since, call] = talking_.front();
    if (since + hold > terminal::now()) {
      return since + hold;
    }
    if (call->is(terminal::CallState::active)) {
      placed_.at(call).hung_up = true;
      call->hang_up();
    }
  }
  return std::nullopt;
}

void Traffic::handle_caller(const CallPtr& call, Event event) {
  const auto found = placed_.find(call);
  if (found == placed_.end()) {
    return;
  }
  Placed& placed = found->second;
  if (event == Event::connected) {
    placed.connected = caller_.arrival();
    placed.charges = call->charges.size();
    report_.most_active = std::max(report_.most_active, ++report_.active);
    talking_.emplace_back(terminal::now(), call);
  } else if (event == Event::informed && charging_period_ > Duration::zero() &&
             call->charges.size() > placed.charges) {
    // Rounded, so that the charge that comes with the answer counts as none of the periods.
    const Duration since = caller_.arrival() - placed.connected;
    const auto periods = (since + charging_period_ / 4) / charging_period_;
    placed.charges = call->charges.size();
    if (periods > 0) {
      report_.charge_lateness.add(since - periods * charging_period_);
    }
  } else if (event == Event::ended) {
    report_.active -= call->was_connected ? 1 : 0;
    ++(placed.hung_up ? report_.completed
                      : report_.failures[call->cause.value_or(CauseValue::temporary_failure)]);
    std::erase(in_transit_, call);
    placed_.erase(found);
  }
}

// The exchange keeps the order of one line's calls.
void Traffic::handle_called(Event event) {
  if (event == Event::ended) {
    --arrived_;
  } else if (event == Event::offered) {
    ++arrived_;
    if (!in_transit_.empty()) {
      report_.setup_delay.add(called_.arrival() - placed_.at(in_transit_.front()).sent);
      in_transit_.pop_front();
    }
  }
}

}  // namespace isdnx::load
