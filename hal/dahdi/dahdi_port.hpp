#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string>

#include "hal/mailbox.hpp"
#include "hal/pump/pump.hpp"
#include "hal/ticker.hpp"
#include "kernel-shim/channel.hpp"

namespace isdnx::hal {

// The D channel of a card's span, in dchan, hardhdlc or mtp2 mode.
class DahdiPort final : public Port {
 public:
  // An open channel, or why there is none.
  struct Opening {
    std::shared_ptr<shim::Channel> channel;
    bool emulate_mtp2 = false;  // do what the driver's mtp2 mode would
    std::string advice;
  };

  DahdiPort(EventLoop& loop, Pump& pump, SpanType type);

  // For one other thread.
  bool needs_channel() const { return needs_channel_; }
  bool offer(const Opening& opening);

  void transmit() override;
  void resume() override;

 private:
  void adopt(Opening& opening);
  void lose();
  void handle(std::uint32_t events);
  void take_events();
  void read_alarms();
  void receive();
  bool is_repeat(Frame frame);
  bool write_current();
  void fill_in();
  void update_watch();

  Pump& pump_;
  const SpanType type_;
  std::atomic<bool> needs_channel_ = true;
  Mailbox<Opening> openings_;
  std::shared_ptr<shim::Channel> channel_;
  Watch watch_;
  bool paused_ = false;

  // Kept after it has been written, for MTP2 to repeat.
  Pump::Outgoing::Record current_;
  bool current_waits_ = false;

  bool emulate_mtp2_ = false;
  Pump::Outgoing::Record last_received_;
  Ticker fill_ticker_;
};

}  // namespace isdnx::hal
