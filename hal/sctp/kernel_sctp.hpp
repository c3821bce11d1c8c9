#pragma once

#include "hal/event_loop.hpp"
#include "hal/sctp/association.hpp"

namespace isdnx::hal {

// Linux's SCTP, served by the signalling loop. On a kernel without it every attempt to connect
// fails, and says so.
class KernelSctp : public Sctp {
 public:
  explicit KernelSctp(EventLoop& loop) : loop_{loop} {}

  std::unique_ptr<Association> open(const SctpEndpoints& endpoints,
                                    AssociationListener& listener) override;

 private:
  EventLoop& loop_;
};

}  // namespace isdnx::hal
