#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <vector>

#include "stack/core/time.hpp"

namespace isdnx::terminal {

inline Instant now() { return std::chrono::steady_clock::now(); }

class Loop;

// Something that a loop serves for as long as it lives. Never destroy one from a callback.
class Source {
 public:
  explicit Source(Loop& loop);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;
  virtual ~Source();

 private:
  friend class Loop;

  // Negative: there is nothing to read.
  virtual int descriptor() const = 0;
  virtual void handle_readable() = 0;
  // Does what is due, and says when there will be more.
  virtual std::optional<Duration> handle_time() = 0;

  Loop& loop_;
};

// Runs terminals and their B channels on the calling thread, and only while it is asked to.
class Loop {
 public:
  // False if `limit` passes first. `done` is also asked every few milliseconds, so it may look at
  // things outside the loop, and may run the loop itself.
  bool run_until(const std::function<bool()>& done, Duration limit);
  void run_for(Duration time);
  // Waits for at most `limit`, and serves what is ready.
  void step(Duration limit);

 private:
  friend class Source;

  std::vector<Source*> sources_;
};

}  // namespace isdnx::terminal
