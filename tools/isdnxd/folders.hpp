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

 private:
  shim::Descriptor run_lock_;
  shim::Descriptor state_lock_;
};

}  // namespace isdnx::daemon
