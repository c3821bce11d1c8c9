#include "services/interworking/dss1/hunt_group.hpp"

#include "services/interworking/dss1/callee.hpp"

namespace isdnx::dss1 {

HuntGroup::HuntGroup(const settings::Subscriber& owner, std::vector<std::weak_ptr<Access>> accesses)
    : accesses_{std::move(accesses)} {
  subscriber = &owner;
  takes_overlap = owner.overlap_receiving;
}

call::Destination::Offer HuntGroup::offer(call::Call& call, const call::Setup& setup) {
  const q931::Offer how{.may_wait = setup.waiting};
  CauseValue cause = CauseValue::destination_out_of_order;
  for (const auto& member : accesses_) {
    const std::shared_ptr<Access> access = member.lock();
    if (!access) {
      continue;
    }
    auto refusal = access->layer3().refusal(how);
    if (!refusal) {
      auto leg = std::make_unique<Callee>(*access, call);
      refusal = leg->offer(setup, how);
      if (!refusal) {
        return leg;
      }
    }
    // Q.931 5.2.5.4: a basic access with no channel is a busy user, and a primary one is congested.
    if (refusal == CauseValue::no_channel_available && !access->layer3().access().primary) {
      refusal = CauseValue::user_busy;
    }
    if (refusal != CauseValue::destination_out_of_order) {
      cause = *refusal;
    }
  }
  return Cause{cause};
}

}  // namespace isdnx::dss1
