#pragma once

#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "hal/event_loop.hpp"

namespace isdnx::hal {

// A thread that runs an event loop, and the jobs it is given, in order. Giving it a job takes a
// lock and allocates, so the signalling thread does that only to open and close spans.
class Worker {
 public:
  explicit Worker(const char* name, int realtime_priority = 0);
  // Finishes the jobs already given.
  ~Worker();

  EventLoop& loop() { return loop_; }

  void post(std::function<void()> job);
  // Waits for the job, and throws what it throws.
  void call(const std::function<void()>& job);

 private:
  void run_jobs();

  EventLoop loop_;
  Doorbell bell_{loop_, [this] { run_jobs(); }};
  std::mutex mutex_;
  std::vector<std::function<void()>> jobs_;
  bool running_ = true;
  std::thread thread_;
};

}  // namespace isdnx::hal
