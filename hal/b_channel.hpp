#pragma once

#include <chrono>
#include <cstdint>
#include <string_view>

namespace isdnx::hal {

enum class Law : std::uint8_t { alaw, mulaw };

// The tones of the exchange's zone.
enum class Tone : std::uint8_t { dial, ringing, busy, congestion, call_waiting };

enum class Transfer : std::uint8_t {
  transparent,  // bit for bit, whatever the two laws
  voice,        // bit for bit within one law, and converted between two
};

enum class RecordingEnd : std::uint8_t { stopped, silence, limit, failed };

struct RecordingLimits {
  std::chrono::milliseconds length;
  std::chrono::milliseconds silence;
};

struct Recorded {
  RecordingEnd end = RecordingEnd::stopped;
  std::chrono::milliseconds length{};
  std::chrono::milliseconds sound{};  // how much of it is not silence
};

// Both listeners are called on the signalling thread, and never from within a call to the channel.
class RecordingListener {
 public:
  virtual ~RecordingListener() = default;
  // The file is closed and on disk.
  virtual void on_recorded(const Recorded& recorded) = 0;
};

class AudioListener {
 public:
  virtual ~AudioListener() = default;
  virtual void on_digit(char digit) = 0;
  // The last file queued has ended. `complete` is false if one of them could not be read.
  virtual void on_played(bool complete) = 0;
};

// What the far end of a B channel hears has one source at a time: nothing, another channel, a tone
// or files. Each `hear` or `play` replaces the last, so a two-way path is two `hear` calls.
class BChannel {
 public:
  virtual ~BChannel() = default;

  virtual Law law() const = 0;

  virtual void hear_nothing() = 0;
  virtual void hear(Tone tone) = 0;
  // `source` may be on any span of either back end.
  virtual void hear(BChannel& source, Transfer transfer) = 0;
  // Plays a WAV file; while files are playing, queues it after them.
  virtual void play(std::string_view path) = 0;

  // Adds the tone to whatever this channel hears, for this party only, until `stop_mixing`.
  virtual void mix(Tone tone) = 0;
  virtual void stop_mixing() = 0;

  // Reports DTMF digits, and the end of playing; null stops that.
  virtual void attach(AudioListener* listener) = 0;
  // Writes what the far end sends to a WAV file. `listener` is told once, even if the channel has
  // by then gone to another call or its span is closed, and must live until then.
  virtual void record(std::string_view path, RecordingLimits limits,
                      RecordingListener& listener) = 0;
  virtual void stop_recording() = 0;
};

}  // namespace isdnx::hal
