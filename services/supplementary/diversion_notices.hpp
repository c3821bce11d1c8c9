#pragma once

#include <optional>

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// What each party learns of a diversion, wherever it took place: Q.732.2 2.5.2.5.1.1 and
// 2.5.2.5.1.2 d and e, and at the access EN 300 207-1 9.2.
namespace isdnx::supplementary::diversion {

// Both come just before the call is diverted. While the served user is `retained`, the caller's
// notice waits for the new destination.
void tell_served_user(call::Call& call, DiversionReason reason);
void tell_caller(call::Call& call, DiversionReason reason, settings::NotifyCaller option,
                 const Number& target, bool retained);

call::Verdict present_redirection(call::Call& call, call::Setup& offered);
call::Verdict warn_early(call::Call& call);
call::Verdict follow_progress(call::Call& call, call::Progress& progress);
call::Verdict follow_answer(call::Call& call, call::Answer& answer);

// What a calling subscriber is shown of the new destination, given a signal's `diverted_to`.
std::optional<Number> shown_target(call::Call& call, std::optional<Presentation> diverted_to);

// Whether a calling subscriber is to be reminded that its own calls are being forwarded.
bool needs_reminder(const call::Call& call);

}  // namespace isdnx::supplementary::diversion
