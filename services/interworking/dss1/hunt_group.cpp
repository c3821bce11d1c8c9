#include "services/interworking/dss1/hunt_group.hpp"

#include "services/interworking/dss1/callee.hpp"

namespace isdnx::dss1 {

HuntGroup::HuntGroup(const settings::Subscriber& owner, std::vector<std::weak_ptr<Access>> accesses)
    : accesses_{std::move(accesses)} {
  subscriber = &owner;
  takes_overlap = owner.overlap_receiving;
}

call::Destination::Offer HuntGroup::offer(call::Call& call, const call::Setup& setup) {
  Offer result = hunt(call, setup);
  const Cause* const cause = std::get_if<Cause>(&result);
  if (!setup.may_wait || cause == nullptr ||
      (cause->value != CauseValue::user_busy && cause->value != CauseValue::no_channel_available)) {
    return result;
  }
  call::Setup waiting = setup;
  waiting.waiting = true;
  result = hunt(call, waiting);
  call.setup().waiting = !std::holds_alternative<Cause>(result);
  return result;
}

call::Destination::Offer HuntGroup::hunt(call::Call& call, const call::Setup& setup) {
  CauseValue cause = CauseValue::destination_out_of_order;
  for (const auto& member : accesses_) {
    const std::shared_ptr<Access> access = member.lock();
    if (!access) {
      continue;
    }
    const bool primary = access->layer3().access().primary;
    auto refusal = access->layer3().refusal(
        {.may_wait = setup.waiting && !primary && access->waiting_call().has_room()});
    if (!refusal) {
      auto leg = std::make_unique<Callee>(*access, call);
      refusal = leg->offer(setup);
      if (!refusal) {
        return leg;
      }
    }
    // Q.931 5.2.5.4: a basic access with no channel is a busy user, and a primary one is congested.
    if (refusal == CauseValue::no_channel_available && !primary) {
      refusal = CauseValue::user_busy;
    }
    if (refusal != CauseValue::destination_out_of_order) {
      cause = *refusal;
    }
  }
  return Cause{cause};
}

void HuntGroup::tell(const call::Notice& notice) {
  for (const auto& member : accesses_) {
    const std::shared_ptr<Access> access = member.lock();
    if (access && access->subscriber() != nullptr) {
      access->spellings().write_notice.handle(*access, notice);
    }
  }
}

}  // namespace isdnx::dss1
