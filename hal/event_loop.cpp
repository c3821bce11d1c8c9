#include "hal/event_loop.hpp"

#include <sys/eventfd.h>
#include <sys/timerfd.h>

#include <algorithm>
#include <cerrno>
#include <span>

namespace isdnx::hal {
namespace {

// Waking costs more than a whole message. With this many descriptors written to in one window,
// others wake the loop often enough for answers to wait for them.
constexpr std::chrono::milliseconds window{10};
constexpr unsigned active_when_busy = 20;
constexpr std::chrono::microseconds shortest_rest{250};

}  // namespace

bool Watch::control(int operation, int descriptor, std::uint32_t events) {
  epoll_event event{.events = events, .data = {.ptr = this}};
  return epoll_ctl(loop_.epoll_.get(), operation, descriptor, &event) == 0;
}

bool Watch::start(int descriptor, std::uint32_t events) {
  if (descriptor != descriptor_) {
    stop();
  } else if (events == events_) {
    return true;
  }
  if (!control(descriptor_ < 0 ? EPOLL_CTL_ADD : EPOLL_CTL_MOD, descriptor, events)) {
    return false;
  }
  descriptor_ = descriptor;
  events_ = events;
  return true;
}

void Watch::stop() {
  if (descriptor_ < 0) {
    return;
  }
  control(EPOLL_CTL_DEL, std::exchange(descriptor_, -1), 0);
  unlink();
  mode_ = Mode::listening;
  for (epoll_event& event : std::span(loop_.events_).first(loop_.ready_)) {
    if (event.data.ptr == this) {
      event.data.ptr = nullptr;
    }
  }
}

void Watch::rest() {
  if (!loop_.count_write(*this) || descriptor_ < 0 || mode_ == Mode::resting) {
    return;
  }
  if (std::exchange(mode_, Mode::resting) == Mode::listening) {
    control(EPOLL_CTL_MOD, descriptor_, 0);
  }
  unlink();
  resting_since_ = loop_.now_;
  loop_.resting_.push_back(*this);
}

// Once off the stack and in a list, the hook unlinks itself.
Doorbell::~Doorbell() {
  if (rung_) {
    loop_.collect_bells();
  }
}

void Doorbell::ring() {
  if (rung_.exchange(true)) {
    return;
  }
  EventLoop& loop = loop_;
  next_ = loop.rung_.load();
  while (!loop.rung_.compare_exchange_weak(next_, this)) {
  }
  if (loop.asleep_.load() && loop.asleep_.exchange(false)) {
    eventfd_write(loop.wakeup_.get(), 1);
  }
}

void Chore::schedule() {
  if (!is_linked()) {
    loop_.chores_.push_front(*this);
  }
}

EventLoop::EventLoop()
    : epoll_(shim::checked(epoll_create1(EPOLL_CLOEXEC), "epoll_create1")),
      wakeup_(shim::checked(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK), "eventfd")),
      alarm_(shim::checked(timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC), "timerfd")) {
  // Edge-triggered, every write or expiry wakes the loop, and neither need ever be read.
  epoll_event event{.events = EPOLLIN | EPOLLET, .data = {.ptr = nullptr}};
  epoll_ctl(epoll_.get(), EPOLL_CTL_ADD, wakeup_.get(), &event);
  epoll_ctl(epoll_.get(), EPOLL_CTL_ADD, alarm_.get(), &event);
}

void EventLoop::wait(std::optional<Clock::time_point> deadline) {
  now_ = Clock::now();
  while (!chores_.empty()) {
    Chore& chore = chores_.front();
    chores_.pop_front();
    chore.handler_();
  }
  for (; !rested_.empty(); rested_.pop_front()) {
    Watch& watch = rested_.front();
    watch.mode_ = Watch::Mode::listening;
    watch.control(EPOLL_CTL_MOD, watch.descriptor_, watch.events_);
  }
  // A turn of their own, so that what woke the loop has been answered first.
  turn_of_rested_ = !turn_of_rested_ && has_rested();
  if (turn_of_rested_) {
    return;
  }
  if (!resting_.empty()) {
    const Clock::time_point limit = resting_.front().resting_since_ + Watch::longest_rest;
    deadline = std::min(deadline.value_or(limit), limit);
  }

  // A ringer pushes and then looks at `asleep_`; we do the reverse, so one of us sees the other.
  asleep_ = true;
  const bool has_work = rung_.load() != nullptr || !bells_.empty() || !wake_by(deadline);
  const int capacity = static_cast<int>(events_.size());
  ready_ = std::max(epoll_wait(epoll_.get(), events_.data(), capacity, has_work ? 0 : -1), 0);
  asleep_ = false;
}

// A timeout would have the kernel start and cancel a timer for each sleep. This one is left
// running, at the price of a needless turn now and then. False if the deadline has come.
bool EventLoop::wake_by(std::optional<Clock::time_point> deadline) {
  if (!deadline) {
    return true;
  }
  const auto now = Clock::now();
  if (*deadline > now && (alarm_time_ <= now || *deadline < alarm_time_)) {
    alarm_time_ = *deadline;
    const auto seconds = std::chrono::floor<std::chrono::seconds>(*deadline - now);
    const itimerspec setting{.it_value = {seconds.count(), (*deadline - now - seconds).count()}};
    timerfd_settime(alarm_.get(), 0, &setting, nullptr);
  }
  return *deadline > now;
}

// Whether the loop is busy.
bool EventLoop::count_write(Watch& watch) {
  if (now_ >= window_end_) {
    busy_ = std::exchange(active_, 0) >= active_when_busy && now_ < window_end_ + window;
    window_end_ = now_ + window;
  }
  active_ += std::exchange(watch.counted_until_, window_end_) != window_end_ ? 1 : 0;
  return busy_;
}

bool EventLoop::has_rested() const {
  return !resting_.empty() && resting_.front().resting_since_ + shortest_rest <= now_;
}

void EventLoop::wake_rested() {
  while (has_rested()) {
    Watch& watch = resting_.front();
    resting_.pop_front();
    rested_.push_back(watch);
    watch.mode_ = Watch::Mode::rested;
    watch.handler_(EPOLLIN);
  }
}

void EventLoop::dispatch() {
  if (turn_of_rested_) {
    wake_rested();
  }
  for (const epoll_event& event : std::span(events_).first(ready_)) {
    if (auto* watch = static_cast<Watch*>(event.data.ptr)) {
      watch->handler_(event.events);
    }
  }
  ready_ = 0;

  // A bell that rings from here on waits for the next turn, so none can hold up the loop.
  collect_bells();
  LoopList<Doorbell> due;
  due.swap(bells_);
  while (!due.empty()) {
    Doorbell& bell = due.front();
    due.pop_front();
    bell.rung_.exchange(false);  // not a store: it must acquire what later ringers published
    bell.handler_();
  }
}

void EventLoop::collect_bells() {
  auto position = bells_.end();
  for (Doorbell* bell = rung_.exchange(nullptr); bell != nullptr; bell = bell->next_) {
    position = bells_.insert(position, *bell);
  }
}

}  // namespace isdnx::hal
