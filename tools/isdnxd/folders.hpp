#pragma once

#include "kernel-shim/descriptor.hpp"
#include "services/settings/exchange.hpp"

namespace isdnx::daemon {

// Creates run_dir and state_dir, and keeps other daemons out of both for as long as it lives. From
// then on, all that the process creates is closed to all but its user and group.
class Folders {
 public:
  // Throws std::runtime_error, in words for the operator.
  explicit Folders(const settings::Exchange& exchange);

  // The mark is the length of state_dir's lock file, so that it outlasts a reboot and needs no room
  // on a full disk.
  void mark_running(bool running) const;
  bool last_run_crashed() const;

 private:
  shim::Descriptor run_lock_;
  shim::Descriptor state_lock_;
};

}  // namespace isdnx::daemon
