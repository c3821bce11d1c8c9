#pragma once

#include <optional>

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// Forwarding and deflection: Q.732.2, and ITE-CD-005 section 14.
namespace isdnx::supplementary::diversion {

call::Verdict forward_unconditionally(call::Call& call);
call::Verdict forward_on_busy(call::Call& call, call::Release& release);
call::Verdict forward_on_no_reply(call::Call& call);

// A called user's wish to send the call elsewhere: a terminal's deflection, or a diversion that a
// PBX leaves to the network.
struct Deflection {
  Number target;
  Subaddress subaddress;
  std::optional<bool> release_number;  // in place of the subscription's option
  // The rest is what only a PBX says.
  std::optional<DiversionReason> reason;
  std::optional<Number> diverting;
  unsigned count = 0;  // of diversions, with this one
  settings::NotifyCaller notify_caller = settings::NotifyCaller::with_number;
  UserInformation user_information;
};

enum class Refusal : Octet {
  not_subscribed,
  not_offered,  // the leg is not one that a call is being offered on
  answered,
  already_deflected,
  invalid_target,
  to_served_user,
  needs_user_information,
  over_limit,
};

std::optional<Refusal> check(const call::Call& call, const call::Leg& leg,
                             const Deflection& deflection);
// For a deflection that `check` has passed, or has found `over_limit`: that one may end the call.
void deflect(call::Call& call, const Deflection& deflection);

// A calling PBX says that it has diverted the call itself, so the count goes on from there.
void take_over(call::Call& call, call::Redirection claimed);

}  // namespace isdnx::supplementary::diversion
