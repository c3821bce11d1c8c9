// The order of the services at each point of a call is the rule of how they interact.

#include "services/supplementary/order.hpp"

#include "services/supplementary/call_waiting.hpp"
#include "services/supplementary/charging.hpp"
#include "services/supplementary/hotline.hpp"
#include "services/supplementary/identification.hpp"
#include "services/supplementary/user_to_user.hpp"

namespace isdnx::supplementary {
namespace {

using call::Call;
using call::Step;

constexpr Step<Call&> originating[] = {
    identification::screen_caller,
    hotline::supply_number,
};

constexpr Step<Call&> routed[] = {
    user_to_user::check_caller,
};

constexpr Step<Call&, call::Setup&> offering[] = {
    identification::present_caller,
    user_to_user::check_callee,
    call_waiting::permit,
};

constexpr Step<Call&, call::Progress&> progressing[] = {
    user_to_user::note_progress,
    call_waiting::tell_caller,
};

constexpr Step<Call&, call::Release&> refused[] = {
    call_waiting::report_rejection,
};

constexpr Step<Call&, call::Answer&> answered[] = {
    identification::screen_connected,
    identification::present_connected,
    user_to_user::agree,
    charging::start_advice,
};

constexpr Step<Call&, call::Leg&, call::MidCall&> mid_call[] = {
    user_to_user::transfer,
};

constexpr Step<Call&, call::Release&> released[] = {
    user_to_user::limit_release,
};

}  // namespace

const call::Points order{
    .originating = originating,
    .routed = routed,
    .offering = offering,
    .progressing = progressing,
    .refused = refused,
    .answered = answered,
    .mid_call = mid_call,
    .released = released,
};

}  // namespace isdnx::supplementary
