#pragma once

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// CLIP, CLIR, COLP, COLR and subaddressing: ITE-CD-005 sections 4 to 6, and Q.731.
namespace isdnx::supplementary::identification {

call::Verdict screen_caller(call::Call& call);
call::Verdict present_caller(call::Call& call, call::Setup& offered);
call::Verdict screen_connected(call::Call& call, call::Answer& answer);
call::Verdict present_connected(call::Call& call, call::Answer& answer);

}  // namespace isdnx::supplementary::identification
