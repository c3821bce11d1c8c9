#pragma once

#include <atomic>
#include <boost/lockfree/spsc_queue.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

#include "hal/event_loop.hpp"

namespace isdnx::hal {

// A bounded queue from one thread to the thread of an event loop, which is woken only if it sleeps.
// Values are copied in, and destroyed by the consumer: pass large things by pointer.
template <class T>
class Mailbox {
 public:
  Mailbox(EventLoop& consumer, std::size_t capacity, std::function<void(T&)> handler)
      : queue_(capacity), handler_(std::move(handler)), bell_(consumer, [this] { take_turn(); }) {}

  // For the producer. False, and counted, when the queue is full.
  bool post(const T& value) {
    if (!queue_.push(value)) {
      refused_.fetch_add(1, std::memory_order_relaxed);
      return false;
    }
    bell_.ring();
    return true;
  }

  std::uint64_t refused() const { return refused_.load(std::memory_order_relaxed); }

  // For the consumer: handles all that is queued now, as before stopping.
  void drain() {
    queue_.consume_all([this](T& value) { handler_(value); });
  }

 private:
  static constexpr int per_turn = 64;

  void take_turn() {
    for (int taken = 0; taken < per_turn; ++taken) {
      if (!queue_.consume_one([this](T& value) { handler_(value); })) {
        return;
      }
    }
    bell_.ring();
  }

  boost::lockfree::spsc_queue<T> queue_;
  std::function<void(T&)> handler_;
  std::atomic<std::uint64_t> refused_ = 0;
  Doorbell bell_;
};

}  // namespace isdnx::hal
