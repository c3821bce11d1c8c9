#pragma once

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// ITE-CD-005 10: a call with no number goes to a registered destination.
namespace isdnx::supplementary::hotline {

// Only basic accesses have the service.
bool is_offered_on(const settings::Settings& settings, std::string_view span);

call::Verdict supply_number(call::Call& call);

// The user has shown, other than by a digit, that this call is to be dialled.
void decline(call::Call& call);

}  // namespace isdnx::supplementary::hotline
