#pragma once

#include <optional>

#include "stack/core/environment.hpp"
#include "stack/q931/access.hpp"
#include "stack/q931/counters.hpp"
#include "stack/q931/ports.hpp"
#include "stack/q931/validation.hpp"

namespace isdnx::q931 {

// The other end of a call reference.
struct Peer {
  Tei tei = 0;
  CallReference reference;

  bool operator==(const Peer&) const = default;
};

// A cause that arises here, with the element or message type that it is about.
Cause local_cause(CauseValue value, Octets diagnostics = {});
// Q.850 table 1: cause 102 names the timer by its three digits.
Cause expiry_of(const TimerSpec& timer);

// What the procedures of one interface share: its settings, its counters, and the way to send.
class Line {
 public:
  Line(Environment& world, const Logger& subject, const Access& kind, DataLink& link)
      : environment{world}, logger{subject}, access{kind}, link_{link} {}

  // The procedure's `own` elements have the first claim on the room in the message.
  void send(const Peer& peer, MessageType type, ElementList own = {},
            const ElementList& extra = {});
  void send_cause(const Peer& peer, MessageType type, const std::optional<Cause>& cause,
                  const ElementList& extra = {});
  void send_status(const Peer& peer, State state, const Cause& cause);
  // Q.931 5.8.4.
  void report_unexpected(const Peer& peer, State state, MessageType type);
  // Q.931 5.8.6: if the message is not to be acted on, says so with STATUS.
  bool refuses(const Peer& peer, State state, const Received& received);
  // Q.931 5.8.7: after acting on the message, reports the elements that were ignored.
  void complain(const Peer& peer, State state, const Received& received);
  // Q.931 5.8.3.2.
  void answer_unknown_reference(Tei tei, const Received& received);

  // The element that names `channels` in the coding of this interface.
  ChannelId naming(ChannelSet channels) const;
  CallReference own_reference(std::uint16_t value) const;
  Logger logger_for(const Peer& peer) const;
  void start(Timer& timer, const TimerSpec& spec) const {
    timer.start(environment.durations[spec]);
  }

  // Asks for the data link, unless layer 1 is down.
  void establish(Tei tei);

  Environment& environment;
  const Logger logger;
  const Access access;
  Options options;
  InterfaceCounters counters;
  bool layer1_up = false;

 private:
  DataLink& link_;
};

}  // namespace isdnx::q931
