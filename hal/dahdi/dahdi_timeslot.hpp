#pragma once

#include <cstdint>
#include <optional>

#include "hal/event_loop.hpp"
#include "hal/media/timeslot.hpp"
#include "kernel-shim/channel.hpp"

namespace isdnx::hal {

// A B channel of a card. It stays open with its span, and is read only while somebody listens.
class DahdiTimeslot final : public Timeslot {
 public:
  DahdiTimeslot(EventLoop& loop, Law law, Listener& listener);

  void adopt(shim::Channel channel);
  void release();

  std::size_t write(Audio audio) override;
  void catch_up() override;
  void want_input(bool wanted) override;
  void discard_output() override;
  int kernel_channel() const override;
  bool delegate(const KernelRoute& route) override;

 private:
  void handle(std::uint32_t events);
  void update_watch();

  const Law law_;
  Listener& listener_;
  std::optional<shim::Channel> channel_;
  Watch watch_;
  bool reading_ = false;
  bool blocked_ = false;
  bool written_ = false;

  // What the kernel is doing now.
  int mode_ = DAHDI_CONF_NORMAL;
  int source_ = 0;
  std::optional<Tone> tone_;
};

}  // namespace isdnx::hal
