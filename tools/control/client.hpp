#pragma once

#include <string>

#include "kernel-shim/descriptor.hpp"
#include "tools/control/reply.hpp"
#include "tools/control/request.hpp"

struct sockaddr_un;

namespace isdnx::control {

// No daemon listens there.
class NotRunning : public Failure {
 public:
  explicit NotRunning(const std::string& what) : Failure{Status::failed, what} {}
};

// Throws a Failure if the path is too long.
sockaddr_un address_of(const std::string& path);

// A blocking connection that gives up on a daemon that does not answer.
shim::Descriptor connect_to(const std::string& run_dir);

// The daemon's reply, whatever its status. Throws a Failure if there is none.
Reply ask(const std::string& run_dir, const Request& request);

}  // namespace isdnx::control
