#pragma once

#include <optional>

#include "services/call/call.hpp"
#include "services/call/steps.hpp"
#include "services/supplementary/cug_tables.hpp"

// Closed user groups: Q.955.1, and between exchanges Q.735.1.
namespace isdnx::supplementary::cug {

// The caller's explicit request, before the call starts.
void request(call::Call& call, const Selection& selection);
// What the called subscriber is told; none for an ordinary call.
std::optional<Selection> offered(const call::Call& call);

call::Verdict check_caller(call::Call& call);
call::Verdict check_callee(call::Call& call);
call::Verdict check_trunk(call::Call& call, call::Setup& offered);
// Gives the release the cause and the error that this caller is to get.
call::Verdict explain_failure(call::Call& call, call::Release& release);

}  // namespace isdnx::supplementary::cug
