#pragma once

#include <optional>

#include "stack/core/cause.hpp"
#include "stack/q931/codec/message.hpp"

namespace isdnx::q931 {

// A message from the user, and what Q.931 5.8.5 to 5.8.7 have to say about its elements.
struct Received {
  Message message;                 // without the elements that are to be ignored
  std::optional<Cause> refusal;    // 96 or 100: only a clearing message may still be acted on
  std::optional<Cause> complaint;  // 99, 100 or 43: act on it, then tell the user

  MessageType type() const { return message.type(); }
  // DISCONNECT, RELEASE or RELEASE COMPLETE.
  bool clears() const;
  // The cause of a clearing message, or 31 if it has none to go by (5.8.6).
  Cause cause() const;
  // What to tell the user in the answer to this clearing message. Only the first message of a
  // clearing must have a cause.
  std::optional<Cause> fault_to_report(bool first) const;
};

Received validate(const Message& message);

}  // namespace isdnx::q931
