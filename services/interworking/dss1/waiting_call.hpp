#pragma once

#include <bitset>

#include "stack/q931/codec/channel_id.hpp"
#include "stack/q931/ports.hpp"

namespace isdnx::dss1 {

class Access;
class AccessLeg;

// ITE-CD-005 9.1.1.1: the one call that may be offered on an access without a channel, and the tone
// in the active calls of the terminals that alert for it.
class WaitingCall {
 public:
  explicit WaitingCall(Access& access) : access_{access} {}

  bool has_room() const { return leg_ == nullptr; }
  void begin(const AccessLeg& leg) { leg_ = &leg; }

  // Any leg of the access may report these.
  void set_alerting(const AccessLeg& leg, q931::Tei tei, bool alerting);
  void end(const AccessLeg& leg);
  // After a call of the access has changed its state or channel.
  void place_tone();

 private:
  bool hears_tone(const AccessLeg* user) const;

  Access& access_;
  const AccessLeg* leg_ = nullptr;
  std::bitset<q931::all_terminals + 1> alerting_;
  q931::ChannelSet mixing_;
};

}  // namespace isdnx::dss1
