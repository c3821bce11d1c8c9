#include "tools/terminal/b_channel.hpp"

#include <algorithm>
#include <array>

namespace isdnx::terminal {

BChannel::BChannel(Loop& loop, shim::Descriptor descriptor)
    : Source{loop}, port_{std::move(descriptor)} {}

void BChannel::play(Octets octets) {
  if (!is_playing()) {
    queued_.clear();
    played_ = 0;
    next_block_ = std::max(next_block_, now());
  }
  queued_.insert(queued_.end(), octets.begin(), octets.end());
}

void BChannel::handle_readable() {
  std::array<Octet, 4096> buffer;
  const Octets block = port_.read(buffer);
  heard_.insert(heard_.end(), block.begin(), block.end());
}

std::optional<Duration> BChannel::handle_time() {
  constexpr std::size_t block_size = 160;
  constexpr std::chrono::microseconds octet_time{125};
  // One block a turn: after a stall, a burst would overrun the other end's queue.
  if (is_playing() && now() >= next_block_) {
    const std::size_t size = std::min(block_size, queued_.size() - played_);
    port_.write(Octets{queued_}.subspan(played_, size));
    played_ += size;
    next_block_ = std::max(next_block_ + octet_time * static_cast<int>(size),
                           now() + std::chrono::milliseconds{5});
  }
  return is_playing() ? std::optional{next_block_ - now()} : std::nullopt;
}

}  // namespace isdnx::terminal
