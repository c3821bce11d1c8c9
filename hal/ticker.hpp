#pragma once

#include <chrono>
#include <cstdint>
#include <functional>

#include "hal/event_loop.hpp"

namespace isdnx::hal {

// A beat that does not drift. The handler is told how many periods have passed since it last ran.
class Ticker {
 public:
  Ticker(EventLoop& loop, std::chrono::milliseconds period,
         std::function<void(std::uint64_t periods)> handler);

  // Starting one that runs keeps its phase.
  void run(bool running);

 private:
  void expire();

  std::chrono::milliseconds period_;
  std::function<void(std::uint64_t)> handler_;
  shim::Descriptor timer_;
  Watch watch_;
  bool running_ = false;
};

}  // namespace isdnx::hal
