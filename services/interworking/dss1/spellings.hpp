#pragma once

#include "services/call/notices.hpp"
#include "services/call/signals.hpp"
#include "services/call/steps.hpp"
#include "stack/q931/ports.hpp"

namespace isdnx::dss1 {

class Access;
class AccessLeg;
class Callee;
class Caller;

// What one SETUP or INFORMATION adds to the number, in either element that can carry digits.
struct Dialling {
  Digits called;
  Digits keypad;
  bool complete = false;  // Sending complete, or T302 has run out
};

// The points at which the stimulus and functional protocols read requests from the user's messages,
// and write into the network's. The legs themselves know only the basic call.
struct Spellings {
  template <class... Arguments>
  using Steps = call::Steps<Arguments...>;
  using Message = q931::Message;
  using Elements = q931::ElementList;

  // Before the call starts, whose setup they may change. A step that handles either one must answer
  // the SETUP itself. What `read_dialling` leaves is dialled.
  Steps<Caller&, const Message&> read_setup;
  Steps<Caller&, Dialling&> read_dialling;
  // Every message of `CallListener::on_message`, before the leg itself looks at it.
  Steps<AccessLeg&, q931::Tei, const Message&> read_message;
  Steps<Callee&, const Message&, call::Progress&> read_progress;
  Steps<Callee&, const Message&, call::Answer&> read_answer;
  Steps<AccessLeg&, const Message&, call::Release&> read_clearing;

  Steps<Callee&, const call::Setup&, Elements&> write_setup;
  Steps<Caller&, const call::Progress&, Elements&> write_progress;
  Steps<Caller&, const call::Answer&, Elements&> write_answer;
  // The network's first clearing message, whoever began the clearing.
  Steps<AccessLeg&, const call::Release&, Elements&> write_clearing;
  // A step sends a message of its own.
  Steps<AccessLeg&, const call::MidCall&> write_mid_call;

  // Signalling without a call: REGISTER or REGISTRO NACIONAL, and the dummy call reference.
  Steps<Access&, q931::Registration&, const Message&> read_register;
  Steps<Access&, q931::Tei, const Message&> read_facility;
  Steps<Access&, const call::Notice&> write_notice;
};

}  // namespace isdnx::dss1
