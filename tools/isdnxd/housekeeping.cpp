#include "tools/isdnxd/housekeeping.hpp"

#include <systemd/sd-daemon.h>

#include <algorithm>
#include <csignal>

#include "tools/isdnxd/plant.hpp"

namespace isdnx::daemon {
namespace {

// Zero without a watchdog.
Duration watchdog_period() {
  std::uint64_t microseconds = 0;
  return std::chrono::microseconds{sd_watchdog_enabled(0, &microseconds) > 0 ? microseconds / 3
                                                                             : 0};
}

std::unique_ptr<MetricsServer> serve_metrics(hal::EventLoop& loop, JobRunner& jobs,
                                             const settings::Metrics& where) {
  return where.port == 0 ? nullptr : std::make_unique<MetricsServer>(loop, jobs, where);
}

}  // namespace

Housekeeping::Housekeeping(Plant& plant, hal::EventLoop& signalling, const std::string& config_path)
    : jobs_{plant, signalling, loop_},
      metrics_{serve_metrics(loop_, jobs_, plant.settings()->metrics)},
      control_{loop_, jobs_, plant.settings()->exchange.run_dir, config_path},
      hang_up_{loop_, {SIGHUP}, [this] { control_.reload(); }},
      heartbeat_period_{watchdog_period()},
      heartbeat_{plant.clock(), [this] { beat(); }},
      feed_watchdog_{loop_, [] { sd_notify(0, "WATCHDOG=1"); }},
      thread_{[this] { run(); }} {
  if (heartbeat_period_ > Duration::zero()) {
    beat();
  }
}

Housekeeping::~Housekeeping() {
  stop_.ring();
  thread_.join();
}

void Housekeeping::beat() {
  feed_watchdog_.ring();
  heartbeat_.start(heartbeat_period_);
}

void Housekeeping::run() {
  pthread_setname_np(pthread_self(), "isdnx-control");
  while (running_) {
    auto deadline = control_.expire();
    if (const auto other = metrics_ ? metrics_->expire() : std::nullopt) {
      deadline = std::min(*other, deadline.value_or(*other));
    }
    loop_.wait(deadline);
    loop_.dispatch();
  }
}

}  // namespace isdnx::daemon
