#include "tools/isdnxd/daemon.hpp"

#include <systemd/sd-daemon.h>

#include <csignal>

#include "tools/isdnxd/folders.hpp"
#include "tools/isdnxd/housekeeping.hpp"
#include "tools/isdnxd/plant.hpp"

namespace isdnx::daemon {
namespace {

// How long the far ends get to answer the clearing of their calls.
constexpr std::chrono::seconds clearing_patience{2};

// A second signal ends the wait.
void clear_calls(Plant& plant, const unsigned& signals) {
  plant.logger().info("stopping; {} calls to clear", plant.exchange().switchboard().calls().size());
  plant.exchange().shut_down();
  Timer patience{plant.clock(), [] {}};
  patience.start(clearing_patience);
  while (!plant.exchange().is_quiet() && patience.running() && signals == 1) {
    plant.turn();
  }
  // The last frames leave when the loop is next about to sleep.
  patience.start(std::chrono::milliseconds{10});
  while (patience.running()) {
    plant.turn();
  }
}

}  // namespace

void run_daemon(const std::string& config_path, settings::Settings settings,
                const std::vector<settings::Problem>& warnings) {
  const unsigned priority = settings.exchange.realtime_priority;
  raise_open_file_limit();
  const Folders folders{settings.exchange};

  LogThread log;
  log.threshold = settings.exchange.log_level;
  hal::EventLoop loop;
  Plant plant{loop, log, std::make_shared<const settings::Settings>(std::move(settings)),
              folders.last_run_crashed()};
  for (const settings::Problem& warning : warnings) {
    plant.logger().warning("{}", to_string(warning));
  }
  return_free_memory();

  unsigned signals = 0;
  const SignalWatch terminate{loop, {SIGTERM, SIGINT}, [&signals] { ++signals; }};
  folders.mark_running(true);
  const Housekeeping housekeeping{plant, loop, config_path};
  if (priority > 0 && !take_realtime_priority(priority)) {
    plant.logger().info(
        "real-time priority is not allowed here, so other programs can delay calls");
  }
  plant.logger().info("isdnxd {} is ready: {}", ISDNX_VERSION, summary(*plant.settings()));
  sd_notify(0, "READY=1");

  while (signals == 0) {
    plant.turn();
  }
  sd_notify(0, "STOPPING=1");
  clear_calls(plant, signals);
  folders.mark_running(false);
}

}  // namespace isdnx::daemon
