#pragma once

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// ITE-CD-005 9. A call that may wait meets `busy` only when it cannot, or the user says so.
// `Call::setup().waiting` tells the steps at `busy`, `refused` and `no_reply` that it did wait.
namespace isdnx::supplementary::call_waiting {

call::Verdict permit(call::Call& call, call::Setup& offered);
call::Verdict tell_caller(call::Call& call, call::Progress& progress);
call::Verdict report_rejection(call::Call& call, call::Release& release);

}  // namespace isdnx::supplementary::call_waiting
