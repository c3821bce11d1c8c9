#pragma once

#include <memory>
#include <vector>

#include "services/call/leg.hpp"

namespace isdnx::dss1 {

class Access;

// A subscriber's spans. A call takes the first that has a channel for it.
class HuntGroup final : public call::Destination {
 public:
  // A reload may close a span while an older plan is still in use.
  HuntGroup(const settings::Subscriber& owner, std::vector<std::weak_ptr<Access>> accesses);

  Offer offer(call::Call& call, const call::Setup& setup) override;
  void tell(const call::Notice& notice) override;

 private:
  Offer hunt(call::Call& call, const call::Setup& setup);

  std::vector<std::weak_ptr<Access>> accesses_;
};

}  // namespace isdnx::dss1
