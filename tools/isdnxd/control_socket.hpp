#pragma once

#include <string>

#include "tools/isdnxd/job_runner.hpp"
#include "tools/isdnxd/server.hpp"

namespace isdnx::daemon {

// <run_dir>/control, on the housekeeping thread.
class ControlSocket {
 public:
  ControlSocket(hal::EventLoop& loop, JobRunner& jobs, const std::string& run_dir,
                std::string config_path);
  ~ControlSocket();

  // As if a client had asked for it. The outcome is in the log.
  void reload();

  std::optional<hal::Clock::time_point> expire() { return server_.expire(); }

 private:
  void on_request(Server::ClientId client, std::string_view line);
  void start(control::Request request, std::function<void(const Reply&)> deliver);

  JobRunner& jobs_;
  const std::string path_;
  const std::string config_path_;
  Server server_;
};

}  // namespace isdnx::daemon
