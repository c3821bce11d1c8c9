#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "hal/b_channel.hpp"

namespace isdnx::hal {

using Audio = std::span<const std::uint8_t>;
// The clock with which the kernel stamps datagrams.
using Stamp = std::chrono::system_clock::time_point;

inline constexpr std::size_t samples_per_millisecond = 8;
inline constexpr std::chrono::milliseconds block_time{20};
inline constexpr std::size_t block_size = block_time.count() * samples_per_millisecond;

// What a channel is to hear without passing through user space. With nothing set, nothing.
struct KernelRoute {
  int source = 0;      // a `Timeslot::kernel_channel`
  bool exact = false;  // bit for bit; else the source is decoded, and the tone is added to it
  std::optional<Tone> tone;
  std::string_view zone;
};

// A back end's B channel, on the media thread.
class Timeslot {
 public:
  class Listener {
   public:
    virtual ~Listener() = default;
    // A client or a card has come or gone.
    virtual void handle_connection(bool connected) = 0;
    // Comes before each read, so that what is read meets the routes of the moment.
    virtual void handle_readable() = 0;
    virtual void handle_audio(Audio audio, Stamp sent) = 0;
    // Follows a write that was cut short.
    virtual void handle_writable() = 0;
  };

  virtual ~Timeslot() = default;

  // Returns how many octets were taken.
  virtual std::size_t write(Audio audio) = 0;
  // Delivers at once what the far end has already sent.
  virtual void catch_up() = 0;

  // The rest is for a back end with a driver that buffers and switches.
  virtual void want_input(bool /*wanted*/) {}
  virtual void discard_output() {}
  virtual int kernel_channel() const { return 0; }
  // False if the kernel cannot, and then the channel hears only what is written.
  virtual bool delegate(const KernelRoute& /*route*/) { return false; }
};

}  // namespace isdnx::hal
