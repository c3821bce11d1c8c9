#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

#include "hal/media/dtmf.hpp"
#include "hal/media/gate.hpp"
#include "hal/media/messages.hpp"
#include "hal/media/recorder.hpp"
#include "hal/span_counters.hpp"

namespace isdnx::hal {

class Media;

// The exchange's own listening to one channel: for digits, and to record.
class Ear {
 public:
  Ear(Media& media, std::uint32_t channel, Law law, SpanCounters& counters)
      : media_(media), channel_(channel), law_(law), counters_(counters) {}

  void detect_digits(const MediaCommand& command);
  void ignore_digits() { detector_.reset(); }
  void record(const MediaCommand& command, std::string_view path);
  void stop_recording() { recorder_.reset(); }

  bool listening() const { return detector_ || recorder_; }
  bool recording() const { return recorder_ != nullptr; }

  void hear(Audio audio, Stamp sent);
  void tick();

 private:
  Media& media_;
  const std::uint32_t channel_;
  const Law law_;
  SpanCounters& counters_;
  std::optional<DtmfDetector> detector_;
  std::uint32_t digit_ticket_ = 0;
  Gate digit_gate_;
  std::unique_ptr<Recorder> recorder_;
  Gate record_gate_;
};

}  // namespace isdnx::hal
