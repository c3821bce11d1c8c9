#pragma once

#include <sys/epoll.h>

#include <array>
#include <atomic>
#include <boost/intrusive/list.hpp>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

#include "kernel-shim/descriptor.hpp"

namespace isdnx::hal {

using Clock = std::chrono::steady_clock;

class EventLoop;

using LoopHook =
    boost::intrusive::list_base_hook<boost::intrusive::link_mode<boost::intrusive::auto_unlink>>;
template <class T>
using LoopList = boost::intrusive::list<T, boost::intrusive::constant_time_size<false>>;

// Calls its handler with epoll's events for as long as a descriptor is ready.
class Watch : public LoopHook {
 public:
  Watch(EventLoop& loop, std::function<void(std::uint32_t events)> handler)
      : loop_(loop), handler_(std::move(handler)) {}
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch() { stop(); }

  // Starts watching, or changes the descriptor or the events. False if the kernel refuses.
  bool start(int descriptor, std::uint32_t events = EPOLLIN);
  // Call it before closing the descriptor. Events already collected are not delivered.
  void stop();
  // For a descriptor that was just written to, whose answers are about to trickle in. While the
  // loop is busy they do not wake it: the handler is called with EPOLLIN in a later turn, within
  // `longest_rest`, and must take it well that there may be nothing to read.
  void rest();

  // What a short frame takes on a real D channel.
  static constexpr std::chrono::milliseconds longest_rest{2};

 private:
  friend class EventLoop;
  enum class Mode : std::uint8_t { listening, resting, rested };

  bool control(int operation, int descriptor, std::uint32_t events);

  EventLoop& loop_;
  std::function<void(std::uint32_t)> handler_;
  int descriptor_ = -1;
  std::uint32_t events_ = 0;
  Mode mode_ = Mode::listening;
  Clock::time_point resting_since_;
  Clock::time_point counted_until_;
};

// Any thread rings it, without a lock, and the loop's thread runs its handler in `dispatch`: once,
// however often it rang. Ringing makes a system call only when the loop is asleep.
class Doorbell : public LoopHook {
 public:
  Doorbell(EventLoop& loop, std::function<void()> handler)
      : loop_(loop), handler_(std::move(handler)) {}
  Doorbell(const Doorbell&) = delete;
  Doorbell& operator=(const Doorbell&) = delete;
  // On the loop's thread, or while the loop is not running; nobody may be ringing.
  ~Doorbell();

  void ring();

 private:
  friend class EventLoop;
  EventLoop& loop_;
  std::function<void()> handler_;
  std::atomic<bool> rung_ = false;
  Doorbell* next_ = nullptr;
};

// Work put off until the loop is about to sleep, so that all of one turn's output leaves together.
// The latest goes first: a message that is passed on matters more than the reply to its sender.
class Chore : public LoopHook {
 public:
  Chore(EventLoop& loop, std::function<void()> handler)
      : loop_(loop), handler_(std::move(handler)) {}
  Chore(const Chore&) = delete;
  Chore& operator=(const Chore&) = delete;

  void schedule();

 private:
  friend class EventLoop;
  EventLoop& loop_;
  std::function<void()> handler_;
};

// One thread's loop. Waiting and dispatching are apart so that the owner can set its clock between:
//
//   while (running) {
//     loop.wait(timers.next_deadline());
//     timers.advance(Clock::now());
//     loop.dispatch();
//   }
class EventLoop {
 public:
  EventLoop();
  EventLoop(const EventLoop&) = delete;
  EventLoop& operator=(const EventLoop&) = delete;

  // Does the chores, then sleeps until a descriptor is ready, a bell rings or the deadline comes.
  // It may also return at the deadline of an earlier wait.
  void wait(std::optional<Clock::time_point> deadline);
  // Runs the handlers of what `wait` found.
  void dispatch();

 private:
  friend class Watch;
  friend class Doorbell;
  friend class Chore;

  bool wake_by(std::optional<Clock::time_point> deadline);
  bool count_write(Watch& watch);
  bool has_rested() const;
  void wake_rested();
  void collect_bells();

  shim::Descriptor epoll_;
  shim::Descriptor wakeup_;
  shim::Descriptor alarm_;
  Clock::time_point alarm_time_;
  std::array<epoll_event, 128> events_{};
  int ready_ = 0;
  Clock::time_point now_;  // when the present wait began
  Clock::time_point window_end_;
  unsigned active_ = 0;  // watches written to in the window
  bool busy_ = false;    // in the one before
  bool turn_of_rested_ = false;
  LoopList<Watch> resting_;  // oldest first
  LoopList<Watch> rested_;   // they listen again, unless this turn writes to them
  LoopList<Chore> chores_;
  LoopList<Doorbell> bells_;
  std::atomic<Doorbell*> rung_ = nullptr;  // a stack that any thread pushes on
  std::atomic<bool> asleep_ = false;
};

}  // namespace isdnx::hal
