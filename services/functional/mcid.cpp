#include "services/functional/mcid.hpp"

#include "services/supplementary/mcid.hpp"

namespace isdnx::functional::mcid {
namespace {

rose::ErrorValue error_for(supplementary::mcid::Refusal refusal) {
  using enum supplementary::mcid::Refusal;
  switch (refusal) {
    case not_incoming: return rose::ErrorValue::not_incoming_call;
    case wrong_state: return rose::ErrorValue::invalid_call_state;
    case not_subscribed: break;
  }
  return rose::ErrorValue::not_subscribed;
}

}  // namespace

void identify(const Request& request, const rose::McidRequest& /*argument*/) {
  const dss1::AccessLeg& leg = *request.conversation.leg();
  const auto refusal = request.conversation.await(request, [&leg](store::Completion& done) {
    return supplementary::mcid::invoke(leg.call(), leg, done);
  });
  if (refusal) {
    request.refuse(error_for(*refusal));
  }
}

}  // namespace isdnx::functional::mcid
