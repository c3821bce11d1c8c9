#include "tests/services/support/fake_span.hpp"

#include <utility>

namespace isdnx::test {

void FakeChannel::set(std::string source) {
  hears = std::move(source);
  playing.clear();
}

void FakeChannel::hear(hal::Tone tone) {
  constexpr std::array names{"dial", "ringing", "busy", "congestion", "waiting"};
  set(std::string{names.at(static_cast<std::size_t>(tone))} + " tone");
}

void FakeChannel::hear(hal::BChannel& source, hal::Transfer how) {
  set(dynamic_cast<FakeChannel&>(source).name);
  transfer = how;
}

void FakeChannel::play(std::string_view path) {
  hears = "files";
  playing.emplace_back(path);
}

void FakeChannel::record(std::string_view path, hal::RecordingLimits limits,
                         hal::RecordingListener& recipient) {
  stop_recording();
  recording = path;
  recording_limits = limits;
  recipient_ = &recipient;
}

void FakeChannel::end_recording(hal::RecordingEnd end) {
  recording.clear();
  if (hal::RecordingListener* const recipient = std::exchange(recipient_, nullptr)) {
    const hal::Recorded recorded{end, spoken, spoken};
    spoken = {};
    closing_.emplace_back(*clock_, [recipient, recorded] { recipient->on_recorded(recorded); })
        .start(Duration::zero());
  }
}

FakeSpan::FakeSpan(TimerQueue& clock, std::string name, hal::SpanType type)
    : name_{std::move(name)}, type_{type}, delivery_{clock, [this] { deliver(); }} {
  for (std::size_t timeslot = 0; timeslot < channels_.size(); ++timeslot) {
    channels_[timeslot].name = name_ + '/' + std::to_string(timeslot);
    channels_[timeslot].own_law = hal::law_of(type);
    channels_[timeslot].clock_ = &clock;
  }
}

void FakeSpan::set_state(hal::LineState state) {
  if (std::exchange(state_, state) != state) {
    on_the_line_.clear();
    if (listener_ != nullptr) {
      listener_->on_line_state(state);
    }
  }
}

void FakeSpan::inject(Octets frame) { cross(true, frame); }

bool FakeSpan::send(hal::Frame frame) {
  cross(false, frame);
  return true;
}

void FakeSpan::cross(bool to_exchange, Octets frame) {
  if (state_ == hal::LineState::up) {
    on_the_line_.push_back({to_exchange, {frame.begin(), frame.end()}});
    delivery_.start(Duration::zero());
  }
}

void FakeSpan::deliver() {
  while (!on_the_line_.empty()) {
    const Crossing crossing = std::move(on_the_line_.front());
    on_the_line_.pop_front();
    if (!crossing.to_exchange) {
      for (const Receiver& receiver : receivers) {
        receiver(crossing.frame);
      }
    } else if (listener_ != nullptr) {
      listener_->on_frame(crossing.frame);
    }
  }
}

}  // namespace isdnx::test
