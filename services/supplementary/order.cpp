// The order of the services at each point of a call is the rule of how they interact.

#include "services/supplementary/order.hpp"

#include "services/supplementary/call_waiting.hpp"
#include "services/supplementary/charging.hpp"
#include "services/supplementary/cug.hpp"
#include "services/supplementary/diversion.hpp"
#include "services/supplementary/diversion_notices.hpp"
#include "services/supplementary/hotline.hpp"
#include "services/supplementary/identification.hpp"
#include "services/supplementary/mcid_request.hpp"
#include "services/supplementary/user_to_user.hpp"
#include "services/voicemail/incoming_calls.hpp"

namespace isdnx::supplementary {
namespace {

using call::Call;
using call::Step;

constexpr Step<Call&> originating[] = {
    identification::screen_caller,
    hotline::supply_number,
};

constexpr Step<Call&> routed[] = {
    cug::check_caller,
    user_to_user::check_caller,
    voicemail::remind_caller,
};

constexpr Step<Call&> terminating[] = {
    cug::check_callee,
    diversion::forward_unconditionally,
};

constexpr Step<Call&, call::Setup&> offering[] = {
    mcid::request_identity,         cug::check_trunk,           identification::present_caller,
    diversion::present_redirection, user_to_user::check_callee, call_waiting::permit,
};

constexpr Step<Call&> offered[] = {
    diversion::warn_early,
    voicemail::limit_waiting,
};

constexpr Step<Call&, call::Progress&> progressing[] = {
    user_to_user::note_progress,
    call_waiting::tell_caller,
    diversion::follow_progress,
};

// A call that can wait has not met a busy user.
constexpr Step<Call&, call::Release&> busy[] = {
    diversion::forward_on_busy,
    voicemail::take_on_busy,
};

constexpr Step<Call&> no_reply[] = {
    diversion::forward_on_no_reply,
    voicemail::take_on_no_reply,
};

constexpr Step<Call&, call::Release&> refused[] = {
    voicemail::take_on_refusal,
    call_waiting::report_rejection,
};

constexpr Step<Call&, call::Answer&> answered[] = {
    identification::screen_connected, diversion::follow_answer, identification::present_connected,
    voicemail::withhold_connected,    user_to_user::agree,      charging::start_advice,
};

constexpr Step<Call&, call::Leg&, call::MidCall&> mid_call[] = {
    mcid::take_identity,
    user_to_user::transfer,
};

constexpr Step<Call&, call::Release&> released[] = {
    cug::explain_failure,
    user_to_user::limit_release,
};

}  // namespace

const call::Points order{
    .originating = originating,
    .routed = routed,
    .terminating = terminating,
    .offering = offering,
    .offered = offered,
    .progressing = progressing,
    .busy = busy,
    .refused = refused,
    .no_reply = no_reply,
    .answered = answered,
    .mid_call = mid_call,
    .released = released,
};

}  // namespace isdnx::supplementary
