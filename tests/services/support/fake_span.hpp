#pragma once

#include <deque>
#include <functional>
#include <list>
#include <string>
#include <vector>

#include "hal/span.hpp"
#include "stack/core/timer.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {

// Remembers what it was told to do.
struct FakeChannel : hal::BChannel {
  hal::Law law() const override { return own_law; }
  void hear_nothing() override { set("nothing"); }
  void hear(hal::Tone tone) override;
  void hear(hal::BChannel& source, hal::Transfer how) override;
  void play(std::string_view path) override;
  void mix(hal::Tone tone) override { mixed = tone; }
  void stop_mixing() override { mixed.reset(); }
  void attach(hal::AudioListener* audio_listener) override { listener = audio_listener; }
  void record(std::string_view path, hal::RecordingLimits limits,
              hal::RecordingListener& recipient) override;
  void stop_recording() override { end_recording(hal::RecordingEnd::stopped); }

  // The listener is told when the clock is next stepped, even by nothing.
  void end_recording(hal::RecordingEnd end);

  std::string name;  // "office/1"
  hal::Law own_law = hal::Law::alaw;
  std::string hears = "nothing";  // or "dial tone", "files", or the name of another channel
  hal::Transfer transfer = hal::Transfer::voice;
  std::vector<std::string> playing;
  std::optional<hal::Tone> mixed;
  std::string recording;
  hal::RecordingLimits recording_limits{};
  std::chrono::milliseconds spoken{};  // into the present recording
  hal::AudioListener* listener = nullptr;

 private:
  friend class FakeSpan;
  void set(std::string source);

  TimerQueue* clock_ = nullptr;
  hal::RecordingListener* recipient_ = nullptr;
  std::list<Timer> closing_;
};

// A line on the virtual clock. Frames cross it when the clock is next stepped, even by nothing.
class FakeSpan : public hal::Span, private hal::DChannel {
 public:
  using Receiver = std::function<void(Octets frame)>;

  FakeSpan(TimerQueue& clock, std::string name, hal::SpanType type);

  std::string_view name() const override { return name_; }
  hal::SpanType type() const override { return type_; }
  hal::LineState state() const override { return state_; }
  void attach(hal::SpanListener* listener) override { listener_ = listener; }
  void wake() override { ++wakes; }
  hal::DChannel& d_channel() override { return *this; }
  FakeChannel& b_channel(unsigned timeslot) override { return channels_.at(timeslot); }

  // The far end of the line.
  void set_state(hal::LineState state);
  void inject(Octets frame);
  std::list<Receiver> receivers;  // each gets every frame that the exchange sends
  int wakes = 0;

 private:
  struct Crossing {
    bool to_exchange;
    Bytes frame;
  };

  bool send(hal::Frame frame) override;
  void cross(bool to_exchange, Octets frame);
  void deliver();

  std::string name_;
  hal::SpanType type_;
  hal::LineState state_ = hal::LineState::down;
  hal::SpanListener* listener_ = nullptr;
  std::array<FakeChannel, 32> channels_;
  std::deque<Crossing> on_the_line_;
  Timer delivery_;
};

}  // namespace isdnx::test
