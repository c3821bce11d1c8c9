#pragma once

#include <cstdint>
#include <string_view>

#include "hal/b_channel.hpp"
#include "hal/line.hpp"
#include "hal/media/messages.hpp"
#include "hal/span_counters.hpp"

namespace isdnx::hal {

class Media;

// What the B channels of one span have in common.
struct SpanMedia {
  Media& media;
  std::string_view name;
  Law law;
  SpanCounters& counters;
  Reporter& reporter;
};

// A B channel as the signalling thread holds it: turns requests into commands for the media thread,
// and drops the events that later requests have overtaken.
class ChannelHandle final : public BChannel {
 public:
  explicit ChannelHandle(const SpanMedia& span);
  ChannelHandle(const ChannelHandle&) = delete;
  ChannelHandle& operator=(const ChannelHandle&) = delete;
  ~ChannelHandle() override;

  std::uint32_t id() const { return id_; }
  void bind(Channel& channel) { channel_ = &channel; }
  void handle_event(const MediaEvent& event);

  Law law() const override { return span_.law; }
  void hear_nothing() override;
  void hear(Tone tone) override;
  void hear(BChannel& source, Transfer transfer) override;
  void play(std::string_view path) override;
  void mix(Tone tone) override;
  void stop_mixing() override;
  void attach(AudioListener* listener) override;
  void record(std::string_view path, RecordingLimits limits, RecordingListener& listener) override;
  void stop_recording() override;

 private:
  using Verb = MediaCommand::Verb;

  // What it was last told to hear.
  struct Source {
    Verb verb = Verb::hear_nothing;
    Tone tone = Tone::dial;
    Transfer transfer = Transfer::voice;
    std::uint32_t channel = 0;

    bool operator==(const Source&) const = default;
  };

  void replace_source(const MediaCommand& command, std::uint32_t source_id = 0);
  void give(MediaCommand command, bool urgent = false, std::string_view path = {});
  void handle_played(const MediaEvent& event);
  void report_file_error(const MediaEvent& event);

  const SpanMedia& span_;
  const std::uint32_t id_;
  Channel* channel_ = nullptr;
  Source source_;
  AudioListener* listener_ = nullptr;
  std::uint32_t listener_ticket_ = 0;  // changes when a listener leaves
  std::uint32_t play_ticket_ = 0;      // of the last file queued
  std::uint32_t first_play_ticket_ = 0;
  bool playing_ = false;
  bool all_played_ = true;
};

}  // namespace isdnx::hal
