#include "stack/core/timer.hpp"

#include <algorithm>
#include <boost/intrusive/set.hpp>

namespace isdnx {

struct TimerQueue::Pending {
  struct DeadlineOf {
    using type = Instant;
    Instant operator()(const Timer& timer) const { return timer.deadline_; }
  };

  boost::intrusive::multiset<
      Timer, boost::intrusive::member_hook<Timer, Timer::Hook, &Timer::hook_>,
      boost::intrusive::key_of_value<DeadlineOf>, boost::intrusive::constant_time_size<false>>
      timers;
};

void Timer::start(Duration duration) { start_at(queue_.now() + duration); }

void Timer::start_at(Instant deadline) {
  stop();
  deadline_ = deadline;
  queue_.pending_->timers.insert(*this);
}

TimerQueue::TimerQueue(Instant start) : pending_{std::make_unique<Pending>()}, now_{start} {}

TimerQueue::~TimerQueue() = default;

void TimerQueue::advance_to(Instant time) {
  auto& timers = pending_->timers;
  while (!timers.empty() && timers.begin()->deadline_ <= time) {
    Timer& timer = *timers.begin();
    timer.stop();
    now_ = std::max(now_, timer.deadline_);
    // A copy, since the handler may destroy the timer that holds it.
    const auto on_expiry = timer.on_expiry_;
    on_expiry();
  }
  now_ = std::max(now_, time);
}

std::optional<Instant> TimerQueue::next_deadline() const {
  const auto& timers = pending_->timers;
  return timers.empty() ? std::nullopt : std::optional{timers.begin()->deadline_};
}

std::size_t TimerQueue::running() const { return pending_->timers.size(); }

}  // namespace isdnx
