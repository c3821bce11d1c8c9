#pragma once

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// User-to-user services 1 and 3: ITE-CD-005 13.
//
// A spelling puts the caller's request in Setup::uus1 or uus3, passes on what the offered setup
// still asks for, and puts the called user's reply in Progress::uus1, Answer::uus1 or uus3. The
// answer that reaches the caller says `provided` or `refused` for each request. A call that
// requires what it cannot have is released: with cause 50 if the caller has no subscription, 29 if
// the called user refuses, and otherwise 69.
namespace isdnx::supplementary::user_to_user {

call::Verdict check_caller(call::Call& call);
call::Verdict check_callee(call::Call& call, call::Setup& offered);
call::Verdict note_progress(call::Call& call, call::Progress& progress);
call::Verdict agree(call::Call& call, call::Answer& answer);
// Service 3, with its congestion control in both directions. A UusRequest during the call always
// gets a UusAnswer: `none` if the network refuses, or the other user says nothing.
call::Verdict transfer(call::Call& call, call::Leg& from, call::MidCall& signal);
call::Verdict limit_release(call::Call& call, call::Release& release);

}  // namespace isdnx::supplementary::user_to_user
