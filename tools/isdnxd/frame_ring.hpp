#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "hal/line.hpp"
#include "services/call/leg.hpp"
#include "stack/core/timer.hpp"
#include "tools/trace/frame.hpp"

namespace isdnx::daemon {

// The latest frames of all spans, and which call each leg is of. A trace asks again and again for
// those after the last that it has seen, so one that stalls costs the daemon nothing.
class FrameRing final : public hal::Tap, public call::LegObserver {
 public:
  struct Record {
    std::uint64_t number = 0;  // from 1
    WallTime time;
    Text<64> line;
    std::optional<trace::Protocol> protocol;  // none for a leg
    bool sent = false;
    std::uint64_t call = 0;
    call::LegReference reference;
    OctetString<320> data;  // the frame, or the number of the leg's party
  };

  explicit FrameRing(const TimerQueue& clock) : clock_{clock} {}

  void on_frame(const hal::Line& line, hal::Direction direction, hal::Frame frame) override;
  void on_m3ua(std::string_view gateway, hal::Direction direction, Octets message);
  void on_leg(std::uint64_t call, const call::Leg& leg) override;

  std::uint64_t latest() const { return latest_; }
  // In no order. `number` is at most the latest.
  std::vector<Record> after(std::uint64_t number) const;

 private:
  struct Ring {
    std::vector<Record> records;
    std::uint64_t count = 0;

    // 0 is the latest.
    const Record& back(std::size_t age) const {
      return records[(count - 1 - age) % records.size()];
    }
    std::size_t size() const { return std::min<std::uint64_t>(count, records.size()); }
  };

  Record& add(Ring& ring, std::string_view line, Octets data);
  bool repeats_status(const hal::Line& line, bool sent, hal::Frame unit) const;

  const TimerQueue& clock_;
  // Apart, so that a night of polls on idle or faulty links does not push the last calls out.
  Ring of_calls_{std::vector<Record>(4096)};
  Ring of_links_{std::vector<Record>(4096)};
  std::uint64_t latest_ = 0;
};

}  // namespace isdnx::daemon
