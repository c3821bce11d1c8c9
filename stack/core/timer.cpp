#include "stack/core/timer.hpp"

#include <algorithm>
#include <boost/intrusive/set.hpp>
#include <utility>

namespace isdnx {

struct TimerQueue::Pending {
  struct PlaceOf {
    using type = Timer::Turn;
    const Timer::Turn& operator()(const Timer& timer) const { return timer.filed_; }
  };
  using Set = boost::intrusive::multiset<
      Timer, boost::intrusive::member_hook<Timer, Timer::Hook, &Timer::hook_>,
      boost::intrusive::key_of_value<PlaceOf>, boost::intrusive::constant_time_size<false>>;

  Timer* first() {
    Timer* const one = overdue.empty() ? nullptr : &*overdue.begin();
    Timer* const other = later.empty() ? nullptr : &*later.begin();
    return one == nullptr || (other != nullptr && other->filed_ < one->filed_) ? other : one;
  }

  // Apart, because half of all starts are for no time at all, and that set is always small.
  Set overdue;
  Set later;
  std::uint64_t starts = 0;
};

void Timer::start(Duration duration) { start_at(queue_.now() + duration); }

// Most timers are stopped or restarted long before they expire. Neither moves one in the queue,
// which puts that right if it ever comes to it.
void Timer::start_at(Instant deadline) {
  running_ = true;
  due_ = {deadline, ++queue_.pending_->starts};
  if (!hook_.is_linked() || due_ < filed_) {
    queue_.file(*this);
  }
}

TimerQueue::TimerQueue(Instant start) : pending_{std::make_unique<Pending>()}, now_{start} {}

TimerQueue::~TimerQueue() = default;

void TimerQueue::file(Timer& timer) {
  timer.hook_.unlink();
  timer.filed_ = timer.due_;
  (timer.due_.time <= now_ ? pending_->overdue : pending_->later).insert(timer);
}

void TimerQueue::advance_to(Instant time) {
  for (Timer* timer = pending_->first(); timer != nullptr && timer->filed_.time <= time;
       timer = pending_->first()) {
    timer->hook_.unlink();
    if (timer->running_ && timer->due_ != timer->filed_) {
      file(*timer);
    } else if (std::exchange(timer->running_, false)) {
      now_ = std::max(now_, timer->due_.time);
      // A copy, since the handler may destroy the timer that holds it.
      const auto on_expiry = timer->on_expiry_;
      on_expiry();
    }
  }
  now_ = std::max(now_, time);
}

std::optional<Instant> TimerQueue::next_deadline() const {
  const Timer* const timer = pending_->first();
  return timer == nullptr ? std::nullopt : std::optional{timer->filed_.time};
}

std::size_t TimerQueue::running() const {
  return std::ranges::count_if(pending_->overdue, &Timer::running) +
         std::ranges::count_if(pending_->later, &Timer::running);
}

}  // namespace isdnx
