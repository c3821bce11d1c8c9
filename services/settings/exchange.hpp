#pragma once

#include <string>

#include "stack/core/log.hpp"

namespace isdnx::settings {

// [exchange]
struct Exchange {
  std::string country_code = "34";
  std::string area_code = "91";  // numbers that start with it are local
  std::string national_prefix;   // "" is a closed plan: local users dial the whole number
  std::string international_prefix = "00";
  std::string tone_zone = "es";
  std::string run_dir = "/run/isdnx";  // both are absolute once loaded
  std::string state_dir = "/var/lib/isdnx";
  unsigned max_calls = 10000;  // at once, those being cleared too
  unsigned line_threads = 0;
  unsigned realtime_priority = 10;  // SCHED_FIFO, where it is allowed; 0: none
  Level log_level = Level::info;

  bool operator==(const Exchange&) const = default;
};

}  // namespace isdnx::settings
