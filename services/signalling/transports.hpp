#pragma once

#include <memory>
#include <vector>

#include "hal/sctp/association.hpp"
#include "services/settings/trunk.hpp"
#include "services/signalling/transport.hpp"
#include "stack/core/environment.hpp"

namespace isdnx::signalling {

class Gateway;

// Makes each trunk's transport as its settings say. Trunks with the same M3UA settings share one
// association, since a gateway sends all that is for one point code to one place.
class Transports {
 public:
  // For an exchange without M3UA trunks, `sctp` may be null.
  Transports(Environment& environment, hal::Sctp* sctp) : environment_{environment}, sctp_{sctp} {}

  // `spans` are those that the trunk names, in its order.
  std::unique_ptr<Transport> open(const settings::Trunk& trunk,
                                  const std::vector<hal::Span*>& spans,
                                  const LineObserver& observer);

 private:
  std::shared_ptr<Gateway> gateway_for(const settings::M3ua& settings);

  Environment& environment_;
  hal::Sctp* sctp_;
  std::vector<std::weak_ptr<Gateway>> gateways_;
};

}  // namespace isdnx::signalling
