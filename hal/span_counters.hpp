#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "hal/line.hpp"

namespace isdnx::hal {

enum class Count : std::uint8_t {
  frames_received,
  frames_sent,
  bad_fcs,
  aborts,
  frames_too_short,
  frames_too_long,
  receive_overruns,
  send_queue_full,
  frames_unread,
  clients_refused,
  line_losses,
  audio_dropped,
  audio_file_errors,
  media_queue_full,
};

// In the order of `Count`.
inline constexpr auto span_counts = std::to_array<NamedCount>({
    {"frames_received", "frames received on the D channel"},
    {"frames_sent", "frames sent on the D channel"},
    {"bad_fcs", "frames received with a bad FCS: check the clock source, the cable and CRC-4"},
    {"aborts", "frames aborted on the line: check the clock source and the cable"},
    {"frames_too_short", "frames received with nothing before the FCS"},
    {"frames_too_long", "frames longer than any protocol allows"},
    {"receive_overruns", "times that the driver's receive buffers overflowed"},
    {"send_queue_full", "frames dropped because the transmit queue was full"},
    {"frames_unread", "frames dropped because a client had stopped reading"},
    {"clients_refused", "clients turned away because the socket was in use"},
    {"line_losses", "times that layer 1 went down or into alarm"},
    {"audio_dropped", "blocks of audio dropped because a B channel did not take them"},
    {"audio_file_errors", "audio files that could not be played or recorded"},
    {"media_queue_full", "times that a queue to or from the media thread was full"},
});

// One span's counters. Any thread counts and reads.
class SpanCounters {
 public:
  // Returns the new count.
  std::uint64_t count(Count id, std::uint64_t more = 1) {
    return values_[static_cast<std::size_t>(id)].fetch_add(more, std::memory_order_relaxed) + more;
  }

  std::vector<NamedCount> read() const {
    std::vector<NamedCount> counts(span_counts.begin(), span_counts.end());
    for (std::size_t index = 0; index < counts.size(); ++index) {
      counts[index].value = values_[index].load(std::memory_order_relaxed);
    }
    return counts;
  }

 private:
  std::array<std::atomic<std::uint64_t>, span_counts.size()> values_{};
};

}  // namespace isdnx::hal
