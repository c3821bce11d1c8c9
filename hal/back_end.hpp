#pragma once

#include <memory>

#include "hal/line.hpp"
#include "hal/media/timeslot.hpp"
#include "hal/pump/pump.hpp"

namespace isdnx::hal {

// What a span is made of: sockets or a card.
class BackEnd {
 public:
  virtual ~BackEnd() = default;

  // Each of these is called on the thread of the loop that it is given.
  virtual std::unique_ptr<Timeslot> make_timeslot(EventLoop& loop, unsigned number,
                                                  Timeslot::Listener& listener) = 0;
  virtual std::unique_ptr<Port> make_port(EventLoop& loop, Pump& pump) = 0;

  // The rest is for the signalling thread, and for a back end that has a card. The port and the
  // timeslots exist from before `start` until after `stop`.
  virtual void start() {}
  virtual void stop() {}
  virtual void wake() {}
  virtual void add_to(SpanStatus& /*status*/) const {}
};

}  // namespace isdnx::hal
