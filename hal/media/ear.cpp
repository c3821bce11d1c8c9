#include "hal/media/ear.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "hal/media/g711.hpp"
#include "hal/media/media.hpp"

namespace isdnx::hal {

void Ear::detect_digits(const MediaCommand& command) {
  detector_.emplace();
  digit_ticket_ = command.ticket;
  digit_gate_.open_from(command.given);
}

void Ear::record(const MediaCommand& command, std::string_view path) {
  const auto on_disk = [&media = media_, channel = channel_, recipient = command.recipient](
                           const Recorded& recorded, const std::string& error) {
    media.tell_from_afar({.kind = MediaEvent::Kind::recorded,
                          .channel = channel,
                          .recipient = recipient,
                          .recorded = recorded,
                          .error = error});
  };
  recorder_.reset();
  recorder_ =
      std::make_unique<Recorder>(media_.writer(), std::string(path), command.limits, on_disk);
  record_gate_.open_from(command.given);
}

void Ear::hear(Audio audio, Stamp sent) {
  if (!listening()) {
    return;
  }
  thread_local std::vector<std::int16_t> samples;
  samples.resize(audio.size());
  std::ranges::transform(audio, samples.begin(),
                         [this](auto octet) { return decode(law_, octet); });
  if (recorder_ && record_gate_.admits(sent)) {
    recorder_->add(samples);
  }
  if (detector_ && digit_gate_.admits(sent)) {
    for (const char digit : detector_->detect(samples, sent)) {
      if (!media_.tell({.channel = channel_, .ticket = digit_ticket_, .digit = digit})) {
        counters_.count(Count::media_queue_full);
      }
    }
  }
}

void Ear::tick() {
  if (recorder_) {
    recorder_->tick();
    if (recorder_->ended()) {
      recorder_.reset();
    }
  }
}

}  // namespace isdnx::hal
