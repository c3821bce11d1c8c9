#pragma once

#include "hal/sctp/association.hpp"
#include "tools/isdnxd/frame_ring.hpp"

namespace isdnx::daemon {

// Shows the ring every message of the associations that it opens, under the gateway's address.
class TappedSctp final : public hal::Sctp {
 public:
  TappedSctp(hal::Sctp& sctp, FrameRing& frames) : sctp_{sctp}, frames_{frames} {}

  std::unique_ptr<hal::Association> open(const hal::SctpEndpoints& endpoints,
                                         hal::AssociationListener& listener) override;

 private:
  hal::Sctp& sctp_;
  FrameRing& frames_;
};

}  // namespace isdnx::daemon
