#pragma once

#include <boost/circular_buffer.hpp>
#include <cstdint>
#include <vector>

#include "hal/line.hpp"
#include "stack/core/octets.hpp"
#include "stack/core/timer.hpp"

namespace isdnx::daemon {

// The latest frames of all spans. A trace asks again and again for those after the last that it has
// seen, so one that stalls costs the daemon nothing.
class FrameRing final : public hal::Tap {
 public:
  static constexpr std::size_t capacity = 4096;

  struct Frame {
    WallTime time;
    Text<32> span;
    hal::Signalling signalling;
    hal::Direction direction;
    OctetString<280> octets;  // MTP2's longest unit
  };

  explicit FrameRing(const TimerQueue& clock) : clock_{clock} {}

  void on_frame(const hal::Line& line, hal::Direction direction, hal::Frame frame) override;

  // Frames are numbered from 1, and this is the latest.
  std::uint64_t count() const { return count_; }
  std::vector<Frame> after(std::uint64_t number) const;

 private:
  bool is_filler(const hal::Line& line, hal::Direction direction, hal::Frame frame) const;

  const TimerQueue& clock_;
  boost::circular_buffer<Frame> frames_{capacity};
  std::uint64_t count_ = 0;
};

}  // namespace isdnx::daemon
