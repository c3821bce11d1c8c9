#include "hal/media/channel_handle.hpp"

#include <fmt/format.h>

#include <bit>
#include <utility>

#include "hal/media/media.hpp"

namespace isdnx::hal {

ChannelHandle::ChannelHandle(const SpanMedia& span) : span_(span), id_(span.media.enrol(*this)) {}

ChannelHandle::~ChannelHandle() { span_.media.withdraw(id_); }

void ChannelHandle::give(MediaCommand command, bool urgent, std::string_view path) {
  command.channel = channel_;
  if (!span_.media.command(command, path, urgent)) {
    span_.counters.count(Count::media_queue_full);
  }
}

void ChannelHandle::replace_source(const MediaCommand& command, std::uint32_t source_id) {
  const Source wanted{command.verb, command.tone, command.transfer, source_id};
  if (std::exchange(source_, wanted) != wanted) {
    give(command, std::exchange(playing_, false));
  }
}

void ChannelHandle::hear_nothing() { replace_source({.verb = Verb::hear_nothing}); }

void ChannelHandle::hear(Tone tone) { replace_source({.verb = Verb::hear_tone, .tone = tone}); }

void ChannelHandle::hear(BChannel& source, Transfer transfer) {
  const auto& other = static_cast<ChannelHandle&>(source);
  replace_source({.verb = Verb::hear_channel,
                  .transfer = transfer,
                  .source = other.channel_,
                  .given = Stamp::clock::now()},
                 other.id_);
}

void ChannelHandle::play(std::string_view path) {
  source_ = {Verb::play};
  ++play_ticket_;
  if (!std::exchange(playing_, true)) {
    first_play_ticket_ = play_ticket_;
    all_played_ = true;
  }
  give({.verb = Verb::play, .ticket = play_ticket_}, true, path);
}

void ChannelHandle::mix(Tone tone) { give({.verb = Verb::mix, .tone = tone}); }

void ChannelHandle::stop_mixing() { give({.verb = Verb::stop_mixing}); }

void ChannelHandle::attach(AudioListener* listener) {
  if (listener == listener_) {
    return;
  }
  if (std::exchange(listener_, listener) != nullptr) {
    ++listener_ticket_;
  }
  give({.verb = listener != nullptr ? Verb::detect_digits : Verb::ignore_digits,
        .ticket = listener_ticket_,
        .given = Stamp::clock::now()});
}

void ChannelHandle::record(std::string_view path, RecordingLimits limits,
                           RecordingListener& listener) {
  give({.verb = Verb::record,
        .limits = limits,
        .recipient = &listener,
        .given = Stamp::clock::now()},
       true, path);
}

void ChannelHandle::stop_recording() { give({.verb = Verb::stop_recording}, true); }

void ChannelHandle::handle_event(const MediaEvent& event) {
  report_file_error(event);
  if (event.kind == MediaEvent::Kind::played) {
    handle_played(event);
  } else if (event.kind == MediaEvent::Kind::digit && listener_ != nullptr &&
             event.ticket == listener_ticket_) {
    listener_->on_digit(event.digit);
  }
}

// The media thread may have run out of files just as we queued another.
void ChannelHandle::handle_played(const MediaEvent& event) {
  if (!playing_ || event.ticket < first_play_ticket_) {
    return;
  }
  all_played_ = all_played_ && event.error.empty();
  if (event.ticket == play_ticket_) {
    playing_ = false;
    if (listener_ != nullptr) {
      listener_->on_played(all_played_);
    }
  }
}

// Each names a different file, so they thin out rather than stop: the 1st, 2nd, 4th, 8th ...
void ChannelHandle::report_file_error(const MediaEvent& event) {
  if (event.error.empty()) {
    return;
  }
  if (const auto count = span_.counters.count(Count::audio_file_errors);
      std::has_single_bit(count)) {
    const char* verb = event.kind == MediaEvent::Kind::played ? "play" : "record";
    span_.reporter.on_report(Severity::error, span_.name,
                             fmt::format("cannot {} {} ({} so far)", verb, event.error, count));
  }
}

}  // namespace isdnx::hal
