#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "stack/mtp/link_set.hpp"
#include "tests/support/isup_user.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::mtp {

using Words = std::vector<std::string>;

// One direction of a timeslot, with a millisecond's delay.
class Wire : public Physical {
 public:
  explicit Wire(TimerQueue& clock) : clock_{clock}, delay_{clock, [this] { deliver(); }} {}
  bool send(Octets unit) override;

  std::function<void(Octets)> far_end = [](Octets /*unit*/) {};
  std::function<bool(Octets)> loses = [](Octets /*unit*/) { return false; };
  Words messages;  // "SLTM", "TRA", "ISUP" ..., as they were sent

 private:
  void deliver();

  TimerQueue& clock_;
  std::deque<std::pair<Instant, test::Bytes>> units_;
  Timer delay_;
};

// A signalling point with its ISUP.
struct Point {
  Point(Environment& environment, const Points& points, std::size_t link_count);

  void set_lines(bool up);
  std::optional<Fault> last_fault(std::size_t link = 0) const;
  // What it has sent on this link since it was last asked.
  Words sent(std::size_t link = 0) { return std::exchange(wires[link].messages, {}); }

  std::deque<Wire> wires;
  std::unique_ptr<LinkSet> set;
  test::IsupUser isup;
};

}  // namespace isdnx::mtp
