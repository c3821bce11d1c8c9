#pragma once

#include "tools/terminal/libpri.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::terminal {

// Applies libpri's events to a terminal and its calls.
class Terminal::Dispatcher {
 public:
  explicit Dispatcher(Terminal& terminal) : terminal_{terminal} {}

  void dispatch(const pri_event& event);

 private:
  template <class Details, class Update>
  void apply(const Details& details, Event event, const Update& update);

  void handle_offer(const pri_event_ring& ring);
  void handle_progress(const pri_event& event);
  void handle_hold(const pri_event& event);
  void handle_information(const pri_event& event);
  void handle_clearing(const pri_event_hangup& hangup);
  CallPtr find(q931_call* handle) const;

  Terminal& terminal_;
};

}  // namespace isdnx::terminal
