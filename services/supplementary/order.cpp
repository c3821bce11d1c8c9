// The order of the services at each point of a call is the rule of how they interact.

#include "services/supplementary/order.hpp"

#include "services/supplementary/identification.hpp"

namespace isdnx::supplementary {
namespace {

using call::Call;
using call::Step;

constexpr Step<Call&> originating[] = {
    identification::screen_caller,
};

constexpr Step<Call&, call::Setup&> offering[] = {
    identification::present_caller,
};

constexpr Step<Call&, call::Answer&> answered[] = {
    identification::screen_connected,
    identification::present_connected,
};

}  // namespace

const call::Points order{
    .originating = originating,
    .offering = offering,
    .answered = answered,
};

}  // namespace isdnx::supplementary
