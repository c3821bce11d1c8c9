#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "hal/media/timeslot.hpp"
#include "hal/span_counters.hpp"

namespace isdnx::hal {

// The way out to a timeslot, with a bounded backlog for a source that runs ahead of it.
class Outlet {
 public:
  explicit Outlet(SpanCounters& counters) : counters_(counters) {}

  void connect_to(Timeslot& timeslot) { timeslot_ = &timeslot; }

  // Writes what the timeslot takes, and keeps the rest.
  void pass(Audio audio);
  // Writes the block now or never.
  void offer(Audio block);
  // While held, what is passed only joins the backlog, from which the beat takes it.
  void hold(bool held);
  void take(std::span<std::uint8_t> block);
  void flush();
  void clear();

 private:
  Audio backlog() const { return Audio(backlog_).subspan(start_); }
  void consume(std::size_t octets);

  SpanCounters& counters_;
  Timeslot* timeslot_ = nullptr;
  std::vector<std::uint8_t> backlog_;
  std::size_t start_ = 0;
  bool held_ = false;
};

}  // namespace isdnx::hal
