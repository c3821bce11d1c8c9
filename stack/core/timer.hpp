#pragma once

#include <boost/intrusive/set_hook.hpp>
#include <compare>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "stack/core/time.hpp"

namespace isdnx {

class TimerQueue;

// A member of whatever it times, and stops when its owner dies. The handler may destroy the owner.
class Timer {
 public:
  // Capture no more than two pointers, so that `on_expiry` needs no allocation.
  Timer(TimerQueue& queue, std::function<void()> on_expiry)
      : queue_{queue}, on_expiry_{std::move(on_expiry)} {}
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;

  // Each restarts a running timer. A zero duration means: once the present event is handled.
  void start(Duration duration);
  void start_at(Instant deadline);
  void stop() { running_ = false; }

  bool running() const { return running_; }
  Instant deadline() const { return due_.time; }

 private:
  friend TimerQueue;
  using Hook =
      boost::intrusive::set_member_hook<boost::intrusive::link_mode<boost::intrusive::auto_unlink>>;

  // When it fires, and its place among those that fire then.
  struct Turn {
    Instant time;
    std::uint64_t order = 0;

    auto operator<=>(const Turn&) const = default;  // NOLINT(modernize-use-nullptr): no pointer
  };

  Hook hook_;
  Turn filed_;  // its place in the queue, never after `due_`
  Turn due_;
  bool running_ = false;
  TimerQueue& queue_;
  std::function<void()> on_expiry_;
};

// The stack's only notion of time. The daemon feeds it from the clock, and tests step it.
class TimerQueue {
 public:
  explicit TimerQueue(Instant start = {});
  ~TimerQueue();

  Instant now() const { return now_; }

  // The calendar time at `now()`, for records and the date element. It can jump; `now()` cannot.
  WallTime wall_time() const { return wall_epoch_ + now_.time_since_epoch(); }
  void set_wall_time(WallTime time) { wall_epoch_ = time - now_.time_since_epoch(); }

  // Fires all that is due by `time`, earliest first and otherwise in the order of starting.
  // During a handler, `now()` is that timer's deadline, so a chain of timers does not drift.
  void advance_to(Instant time);

  // Nothing is due before it, though nothing need be due then either.
  std::optional<Instant> next_deadline() const;
  std::size_t running() const;

 private:
  friend Timer;
  struct Pending;

  void file(Timer& timer);

  std::unique_ptr<Pending> pending_;
  Instant now_;
  WallTime wall_epoch_;
};

}  // namespace isdnx
