#include "hal/virtual/virtual_port.hpp"

#include <algorithm>
#include <array>
#include <cerrno>

namespace isdnx::hal {
namespace {

constexpr std::uint32_t client_events = EPOLLIN | EPOLLRDHUP;
constexpr std::string_view nobody_connected = "nothing is connected to the D channel's socket";

// The shortest frames only acknowledge.
bool draws_answer(const Pump::Outgoing::Record& frame) { return frame.size > 4 + fcs_size; }

}  // namespace

VirtualPort::Client::Client(VirtualPort& port)
    : watch(port.loop_, [this, &port](std::uint32_t events) { port.read(*this, events); }) {}

VirtualPort::VirtualPort(EventLoop& loop, Pump& pump, const std::filesystem::path& path,
                         SpanType type)
    : loop_(loop), pump_(pump), listener_(loop, path, [this] { admit(); }) {
  // I.430 allows eight terminals on a passive bus.
  for (int place = 0; place < (type == SpanType::bri_ptmp ? 8 : 1); ++place) {
    clients_.emplace_back(*this);
  }
  pump_.set_state(LineState::down, nobody_connected);
}

void VirtualPort::admit() {
  const auto place = std::ranges::find_if(clients_, [](auto& each) { return !each.socket; });
  // One that reconnects waits until we have read its predecessor to the end.
  if (place == clients_.end() &&
      std::ranges::any_of(clients_, [](auto& each) { return has_hung_up(each.socket); })) {
    return;
  }
  shim::Descriptor socket = listener_.accept();
  if (!socket || place == clients_.end() || !place->watch.start(socket.get(), client_events)) {
    pump_.count_fault(Count::clients_refused);
    return;
  }
  place->socket = std::move(socket);
  if (++connected_ == 1) {
    pump_.discard_outgoing();
    pump_.set_state(LineState::up, "a client is connected");
  }
}

void VirtualPort::read(Client& client, std::uint32_t events) {
  const std::size_t room = pump_.room();
  if (room == 0) {
    client.watch.stop();
    return;
  }
  thread_local Datagrams datagrams(max_frame + fcs_size + 1);
  const std::size_t count = datagrams.read(client.socket, std::min(room, Datagrams::most));
  for (std::size_t index = 0; index < count; ++index) {
    pump_.receive(datagrams.octets(index));
  }
  if ((events & (EPOLLRDHUP | EPOLLHUP)) != 0 && datagrams.exhausted()) {
    part_with(client);
  }
}

void VirtualPort::part_with(Client& client) {
  client.watch.stop();
  client.socket.close();
  if (--connected_ == 0) {
    pump_.set_state(LineState::down, nobody_connected);
  }
}

void VirtualPort::resume() {
  for (Client& client : clients_) {
    if (client.socket) {
      client.watch.start(client.socket.get(), client_events);
    }
  }
}

// As on a line, a frame that a client is not there to take is lost, and layer 2 recovers it.
void VirtualPort::transmit() {
  constexpr std::size_t batch = 32;
  std::array<Pump::Outgoing::Record, batch> frames;
  std::array<iovec, batch> parts;
  std::array<mmsghdr, batch> headers;
  for (std::size_t count = batch; count == batch;) {
    for (count = 0; count < batch && pump_.take(frames[count]); ++count) {
      parts[count] = {frames[count].octets.data(), frames[count].size};
      headers[count] = {.msg_hdr = {.msg_iov = &parts[count], .msg_iovlen = 1}};
    }
    for (Client& client : clients_) {
      if (!client.socket || count == 0) {
        continue;
      }
      const int sent =
          sendmmsg(client.socket.get(), headers.data(), count, MSG_DONTWAIT | MSG_NOSIGNAL);
      if (std::any_of(frames.begin(), frames.begin() + count, draws_answer)) {
        client.watch.rest();
      }
      if (sent < 0 && errno != EAGAIN) {
        continue;  // it has hung up, as reading will find
      }
      for (std::size_t lost = std::max(sent, 0); lost < count; ++lost) {
        pump_.count_fault(Count::frames_unread);
      }
    }
  }
}

}  // namespace isdnx::hal
