#pragma once

#include <functional>
#include <initializer_list>

#include "hal/event_loop.hpp"

namespace isdnx::daemon {

// Before any thread starts, so that signals arrive only through a SignalWatch.
void block_signals();

// A virtual E1 takes 31 descriptors, and the usual limit is 1,024.
void raise_open_file_limit();

// For the calling thread, and not for those that it starts. False where it is not allowed.
bool take_realtime_priority(unsigned priority);

// Reading a large file leaves much more memory behind than its settings take.
void return_free_memory();

class SignalWatch {
 public:
  SignalWatch(hal::EventLoop& loop, std::initializer_list<int> signals,
              std::function<void()> handler);

 private:
  shim::Descriptor descriptor_;
  std::function<void()> handler_;
  hal::Watch watch_;
};

}  // namespace isdnx::daemon
