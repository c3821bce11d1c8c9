#include "hal/virtual/virtual_timeslot.hpp"

#include <algorithm>
#include <cerrno>
#include <utility>

namespace isdnx::hal {
namespace {

// More than a socket's default buffer, and so than any datagram that a client can send.
constexpr std::size_t longest_audio_read = 256 * 1024;
constexpr std::size_t longest_audio_write = 64 * 1024;
// Enough to empty a full socket, and a bound against a client that never stops.
constexpr int catch_up_reads = 64;

}  // namespace

VirtualTimeslot::VirtualTimeslot(EventLoop& loop, const std::filesystem::path& path,
                                 SpanCounters& counters, Listener& listener)
    : counters_(counters),
      listener_(listener),
      socket_(loop, path, [this] { admit(); }),
      watch_(loop, [this](std::uint32_t events) { handle(events); }) {}

void VirtualTimeslot::admit() {
  if (client_ && has_hung_up(client_)) {
    catch_up();
    part();
  }
  shim::Descriptor accepted = socket_.accept();
  if (!accepted || client_) {
    counters_.count(Count::clients_refused);
    return;
  }
  client_ = std::move(accepted);
  const int on = 1;
  setsockopt(client_.get(), SOL_SOCKET, SO_TIMESTAMPNS, &on, sizeof on);
  reading_ = true;
  update_watch();
  listener_.handle_connection(true);
}

void VirtualTimeslot::handle(std::uint32_t events) {
  listener_.handle_readable();
  if ((events & EPOLLIN) != 0) {
    read((events & (EPOLLRDHUP | EPOLLHUP)) != 0);
  }
  if ((events & EPOLLHUP) != 0 && !reading_) {
    part();
    return;
  }
  if ((events & EPOLLOUT) != 0) {
    blocked_ = false;
    listener_.handle_writable();
  }
  update_watch();
}

// True if there may be more.
bool VirtualTimeslot::read(bool hung_up) {
  thread_local Datagrams datagrams(longest_audio_read);
  const std::size_t count = datagrams.read(client_, Datagrams::most);
  for (std::size_t index = 0; index < count; ++index) {
    listener_.handle_audio(datagrams.octets(index), datagrams.sent(index));
  }
  if (hung_up && datagrams.exhausted()) {
    reading_ = false;
  }
  return !datagrams.exhausted();
}

void VirtualTimeslot::catch_up() {
  for (int reads = 0; reading_ && reads < catch_up_reads && read(false); ++reads) {
  }
}

std::size_t VirtualTimeslot::write(Audio audio) {
  if (blocked_) {
    return 0;
  }
  const std::size_t size = std::min(audio.size(), longest_audio_write);
  if (send(client_.get(), audio.data(), size, MSG_DONTWAIT | MSG_NOSIGNAL) >= 0 ||
      errno != EAGAIN) {
    return size;  // sent, or the client has hung up, as reading will find
  }
  blocked_ = true;
  update_watch();
  return 0;
}

void VirtualTimeslot::update_watch() {
  watch_.start(client_.get(), (reading_ ? EPOLLIN | EPOLLRDHUP : 0U) | (blocked_ ? EPOLLOUT : 0U));
}

void VirtualTimeslot::part() {
  watch_.stop();
  client_.close();
  reading_ = false;
  blocked_ = false;
  listener_.handle_connection(false);
}

}  // namespace isdnx::hal
