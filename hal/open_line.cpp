#include "hal/open_line.hpp"

#include <fmt/format.h>

#include <cassert>
#include <utility>

#include "hal/media/media.hpp"

namespace isdnx::hal {

OpenLine::OpenLine(const LineSurroundings& surroundings, Worker* thread,
                   SpanDescription description)
    : surroundings_(surroundings),
      thread_(thread),
      description_(std::move(description)),
      span_media_{surroundings.media, description_.name, law_of(description_.type), counters_,
                  surroundings.reporter},
      pump_(surroundings.signalling, thread != nullptr ? thread->loop() : surroundings.signalling,
            description_.signalling, counters_, *this) {}

void OpenLine::start(std::unique_ptr<BackEnd> back_end) {
  back_end_ = std::move(back_end);
  for (unsigned timeslot = 1; timeslot < handles_.size(); ++timeslot) {
    if ((b_timeslots(type()) >> timeslot & 1U) != 0) {
      handles_[timeslot] = std::make_unique<ChannelHandle>(span_media_);
    }
  }
  // The B channels first: a client that finds the D channel's socket may count on theirs.
  surroundings_.media.thread().call([this] { make_channels(); });
  on_line_thread([this] {
    port_ = back_end_->make_port(thread_ != nullptr ? thread_->loop() : surroundings_.signalling,
                                 pump_);
    pump_.attach(port_.get());
  });
  back_end_->start();
}

void OpenLine::make_channels() {
  Media& media = surroundings_.media;
  for (unsigned timeslot = 1; timeslot < handles_.size(); ++timeslot) {
    if (const auto& handle = handles_[timeslot]) {
      auto channel = std::make_unique<Channel>(media, handle->id(), span_media_.law, counters_);
      channel->connect_to(back_end_->make_timeslot(media.thread().loop(), timeslot, *channel));
      handle->bind(*channel);
      channels_[timeslot] = std::move(channel);
    }
  }
}

OpenLine::~OpenLine() {
  if (back_end_) {
    back_end_->stop();
  }
  on_line_thread([this] {
    if (port_) {
      port_->transmit();  // the clearing of its last calls
    }
    pump_.attach(nullptr);
    port_.reset();
  });
  surroundings_.media.thread().call([this] {
    surroundings_.media.obey_commands();  // they point at the channels
    channels_ = {};
  });
}

void OpenLine::on_line_thread(const std::function<void()>& job) {
  if (thread_ != nullptr) {
    thread_->call(job);
  } else {
    job();
  }
}

SpanStatus OpenLine::status() const {
  SpanStatus status{.state = state_, .reason = reason_, .counters = counters_.read()};
  back_end_->add_to(status);
  return status;
}

void OpenLine::wake() {
  if (state_ == LineState::idle) {
    back_end_->wake();
  }
}

BChannel& OpenLine::b_channel(unsigned timeslot) {
  assert(timeslot < handles_.size() && handles_[timeslot]);
  return *handles_[timeslot];
}

bool OpenLine::send(Frame frame) {
  if (!pump_.send(frame)) {
    return false;
  }
  if (surroundings_.tap != nullptr) {
    surroundings_.tap->on_frame(*this, Direction::sent, frame);
  }
  return true;
}

void OpenLine::handle_frame(Frame frame) {
  if (surroundings_.tap != nullptr) {
    surroundings_.tap->on_frame(*this, Direction::received, frame);
  }
  if (listener_ != nullptr) {
    listener_->on_frame(frame);
  }
}

void OpenLine::handle_damaged_frame() {
  if (listener_ != nullptr) {
    listener_->on_damaged_frame();
  }
}

void OpenLine::handle_state(LineState state, std::string_view reason) {
  const LineState before = std::exchange(state_, state);
  reason_ = reason;
  const bool out_of_service = state == LineState::down || state == LineState::alarm;
  if (out_of_service && (before == LineState::up || before == LineState::idle)) {
    counters_.count(Count::line_losses);
  }
  // A virtual span without a client is nothing to worry about, and at the start not even news.
  if (description_.dahdi) {
    surroundings_.reporter.on_report(out_of_service ? Severity::error : Severity::info, name(),
                                     reason);
  } else if (state != before) {
    surroundings_.reporter.on_report(Severity::info, name(), reason);
  }
  if (state != before && listener_ != nullptr) {
    listener_->on_line_state(state);
  }
}

void OpenLine::handle_first_fault(Count fault) {
  const NamedCount& count = span_counts.at(static_cast<std::size_t>(fault));
  surroundings_.reporter.on_report(
      Severity::warning, name(),
      fmt::format("{} (further ones are only counted, as {})", count.meaning, count.name));
}

}  // namespace isdnx::hal
