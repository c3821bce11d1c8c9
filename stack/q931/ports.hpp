#pragma once

#include "stack/core/cause.hpp"
#include "stack/q931/codec/element_list.hpp"

// What an interface needs of its neighbours. A listener may make requests from within `on_*`, and
// no request calls a listener before it returns. A Message is valid only during the call.
namespace isdnx::q931 {

class Call;
class Registration;

using Tei = Octet;
inline constexpr Tei all_terminals = 127;

// Layer 2, on SAPI 0. None of these may call the interface back before it returns.
class DataLink {
 public:
  virtual ~DataLink() = default;

  virtual void establish(Tei tei) = 0;
  // Must queue the message while the link is being established.
  virtual void send(Tei tei, Octets message) = 0;
  virtual void broadcast(Octets message) = 0;
};

// Why a call ends, when the upper layer did not ask for it.
struct Clearing {
  Cause cause;  // for the other party
  // The user's clearing message; on a bus, the best refusal. Null after a timer or a failure.
  const Message* message = nullptr;
};

// The upper layer of one call. It must live until `on_gone`.
class CallListener {
 public:
  virtual ~CallListener() = default;

  // A valid message, after the call has changed state, with its faulty optional elements hidden:
  // SETUP ACKNOWLEDGE, CALL PROCEEDING, ALERTING (on a bus the first of each), CONNECT (already
  // acknowledged), PROGRESS, INFORMATION, NOTIFY, FACILITY, USER INFORMATION or CONGESTION CONTROL.
  // HOLD and RETRIEVE come here too, and wait for `Call::hold`, `retrieve` or `refuse`.
  // INFORMATION and FACILITY still come after `Call::disconnect`, until the user releases.
  virtual void on_message(Tei tei, const Message& message) = 0;

  // The other party must be cleared. Comes once, and never after `disconnect` or `release`.
  // Whatever is added to `reply` goes in the network's first clearing message, if there is one to
  // send, and in its repeats.
  virtual void on_cleared(const Clearing& clearing, ElementList& reply) = 0;

  // `Call::channel()` is no longer what it was at `on_setup`, `offer` or the last notice. A request
  // changes the channel at once but this notice comes later, when another call may have it: so stop
  // using the channel when you call `hold`, `release`, or `disconnect` without a tone.
  virtual void on_channel_changed() = 0;

  // The last notice. The Call is destroyed when it returns.
  virtual void on_gone() = 0;

  // T302 ran out. Unless the listener now moves the call on, it is cleared with cause 28.
  virtual void on_dialling_timeout() {}

  // RELEASE has followed the network's DISCONNECT, so any tone must stop (5.3.4.1). Not after
  // `Call::release`.
  virtual void on_tone_over() {}

  // A terminal sent ALERTING: every one on a bus, each before any `on_message` for it.
  virtual void on_terminal_alerting(Tei /*tei*/) {}
  // A terminal on a bus that had responded dropped out of the offer, which goes on.
  virtual void on_terminal_left(Tei /*tei*/) {}

  // Q.931 5.6. Each comes after the acknowledgement. A suspended call keeps its channel, and
  // sends nothing.
  virtual void on_suspended() {}
  virtual void on_resumed() {}
};

// The upper layer of one call-independent call reference. It must live until `on_gone`.
class RegistrationListener {
 public:
  virtual ~RegistrationListener() = default;

  // FACILITY or INFORMATION.
  virtual void on_message(const Message& message) = 0;
  // Either side ended it. The Registration is destroyed when this returns.
  virtual void on_gone() = 0;
};

class InterfaceListener {
 public:
  virtual ~InterfaceListener() = default;

  // A valid SETUP. The call is in N1 and has its channel. Either `attach` a listener and answer,
  // now or later, or `disconnect` now; a call left with neither is refused with cause 41.
  virtual void on_setup(Call& call, const Message& setup) = 0;

  // REGISTER, or a type in `Options::register_types`. Either `attach` a listener or end it now; one
  // left with neither is released with cause 29.
  virtual void on_register(Registration& registration, const Message& message) = 0;

  // FACILITY on the dummy call reference.
  virtual void on_facility(Tei tei, const Message& message) = 0;

  // The user restarted these channels, and their calls have been cleared. Return false if they are
  // not idle yet, and call `Interface::complete_restart` within T317.
  virtual bool on_restart(ChannelSet /*channels*/) { return true; }
};

}  // namespace isdnx::q931
