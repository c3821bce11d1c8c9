#include "hal/dahdi/dahdi_timeslot.hpp"

#include <array>
#include <utility>

#include "hal/media/g711.hpp"
#include "hal/media/tones.hpp"

namespace isdnx::hal {
namespace {

// Silence written ahead of the audio, so that a late block does not leave a gap on the line.
constexpr int lead_blocks = 2;

int dahdi_law(Law law) { return law == Law::alaw ? DAHDI_LAW_ALAW : DAHDI_LAW_MULAW; }

// MONITOR adds the source's linear samples to what the channel would send anyway, so it both
// converts between the laws and lets a tone through.
int conference_mode(const KernelRoute& route) {
  if (route.source == 0) {
    return DAHDI_CONF_NORMAL;
  }
  return route.exact ? DAHDI_CONF_DIGITALMON : DAHDI_CONF_MONITOR;
}

}  // namespace

DahdiTimeslot::DahdiTimeslot(EventLoop& loop, Law law, Listener& listener)
    : law_(law),
      listener_(listener),
      watch_(loop, [this](std::uint32_t events) { handle(events); }) {}

void DahdiTimeslot::adopt(shim::Channel channel) {
  channel.use_for_audio(dahdi_law(law_));
  channel_ = std::move(channel);
  listener_.handle_connection(true);
}

void DahdiTimeslot::release() {
  if (!channel_) {
    return;
  }
  watch_.stop();
  channel_.reset();
  reading_ = blocked_ = written_ = false;
  mode_ = DAHDI_CONF_NORMAL;
  source_ = 0;
  tone_.reset();
  listener_.handle_connection(false);
}

int DahdiTimeslot::kernel_channel() const {
  return channel_ ? static_cast<int>(channel_->number()) : 0;
}

bool DahdiTimeslot::delegate(const KernelRoute& route) {
  if (!channel_) {
    return false;
  }
  const int mode = conference_mode(route);
  if (mode == mode_ && route.source == source_ && route.tone == tone_) {
    return true;
  }
  // Running dahdi_cfg takes even an open channel out of audio mode.
  bool done =
      channel_->use_for_audio(dahdi_law(law_)) && channel_->set_conference(mode, route.source);
  if (done && route.tone && route.tone != tone_) {
    done = channel_->start_tone(route.zone, dahdi_tone(*route.tone));
  }
  if (!done) {
    channel_->set_conference(DAHDI_CONF_NORMAL, 0);
  }
  if (tone_ && (!done || !route.tone)) {
    channel_->stop_tone();
  }
  mode_ = done ? mode : DAHDI_CONF_NORMAL;
  source_ = done ? route.source : 0;
  tone_ = done ? route.tone : std::nullopt;
  return done;
}

std::size_t DahdiTimeslot::write(Audio audio) {
  if (!channel_ || blocked_) {
    return 0;
  }
  if (!std::exchange(written_, true)) {
    channel_->use_for_audio(dahdi_law(law_));
    channel_->flush(DAHDI_FLUSH_EVENT);
    std::array<std::uint8_t, block_size> silence;
    silence.fill(encode(law_, 0));
    for (int block = 0; block < lead_blocks; ++block) {
      channel_->write(silence);
    }
  }
  shim::Transferred result = channel_->write(audio);
  if (result.outcome == shim::Outcome::event_waiting) {
    channel_->flush(DAHDI_FLUSH_EVENT);
    result = channel_->write(audio);
  }
  if (result.outcome != shim::Outcome::done) {
    blocked_ = true;  // if the span has gone, the watch will find it
    update_watch();
  }
  return result.octets;
}

void DahdiTimeslot::discard_output() {
  if (channel_ && std::exchange(written_, false)) {
    channel_->flush(DAHDI_FLUSH_WRITE);
  }
}

void DahdiTimeslot::want_input(bool wanted) {
  if (!channel_ || std::exchange(reading_, wanted) == wanted) {
    return;
  }
  if (wanted) {
    channel_->flush(DAHDI_FLUSH_READ | DAHDI_FLUSH_EVENT);
  }
  update_watch();
}

void DahdiTimeslot::catch_up() {
  std::array<std::uint8_t, block_size> block;
  while (channel_ && reading_) {
    const shim::Transferred result = channel_->read(block);
    if (result.outcome != shim::Outcome::done) {
      return;
    }
    listener_.handle_audio(Audio(block).first(result.octets), Stamp::max());
  }
}

// The D channel tells of alarms. Here an event only stands in the way of reading and writing.
void DahdiTimeslot::handle(std::uint32_t events) {
  listener_.handle_readable();
  const bool removed =
      (events & EPOLLPRI) != 0 && channel_ && channel_->next_event() == DAHDI_EVENT_REMOVED;
  if (removed || (events & EPOLLERR) != 0) {
    release();
    return;
  }
  if ((events & EPOLLIN) != 0) {
    catch_up();
  }
  if ((events & EPOLLOUT) != 0) {
    blocked_ = false;
    listener_.handle_writable();
    update_watch();
  }
}

void DahdiTimeslot::update_watch() {
  if (channel_ && (reading_ || blocked_)) {
    watch_.start(channel_->descriptor(),
                 EPOLLPRI | (reading_ ? EPOLLIN : 0U) | (blocked_ ? EPOLLOUT : 0U));
  } else {
    watch_.stop();
  }
}

}  // namespace isdnx::hal
