#pragma once

#include <memory>

#include "stack/core/environment.hpp"
#include "stack/lapd/primitives.hpp"
#include "stack/lapd/status.hpp"

namespace isdnx::lapd {

// The network side of Q.921 on one D channel. It starts with layer 1 down.
class Entity {
 public:
  Entity(Environment& environment, const Logger& logger, Access access, Physical& physical,
         Listener& listener);
  ~Entity();

  void handle_layer1(Layer1 state);
  // One frame, without flags and FCS.
  void handle_frame(Octets frame);

  // DL-DATA request. A link that is not established is established first, and an idle line is
  // activated; if that fails, `on_released` follows. False if the message was not taken: the TEI
  // is not assigned, layer 1 is down, the message is too long or the queue is full.
  bool send(Tei tei, Octets message);
  // DL-UNIT DATA request to all terminals. False as for `send`.
  bool broadcast(Octets message);
  // DL-ESTABLISH request: `on_established` or `on_released` follows, the latter never sooner than
  // the far end has answered or T200 has run. Does nothing to an established link. False, and
  // nothing follows, if the TEI is not assigned.
  bool establish(Tei tei);
  // DL-RELEASE request: `on_released` follows unless the link is already released. A point-to-point
  // link is then established anew.
  void release(Tei tei);
  // Q.921 5.3.4, for the operator: the terminal is told to give up its TEI, and its link ends.
  // False unless this is a bus and the TEI is in use.
  bool remove(Tei tei);

  // Whether layer 3 was last told `on_established`.
  bool is_established(Tei tei) const;
  Status status() const;

 private:
  class Multiplexer;
  std::unique_ptr<Multiplexer> multiplexer_;
};

}  // namespace isdnx::lapd
