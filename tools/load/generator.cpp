#include "tools/load/generator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>
#include <stdexcept>

#include "tools/load/traffic.hpp"

namespace isdnx::load {
namespace {

using namespace std::chrono_literals;

// For a link to come up, and for the last calls to end.
constexpr Duration patience = 60s;

void check_line(const Traffic& traffic, bool works) {
  if (!works) {
    throw std::runtime_error{
        fmt::format("no data link on span {} or {}: is the exchange running, and the span free?",
                    traffic.route().from.span, traffic.route().to.span)};
  }
}

// Makes the route's calls that are due, and says when the next one is. A call that is late for
// want of a channel is not made up for.
std::optional<Instant> place_due_calls(Traffic& traffic,
                                       const std::function<Duration()>& next_interval,
                                       const std::function<bool()>& wanted) {
  while (wanted() && traffic.has_free_channel()) {
    const Instant now = terminal::now();
    if (traffic.next_call > now) {
      return traffic.next_call;
    }
    const Duration interval = next_interval();
    traffic.next_call = std::max(traffic.next_call, now - interval) + interval;
    traffic.place_call();
  }
  return std::nullopt;
}

}  // namespace

Generator::Generator(terminal::Loop& loop, const std::filesystem::path& run_dir,
                     const std::vector<Route>& routes, Duration charging_period)
    : loop_{loop} {
  for (const Route& route : routes) {
    routes_.push_back(std::make_unique<Traffic>(loop, run_dir, route, charging_period, report_));
  }
  for (const auto& traffic : routes_) {
    loop.run_until([&] { return traffic->is_up() || !traffic->is_plugged(); }, patience);
    check_line(*traffic, traffic->is_up());
  }
}

Generator::~Generator() = default;

Report Generator::run(const Plan& plan, const std::function<bool(const Report&)>& watch) {
  report_ = {};
  const Instant start = terminal::now();
  const auto interval = plan.rate > 0 ? duration_cast<Duration>(1s / plan.rate) : 0ns;
  // Spread out, as independent PBXs would be.
  for (std::size_t index = 0; index < routes_.size(); ++index) {
    routes_[index]->next_call = start + interval * index / routes_.size();
  }

  std::minstd_rand dice;
  const auto next_interval = [&] {
    return plan.random ? duration_cast<Duration>(interval * std::exponential_distribution{}(dice))
                       : interval;
  };

  Duration hold = plan.hold;
  std::optional<Instant> stopped;
  const auto wanted = [&] {
    return !stopped && report_.attempted < plan.calls.value_or(UINT64_MAX) &&
           terminal::now() < start + plan.time;
  };
  for (bool busy = true; busy;) {
    report_.elapsed = terminal::now() - start;
    if (watch && !watch(report_)) {
      hold = 0s;
      stopped = stopped.value_or(terminal::now());
    } else if (!stopped && !wanted()) {
      stopped = terminal::now();
    }
    Instant wake = terminal::now() + 10ms;
    busy = !stopped;
    for (const auto& traffic : routes_) {
      check_line(*traffic, traffic->is_plugged());
      wake = std::min(wake, traffic->release_calls(hold).value_or(wake));
      wake = std::min(wake, place_due_calls(*traffic, next_interval, wanted).value_or(wake));
      busy = busy || (!traffic->is_idle() && terminal::now() < *stopped + hold + patience);
    }
    loop_.step(wake - terminal::now());
  }
  return report_;
}

}  // namespace isdnx::load
