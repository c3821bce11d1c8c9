#pragma once

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// Q.731.7 7.5.2.5: before a user with MCID is rung by a trunk call that has no whole calling
// number, the network is asked for one. The answer is for the record, and is not shown.
namespace isdnx::supplementary::mcid {

call::Verdict request_identity(call::Call& call, call::Setup& offered);
call::Verdict take_identity(call::Call& call, call::Leg& from, call::MidCall& signal);

// The best that is known of the caller.
const call::Identity& traced_caller(call::Call& call);

}  // namespace isdnx::supplementary::mcid
