#pragma once

#include "services/call/signals.hpp"
#include "stack/isup/message.hpp"
#include "stack/isup/values.hpp"

// A message that leaves on a trunk starts as the one that came in, if one did, and only what the
// call's typed values say otherwise is written over. So the rest passes as it came (Q.764 2.9.5).
namespace isdnx::isup {

call::Transit transit_of(const Message& message);
// Of type 0 and empty, if the signal did not come from a trunk.
Message message_in(const call::Transit& transit);
// The same, as a message of this type.
Message carried(MessageType type, const call::Transit& transit);

AccessTransport access_transport_in(const Message& message);
// Leaves the parameter as it is, unknown elements and all, if it already says this.
void write(Message& message, const AccessTransport& transport);

UserInformation user_information_in(const Message& message);
void write(Message& message, const UserInformation& information);

// Sets the indicators, or removes them if they are all zero.
template <class Indicators>
void write_unless_zero(Message& message, const Indicators& indicators) {
  message.parameters.remove(Indicators::code);
  if (encode(indicators)[0] != 0) {
    message.parameters.add(indicators);
  }
}

call::Notifications notifications_in(const Message& message);

}  // namespace isdnx::isup
