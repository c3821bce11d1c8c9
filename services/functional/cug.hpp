#pragma once

#include "services/functional/conversation.hpp"

// Q.955.1 1.4 and 1.5: the CUGCall operation, from the caller and to the called user.
namespace isdnx::functional::cug {

void select(const Request& request, const rose::CugCall& selection);

call::Verdict write_setup(dss1::Callee& callee, const call::Setup& setup,
                          q931::ElementList& elements);
call::Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message,
                            call::Release& release);
call::Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                             q931::ElementList& elements);

}  // namespace isdnx::functional::cug
