#include "services/interworking/dss1/waiting_call.hpp"

#include "services/interworking/dss1/access_leg.hpp"

namespace isdnx::dss1 {

void WaitingCall::set_alerting(const AccessLeg& leg, q931::Tei tei, bool alerting) {
  if (&leg == leg_) {
    alerting_[tei] = alerting;
    place_tone();
  }
}

void WaitingCall::end(const AccessLeg& leg) {
  if (&leg == leg_) {
    leg_ = nullptr;
    alerting_.reset();
  }
  place_tone();
}

// A tone would corrupt data or a fax.
bool WaitingCall::hears_tone(const AccessLeg* user) const {
  return user != nullptr && user->channel() != nullptr &&
         user->signalling().state() == q931::State::active && alerting_[user->signalling().tei()] &&
         user->call().basic_services().contains(settings::BasicService::telephony);
}

void WaitingCall::place_tone() {
  if (alerting_.none() && mixing_.none()) {
    return;
  }
  for (q931::Timeslot timeslot = 1; timeslot < mixing_.size(); ++timeslot) {
    if (hears_tone(access_.user_of(timeslot)) == mixing_[timeslot]) {
      continue;
    }
    hal::BChannel& channel = access_.span().b_channel(timeslot);
    if (mixing_.flip(timeslot)[timeslot]) {
      channel.mix(hal::Tone::call_waiting);
    } else {
      channel.stop_mixing();
    }
  }
}

}  // namespace isdnx::dss1
