#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "hal/back_end.hpp"
#include "hal/dahdi/dahdi_port.hpp"
#include "hal/dahdi/dahdi_timeslot.hpp"
#include "hal/ticker.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

// A card's span. On the thread `cards`, where a slow driver delays no call, it looks for the span
// every second until it can open all its channels, and again whenever the span is removed.
class DahdiBackEnd final : public BackEnd {
 public:
  DahdiBackEnd(const SpanDescription& span, Worker& cards, Worker& media);

  std::unique_ptr<Timeslot> make_timeslot(EventLoop& loop, unsigned number,
                                          Timeslot::Listener& listener) override;
  std::unique_ptr<Port> make_port(EventLoop& loop, Pump& pump) override;

  void start() override;
  void stop() override;
  void wake() override { wake_bell_->ring(); }
  void add_to(SpanStatus& status) const override;

 private:
  void keep_open();
  DahdiPort::Opening open_channels();
  void activate();

  const SpanDescription span_;
  const unsigned number_;
  Worker& cards_;
  Worker& media_;
  DahdiPort* port_ = nullptr;
  std::map<unsigned, DahdiTimeslot*> timeslots_;

  std::unique_ptr<Ticker> ticker_;
  std::unique_ptr<Doorbell> wake_bell_;
  std::string last_advice_;
  Clock::time_point next_activation_;
};

}  // namespace isdnx::hal
