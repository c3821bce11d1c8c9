#pragma once

#include <string>

namespace isdnx::settings {

// [metrics]: where Prometheus is served.
struct Metrics {
  unsigned port = 0;  // 0: nowhere
  std::string address = "127.0.0.1";

  bool operator==(const Metrics&) const = default;
};

}  // namespace isdnx::settings
