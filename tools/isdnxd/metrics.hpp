#pragma once

#include "services/settings/metrics.hpp"
#include "tools/isdnxd/job_runner.hpp"
#include "tools/isdnxd/server.hpp"

namespace isdnx::daemon {

// Serves /metrics to Prometheus, on the housekeeping thread.
class MetricsServer {
 public:
  // Throws std::runtime_error if it cannot listen there.
  MetricsServer(hal::EventLoop& loop, JobRunner& jobs, const settings::Metrics& where);

  std::optional<hal::Clock::time_point> expire() { return server_.expire(); }

 private:
  void on_request(Server::ClientId client, std::string_view request);
  void respond(Server::ClientId client, std::string_view status, std::string_view body);

  JobRunner& jobs_;
  Server server_;
};

}  // namespace isdnx::daemon
