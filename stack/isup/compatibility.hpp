#pragma once

#include <boost/container/static_vector.hpp>

#include "stack/core/cause.hpp"
#include "stack/isup/message.hpp"

// Q.764 2.9.5: what becomes of messages and parameters that an exchange does not recognise.
namespace isdnx::isup {

// What the exchange is for one call (2.9.5.2).
enum class Node : Octet {
  end,      // type A: the other side of the call is not ISUP, so nothing can be passed on
  gateway,  // type A, between a national and an international trunk
  transit,  // type B
};

// In order of precedence.
enum class Treatment : Octet { pass_on, discard_parameter, discard_message, release };

// Q.763 3.33 and 3.41.
struct Instructions {
  bool for_transit_too = false;
  Treatment treatment = Treatment::pass_on;
  bool notify = false;
  Treatment if_not_passed_on = Treatment::discard_parameter;
};

struct MessageCompatibility {
  static constexpr Code code = Code::message_compatibility;
  Instructions instructions{.if_not_passed_on = Treatment::discard_message};
};

struct ParameterCompatibility {
  static constexpr Code code = Code::parameter_compatibility;
  struct Entry {
    Code code;
    Instructions instructions;
  };
  boost::container::static_vector<Entry, 128> entries;
};

OctetString<1> encode(const MessageCompatibility& compatibility);
bool decode(Octets contents, MessageCompatibility& compatibility);
bool decode(Octets contents, ParameterCompatibility& compatibility);

// Gives instructions to whatever in the message is newer than the Blue Book and has none yet: pass
// it on, or else drop it in silence.
void add_instructions(Message& message);

struct Verdict {
  Treatment treatment = Treatment::pass_on;  // the gravest that any part of the message asks for
  std::optional<Cause> cause;                // for the REL, or else for a CFN if one is due
};

// Also removes the parameters that are to be discarded.
Verdict screen(Message& message, Node node);

}  // namespace isdnx::isup
