#pragma once

#include <dahdi/user.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "kernel-shim/descriptor.hpp"

namespace isdnx::shim {

// How a read or a write ended.
enum class Outcome : std::uint8_t {
  done,
  would_block,
  event_waiting,  // both fail with ELAST until the events have been taken
  gone,           // the span has been removed
};

struct Transferred {
  Outcome outcome = Outcome::done;
  std::size_t octets = 0;
};

// An open, non-blocking DAHDI channel.
class Channel {
 public:
  // By its global number. Throws std::system_error.
  Channel(unsigned number, int buffers, int buffer_size);

  unsigned number() const { return number_; }
  int descriptor() const { return descriptor_.get(); }

  Transferred read(std::span<std::uint8_t> buffer);
  Transferred write(std::span<const std::uint8_t> octets);
  // A DAHDI_EVENT_*. A channel that has gone gives DAHDI_EVENT_REMOVED for ever.
  int next_event();
  // DAHDI_FLUSH_*.
  void flush(int what);
  // Makes an overflow of the receive buffers an event.
  void report_overruns();
  // The span's DAHDI_ALARM_* bits, which unlike the channel's own are never stale.
  int span_alarms();

  // Audio mode, which switching needs, with a DAHDI_LAW_*.
  bool use_for_audio(int law);
  // A DAHDI_CONF_* mode, and the channel or conference to which it refers.
  bool set_conference(int mode, int number);
  bool start_tone(std::string_view zone, int tone);
  void stop_tone();

 private:
  bool set(unsigned long request, int value);

  unsigned number_;
  Descriptor descriptor_;
};

}  // namespace isdnx::shim
