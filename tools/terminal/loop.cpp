#include "tools/terminal/loop.hpp"

#include <poll.h>

#include <algorithm>

namespace isdnx::terminal {

using namespace std::chrono_literals;

Source::Source(Loop& loop) : loop_{loop} { loop_.sources_.push_back(this); }

Source::~Source() { std::erase(loop_.sources_, this); }

bool Loop::run_until(const std::function<bool()>& done, Duration limit) {
  const Instant end = now() + limit;
  while (!done()) {
    if (now() >= end) {
      return false;
    }
    step(std::min<Duration>(end - now(), 10ms));
  }
  return true;
}

void Loop::run_for(Duration time) {
  run_until([] { return false; }, time);
}

void Loop::step(Duration limit) {
  // A callback may add sources, so no iterator is held.
  const std::size_t count = sources_.size();
  std::vector<pollfd> watched(count);
  for (std::size_t index = 0; index < count; ++index) {
    limit = std::min(limit, sources_[index]->handle_time().value_or(limit));
    watched[index] = {sources_[index]->descriptor(), POLLIN | POLLPRI, 0};
  }
  limit = std::max<Duration>(limit, 0s);
  const timespec timeout{limit / 1s, (limit % 1s).count()};
  ppoll(watched.data(), watched.size(), &timeout, nullptr);
  for (std::size_t index = 0; index < count; ++index) {
    if (watched[index].revents != 0) {
      sources_[index]->handle_readable();
    }
  }
}

}  // namespace isdnx::terminal
