#include "tools/isdnxd/frame_ring.hpp"

#include <algorithm>

namespace isdnx::daemon {

void FrameRing::on_frame(const hal::Line& line, hal::Direction direction, hal::Frame frame) {
  const hal::SpanDescription& span = line.description();
  if (span.signalling == hal::Signalling::mtp2 && is_filler(line, direction, frame)) {
    return;
  }
  frames_.push_back({clock_.wall_time(), Text<32>{std::string_view{span.name}}, span.signalling,
                     direction, OctetString<280>{frame}});
  ++count_;
}

// Q.703 2.3.3: a fill-in unit, or a status unit that repeats the last. An idle link sends thousands
// a second, which would leave room for nothing else.
bool FrameRing::is_filler(const hal::Line& line, hal::Direction direction, hal::Frame frame) const {
  constexpr std::size_t fill_in_size = 3;
  constexpr std::size_t longest_status = 5;
  constexpr std::size_t looked_back = 64;
  if (frame.size() == fill_in_size || frame.size() > longest_status) {
    return frame.size() == fill_in_size;
  }
  const auto end = frames_.rbegin() + std::min(frames_.size(), looked_back);
  const auto last = std::find_if(frames_.rbegin(), end, [&](const Frame& kept) {
    return kept.direction == direction && kept.span.view() == line.name();
  });
  return last != end && last->octets == OctetString<280>{frame};
}

std::vector<FrameRing::Frame> FrameRing::after(std::uint64_t number) const {
  const std::size_t wanted =
      std::min<std::uint64_t>(count_ - std::min(number, count_), frames_.size());
  return {frames_.end() - wanted, frames_.end()};
}

}  // namespace isdnx::daemon
