#pragma once

#include "services/call/notices.hpp"
#include "services/functional/conversation.hpp"

// EN 300 207-1 9.2 and 10: one diverted call, at each of the three users.
namespace isdnx::functional::diversion {

// The served user.
void deflect(const Request& request, const rose::CallDeflection& deflection);
void reroute(const Request& request, const rose::CallRerouteing& rerouteing);
call::Verdict write_notice(dss1::Access& access, const call::Notice& notice);

// A PBX that diverts by itself.
void note_private_diversion(const Request& request, const rose::DivertingLegInformation1& leg);
void note_earlier_diversions(const Request& request, const rose::DivertingLegInformation2& leg);
void note_presentation(const Request& request, const rose::DivertingLegInformation3& leg);
call::Verdict read_progress(dss1::Callee& callee, const q931::Message& message,
                            call::Progress& progress);
call::Verdict read_answer(dss1::Callee& callee, const q931::Message& message, call::Answer& answer);

// The new destination.
call::Verdict write_setup(dss1::Callee& callee, const call::Setup& setup,
                          q931::ElementList& elements);

// The caller.
call::Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                             q931::ElementList& elements);
call::Verdict write_answer(dss1::Caller& caller, const call::Answer& answer,
                           q931::ElementList& elements);

}  // namespace isdnx::functional::diversion
