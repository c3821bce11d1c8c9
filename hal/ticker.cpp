#include "hal/ticker.hpp"

#include <sys/timerfd.h>
#include <unistd.h>

#include <utility>

namespace isdnx::hal {

Ticker::Ticker(EventLoop& loop, std::chrono::milliseconds period,
               std::function<void(std::uint64_t)> handler)
    : period_(period),
      handler_(std::move(handler)),
      timer_(shim::checked(timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC), "timerfd")),
      watch_(loop, [this](std::uint32_t) { expire(); }) {
  watch_.start(timer_.get());
}

void Ticker::run(bool running) {
  if (std::exchange(running_, running) == running) {
    return;
  }
  const auto milliseconds = running ? period_.count() : 0;
  const timespec period{milliseconds / 1000, milliseconds % 1000 * 1'000'000};
  const itimerspec setting{period, period};
  timerfd_settime(timer_.get(), 0, &setting, nullptr);
}

void Ticker::expire() {
  std::uint64_t periods = 0;
  if (read(timer_.get(), &periods, sizeof periods) == sizeof periods) {
    handler_(periods);
  }
}

}  // namespace isdnx::hal
