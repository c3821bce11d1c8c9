#pragma once

#include <cstdint>
#include <string>

#include "hal/b_channel.hpp"
#include "hal/media/timeslot.hpp"

namespace isdnx::hal {

class Channel;

// From the signalling thread to the media thread. A path follows `play` and `record`.
struct MediaCommand {
  enum class Verb : std::uint8_t {
    hear_nothing,
    hear_tone,
    hear_channel,
    play,
    mix,
    stop_mixing,
    detect_digits,
    ignore_digits,
    record,
    stop_recording,
  };

  Verb verb = Verb::hear_nothing;
  Tone tone = Tone::dial;
  Transfer transfer = Transfer::voice;
  std::uint32_t ticket = 0;  // comes back in the events that the command causes
  Channel* channel = nullptr;
  Channel* source = nullptr;
  RecordingLimits limits{};
  RecordingListener* recipient = nullptr;
  Stamp given{};  // audio sent before this is not for the new route
};

// From the media thread to the signalling thread.
struct MediaEvent {
  enum class Kind : std::uint8_t { digit, played, recorded };

  Kind kind = Kind::digit;
  std::uint32_t channel = 0;  // a number, because the span may have closed meanwhile
  std::uint32_t ticket = 0;
  char digit = 0;
  RecordingListener* recipient = nullptr;
  Recorded recorded{};
  std::string error;
};

}  // namespace isdnx::hal
