#include "services/supplementary/mcid.hpp"

#include "services/call/switchboard.hpp"
#include "services/supplementary/mcid_request.hpp"

namespace isdnx::supplementary::mcid {

bool is_provided(const call::Call& call, const call::Party& party) {
  return call.subscribes(party, settings::Service::mcid) &&
         call.basic_services().contains(settings::BasicService::telephony);
}

std::optional<Refusal> invoke(call::Call& call, const call::Leg& leg, store::Completion& done) {
  if (dynamic_cast<const call::CalledLeg*>(&leg) == nullptr) {
    return Refusal::not_incoming;
  }
  if (call.state() < call::State::active) {
    return Refusal::wrong_state;
  }
  if (!is_provided(call, leg.party)) {
    return Refusal::not_subscribed;
  }
  const call::Setup& setup = call.setup();
  const call::Redirection redirection = setup.redirection.value_or(call::Redirection{});
  call.switchboard().store().add(
      store::McidRecord{.time = call.environment().clock.wall_time(),
                        .calling = call::written(traced_caller(call).number),
                        .called = leg.party.number,
                        .original_called = call::written(redirection.original_called),
                        .redirecting = call::written(redirection.redirecting),
                        .calling_subaddress = traced_caller(call).subaddress,
                        .from = store::Name{call.from_line()}},
      done);
  return std::nullopt;
}

}  // namespace isdnx::supplementary::mcid
