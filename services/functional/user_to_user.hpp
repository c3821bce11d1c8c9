#pragma once

#include "services/functional/conversation.hpp"

// EN 300 286-1: explicit requests for user-to-user services 1 and 3.
namespace isdnx::functional::user_to_user {

// The caller.
void ask(const Request& request, const rose::UserUserService& argument);
call::Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                             q931::ElementList& elements);
call::Verdict write_answer(dss1::Caller& caller, const call::Answer& answer,
                           q931::ElementList& elements);
call::Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                             q931::ElementList& elements);

// The called user.
call::Verdict write_setup(dss1::Callee& callee, const call::Setup& setup,
                          q931::ElementList& elements);
call::Verdict read_progress(dss1::Callee& callee, const q931::Message& message,
                            call::Progress& progress);
call::Verdict read_answer(dss1::Callee& callee, const q931::Message& message, call::Answer& answer);
call::Verdict read_clearing(dss1::AccessLeg& leg, const q931::Message& message,
                            call::Release& release);

// Either user, during the call.
call::Verdict write_mid_call(dss1::AccessLeg& leg, const call::MidCall& signal);
call::Verdict read_message(dss1::AccessLeg& leg, q931::Tei tei, const q931::Message& message);

}  // namespace isdnx::functional::user_to_user
