#pragma once

#include "services/functional/conversation.hpp"

// EN 300 182-1: advice of charge, for the `etsi` profile.
namespace isdnx::functional::charging {

void ask(const Request& request, const rose::ChargingRequest& argument);

// AOC-S goes in ALERTING, or else in CONNECT.
call::Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                             q931::ElementList& elements);
call::Verdict write_answer(dss1::Caller& caller, const call::Answer& answer,
                           q931::ElementList& elements);
// AOC-D.
call::Verdict write_mid_call(dss1::AccessLeg& leg, const call::MidCall& signal);
// AOC-E.
call::Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& release,
                             q931::ElementList& elements);

}  // namespace isdnx::functional::charging
