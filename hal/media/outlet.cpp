#include "hal/media/outlet.hpp"

#include <algorithm>

namespace isdnx::hal {
namespace {

// Half a minute of audio. It takes memory only while a client is behind.
constexpr std::size_t longest_backlog = 256 * 1024;

}  // namespace

void Outlet::pass(Audio audio) {
  if (!held_ && backlog().empty()) {
    for (std::size_t taken = 1; taken > 0 && !audio.empty(); audio = audio.subspan(taken)) {
      taken = timeslot_->write(audio);
    }
  }
  if (backlog().size() + audio.size() > longest_backlog) {
    counters_.count(Count::audio_dropped);
  } else {
    backlog_.insert(backlog_.end(), audio.begin(), audio.end());
  }
}

void Outlet::offer(Audio block) {
  if (timeslot_->write(block) == 0) {
    counters_.count(Count::audio_dropped);
  }
}

void Outlet::hold(bool held) {
  held_ = held;
  flush();
}

void Outlet::take(std::span<std::uint8_t> block) {
  const std::size_t count = std::min(block.size(), backlog().size());
  std::copy_n(backlog().begin(), count, block.begin());
  consume(count);
}

void Outlet::flush() {
  for (std::size_t taken = 1; !held_ && taken > 0 && !backlog().empty(); consume(taken)) {
    taken = timeslot_->write(backlog().first(std::min(block_size, backlog().size())));
  }
}

void Outlet::consume(std::size_t octets) {
  start_ += octets;
  if (start_ >= backlog().size()) {
    backlog_.erase(backlog_.begin(), backlog_.begin() + static_cast<std::ptrdiff_t>(start_));
    start_ = 0;
  }
}

void Outlet::clear() {
  backlog_ = std::vector<std::uint8_t>();
  start_ = 0;
  timeslot_->discard_output();
}

}  // namespace isdnx::hal
