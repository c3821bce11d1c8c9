#include "hal/media/channel.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "hal/media/g711.hpp"
#include "hal/media/media.hpp"

namespace isdnx::hal {
namespace {

// The driver holds this much that is not yet on the line, which the next source would discard.
constexpr unsigned ticks_to_drain = 4;

}  // namespace

Channel::Channel(Media& media, std::uint32_t id, Law law, SpanCounters& counters)
    : media_(media), id_(id), law_(law), outlet_(counters), ear_(media, id, law, counters) {}

Channel::~Channel() {
  while (!hearers_.empty()) {
    Channel& hearer = *hearers_.back();
    hearer.forget_source();
    hearer.route();
  }
  if (source_ != nullptr) {
    forget_source();
  }
}

void Channel::connect_to(std::unique_ptr<Timeslot> timeslot) {
  timeslot_ = std::move(timeslot);
  outlet_.connect_to(*timeslot_);
}

void Channel::obey(const MediaCommand& command, std::string_view path) {
  using Verb = MediaCommand::Verb;
  switch (command.verb) {
    case Verb::hear_nothing: forget_source(); break;
    case Verb::hear_channel: hear_channel(command); break;
    case Verb::play: play(command, path); break;
    case Verb::stop_mixing: mixed_.reset(); break;
    case Verb::detect_digits: ear_.detect_digits(command); break;
    case Verb::ignore_digits: ear_.ignore_digits(); break;
    case Verb::record: ear_.record(command, path); break;
    case Verb::hear_tone:
      if (!tone_ || tone_->tone() != command.tone) {
        forget_source();
        tone_.emplace(media_.zone(), command.tone);
      }
      break;
    case Verb::mix:
      if (!mixed_ || mixed_->tone() != command.tone) {
        mixed_.emplace(media_.zone(), command.tone);
      }
      break;
    case Verb::stop_recording:
      if (ear_.recording()) {
        timeslot_->catch_up();  // the last words before hanging up
        ear_.stop_recording();
      }
      break;
  }
  route();
}

void Channel::forget_source() {
  tone_.reset();
  playlist_.reset();
  outlet_.clear();
  if (Channel* source = std::exchange(source_, nullptr)) {
    std::erase(source->hearers_, this);
    source->update_needs();
  }
}

void Channel::hear_channel(const MediaCommand& command) {
  transfer_ = command.transfer;
  if (source_ != command.source) {
    forget_source();
    source_ = command.source;
    source_->hearers_.push_back(this);
    gate_.open_from(command.given);
  }
}

void Channel::play(const MediaCommand& command, std::string_view path) {
  if (!playlist_) {
    forget_source();
    playlist_ = std::make_unique<Playlist>(media_.reader(), law_);
  }
  playlist_->add(std::string(path));
  play_ticket_ = command.ticket;
  draining_ = timeslot_->kernel_channel() != 0 ? ticks_to_drain : 0;
}

// A tone would corrupt a data call.
bool Channel::mixing() const {
  return mixed_ && (source_ == nullptr || transfer_ == Transfer::voice);
}

// The kernel can copy one of its own channels and play one tone.
std::optional<KernelRoute> Channel::kernel_route() const {
  if (playlist_ || (tone_ && mixing())) {
    return std::nullopt;
  }
  KernelRoute route;
  if (source_ != nullptr) {
    route.source = source_->timeslot_->kernel_channel();
    route.exact = !mixing() && (transfer_ == Transfer::transparent || source_->law_ == law_);
    if (route.source == 0) {
      return std::nullopt;
    }
  }
  if (const auto& tone = mixing() ? mixed_ : tone_) {
    route.tone = tone->tone();
    route.zone = tone->zone();
  }
  return route;
}

void Channel::route() {
  const auto wanted = kernel_route();
  in_kernel_ = timeslot_->delegate(wanted.value_or(KernelRoute{})) && wanted;
  outlet_.hold(mixing());
  update_needs();
  if (source_ != nullptr) {
    source_->update_needs();
  }
}

void Channel::update_needs() {
  timeslot_->want_input(ear_.listening() || std::ranges::any_of(hearers_, [](Channel* hearer) {
                          return !hearer->in_kernel_ && hearer->connected_ != 0;
                        }));
  // Files and recordings take their time whether or not anybody is there.
  const bool makes_tone = (tone_ || mixing()) && !in_kernel_ && connected_ != 0;
  if (!makes_tone && !playlist_ && !ear_.recording()) {
    unlink();
  } else if (!is_linked()) {
    media_.give_beat(*this);
  }
}

void Channel::handle_connection(bool connected) {
  connected_.exchange(connected ? 1 : 0);
  media_.obey_commands();
  outlet_.clear();
  route();
  for (Channel* hearer : hearers_) {
    hearer->route();
  }
}

void Channel::handle_readable() { media_.obey_commands(); }

void Channel::handle_audio(Audio audio, Stamp sent) {
  for (Channel* hearer : hearers_) {
    hearer->relay(audio, sent);
  }
  ear_.hear(audio, sent);
}

void Channel::relay(Audio audio, Stamp sent) {
  if (in_kernel_ || connected_ == 0 || !gate_.admits(sent)) {
    return;
  }
  if (transfer_ == Transfer::transparent || source_->law_ == law_) {
    outlet_.pass(audio);
    return;
  }
  thread_local std::vector<std::uint8_t> converted;
  converted.resize(audio.size());
  std::ranges::transform(audio, converted.begin(),
                         [law = source_->law_](auto octet) { return convert_from(law, octet); });
  outlet_.pass(converted);
}

void Channel::tick() {
  if (playlist_ || (!in_kernel_ && (tone_ || mixing()))) {
    send_block();
  }
  if (playlist_ && playlist_->finished() && draining_-- == 0) {
    finish_playing();
  }
  if (ear_.recording()) {
    ear_.tick();
    update_needs();
  }
}

void Channel::send_block() {
  std::array<std::uint8_t, block_size> block;
  block.fill(encode(law_, 0));
  if (playlist_ && !playlist_->fill(block) && !mixing()) {
    return;
  }
  if (connected_ == 0) {
    return;
  }
  if (source_ != nullptr) {
    outlet_.take(block);
  }
  if (tone_) {
    tone_->add_to(block, law_);
  }
  if (mixed_ && mixing()) {
    mixed_->add_to(block, law_);
  }
  outlet_.offer(block);
}

void Channel::finish_playing() {
  media_.tell({.kind = MediaEvent::Kind::played,
               .channel = id_,
               .ticket = play_ticket_,
               .error = playlist_->error()});
  playlist_.reset();
  route();
}

}  // namespace isdnx::hal
