#pragma once

#include "services/call/signals.hpp"
#include "services/call/steps.hpp"

namespace isdnx::call {

class Call;
class Leg;

// The named points of a call at which services run. A step may change the signal that it is given.
// One that releases or diverts the call returns `handled`.
struct Points {
  // The call has arrived, with as many digits as it brought.
  Steps<Call&> originating;
  // The number is complete and has a destination. Once a call.
  Steps<Call&> routed;
  // The destination is a subscriber of this exchange. Again after each diversion.
  Steps<Call&> terminating;
  // The copy of the setup that goes to the destination, of whatever kind.
  Steps<Call&, Setup&> offering;
  // The destination has a leg for it, and has yet to respond.
  Steps<Call&> offered;
  Steps<Call&, Progress&> progressing;
  // A subscriber has no channel free, or has refused with cause 17.
  Steps<Call&, Release&> busy;
  // The destination has ended the attempt before the answer in any way, `busy` included.
  Steps<Call&, Release&> refused;
  // A subscriber has been alerting for `no_reply`.
  Steps<Call&> no_reply;
  // The call is active, and the caller has yet to be told.
  Steps<Call&, Answer&> answered;
  // From the given leg, on its way to the other.
  Steps<Call&, Leg&, MidCall&> mid_call;
  // The call has ended, and the parties have yet to be told.
  Steps<Call&, Release&> released;
};

}  // namespace isdnx::call
