#pragma once

#include <cstdint>
#include <filesystem>

#include "hal/media/timeslot.hpp"
#include "hal/span_counters.hpp"
#include "hal/virtual/socket.hpp"

namespace isdnx::hal {

// A B channel of a virtual span: a socket with one client. What the client sends is always read,
// so that none of it can be heard later.
class VirtualTimeslot final : public Timeslot {
 public:
  VirtualTimeslot(EventLoop& loop, const std::filesystem::path& path, SpanCounters& counters,
                  Listener& listener);

  std::size_t write(Audio audio) override;
  void catch_up() override;

 private:
  void admit();
  void handle(std::uint32_t events);
  bool read(bool hung_up);
  void update_watch();
  void part();

  SpanCounters& counters_;
  Listener& listener_;
  ListeningSocket socket_;
  shim::Descriptor client_;
  Watch watch_;
  bool reading_ = false;  // a client may shut down its sending and go on listening
  bool blocked_ = false;
};

}  // namespace isdnx::hal
