#include "kernel-shim/channel.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "kernel-shim/tone_zone.hpp"

namespace isdnx::shim {
namespace {

constexpr const char* channel_node = "/dev/dahdi/channel";

Transferred transferred(ssize_t result) {
  if (result >= 0) {
    return {Outcome::done, static_cast<std::size_t>(result)};
  }
  switch (errno) {
    case EINTR:
    case EAGAIN: return {Outcome::would_block};
    case ELAST: return {Outcome::event_waiting};
    default: return {Outcome::gone};
  }
}

}  // namespace

Channel::Channel(unsigned number, int buffers, int buffer_size)
    : number_(number),
      descriptor_(checked(open(channel_node, O_RDWR | O_NONBLOCK | O_CLOEXEC), channel_node)) {
  dahdi_bufferinfo policy{.txbufpolicy = DAHDI_POLICY_IMMEDIATE,
                          .rxbufpolicy = DAHDI_POLICY_IMMEDIATE,
                          .numbufs = buffers,
                          .bufsize = buffer_size};
  if (!set(DAHDI_SPECIFY, static_cast<int>(number)) ||
      ioctl(descriptor(), DAHDI_SET_BUFINFO, &policy) != 0) {
    throw std::system_error(errno, std::generic_category(), channel_node);
  }
}

bool Channel::set(unsigned long request, int value) {
  return ioctl(descriptor(), request, &value) == 0;
}

Transferred Channel::read(std::span<std::uint8_t> buffer) {
  return transferred(::read(descriptor(), buffer.data(), buffer.size()));
}

Transferred Channel::write(std::span<const std::uint8_t> octets) {
  return transferred(::write(descriptor(), octets.data(), octets.size()));
}

int Channel::next_event() {
  int event = DAHDI_EVENT_NONE;
  return ioctl(descriptor(), DAHDI_GETEVENT, &event) == 0 ? event : DAHDI_EVENT_REMOVED;
}

void Channel::flush(int what) { set(DAHDI_FLUSH, what); }

void Channel::report_overruns() { set(DAHDI_BUFFER_EVENTS, 1); }

int Channel::span_alarms() {
  dahdi_spaninfo span{};  // span 0 is the channel's own
  return ioctl(descriptor(), DAHDI_SPANSTAT, &span) == 0 ? span.alarms : DAHDI_ALARM_NOTOPEN;
}

bool Channel::use_for_audio(int law) { return set(DAHDI_AUDIOMODE, 1) && set(DAHDI_SETLAW, law); }

bool Channel::set_conference(int mode, int number) {
  dahdi_confinfo conference{.chan = 0, .confno = number, .confmode = mode};
  return ioctl(descriptor(), DAHDI_SETCONF, &conference) == 0;
}

bool Channel::start_tone(std::string_view zone, int tone) {
  return select_tone_zone(descriptor(), zone) && set(DAHDI_SENDTONE, tone);
}

void Channel::stop_tone() { set(DAHDI_SENDTONE, DAHDI_TONE_STOP); }

}  // namespace isdnx::shim
