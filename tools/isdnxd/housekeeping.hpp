#pragma once

#include <memory>
#include <string>
#include <thread>

#include "tools/isdnxd/control_socket.hpp"
#include "tools/isdnxd/metrics.hpp"
#include "tools/isdnxd/process.hpp"

namespace isdnx::daemon {

// The thread that deals with the outside: the control socket, SIGHUP, Prometheus and systemd.
// It is made and destroyed on the signalling thread.
class Housekeeping {
 public:
  Housekeeping(Plant& plant, hal::EventLoop& signalling, const std::string& config_path);
  ~Housekeeping();

 private:
  void run();
  void beat();

  hal::EventLoop loop_;
  JobRunner jobs_;
  std::unique_ptr<MetricsServer> metrics_;
  ControlSocket control_;
  SignalWatch hang_up_;
  // systemd's watchdog is fed through both threads, so that it notices either one stuck.
  Duration heartbeat_period_;
  Timer heartbeat_;
  hal::Doorbell feed_watchdog_;
  bool running_ = true;
  hal::Doorbell stop_{loop_, [this] { running_ = false; }};
  std::thread thread_;
};

}  // namespace isdnx::daemon
