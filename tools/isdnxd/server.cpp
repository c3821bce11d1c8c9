#include "tools/isdnxd/server.hpp"

#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "tools/control/protocol.hpp"

namespace isdnx::daemon {
namespace {

hal::Clock::time_point end_of_patience() { return hal::Clock::now() + control::client_patience; }

}  // namespace

Server::Client::Client(Server& server, ClientId id, shim::Descriptor accepted)
    : socket{std::move(accepted)},
      watch{server.loop_,
            [&server, id](std::uint32_t /*events*/) {
              Client& client = server.clients_.at(id);
              client.is_answered ? server.transmit(id, client) : server.receive(id, client);
            }},
      deadline{end_of_patience()} {
  watch.start(socket.get());
}

Server::Server(hal::EventLoop& loop, shim::Descriptor listener, std::string_view request_ending,
               Handler handler)
    : loop_{loop},
      listener_{std::move(listener)},
      request_ending_{request_ending},
      handler_{std::move(handler)} {
  watch_.start(listener_.get());
}

void Server::accept_client() {
  shim::Descriptor socket;
  if (make_room()) {
    socket =
        shim::Descriptor{accept4(listener_.get(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC)};
  }
  if (socket) {
    ++last_id_;
    clients_.try_emplace(last_id_, *this, last_id_, std::move(socket));
  } else {
    // Out of places or descriptors: the newcomer waits, and the listener would stay ready.
    watch_.stop();
    paused_until_ = hal::Clock::now() + std::chrono::milliseconds{50};
  }
}

// The client that has kept us waiting longest gives way, so stalled ones cannot lock others out.
bool Server::make_room() {
  if (clients_.size() < control::most_clients) {
    return true;
  }
  const auto oldest = std::find_if(clients_.begin(), clients_.end(),
                                   [](const auto& entry) { return entry.second.deadline; });
  if (oldest == clients_.end()) {
    return false;
  }
  clients_.erase(oldest);
  return true;
}

void Server::receive(ClientId id, Client& client) {
  std::array<char, control::longest_request> block{};
  const ssize_t size =
      recv(client.socket.get(), block.data(), block.size() - client.buffer.size(), 0);
  if (size <= 0) {
    if (size == 0 || errno != EAGAIN) {
      clients_.erase(id);
    }
    return;
  }
  client.buffer.append(block.data(), size);
  const std::size_t end = client.buffer.find(request_ending_);
  if (end != std::string::npos || client.buffer.size() == block.size()) {
    client.watch.stop();
    client.deadline.reset();
    handler_(
        id, client.buffer.substr(0, end == std::string::npos ? end : end + request_ending_.size()));
  }
}

void Server::reply(ClientId id, std::string text) {
  if (const auto found = clients_.find(id); found != clients_.end()) {
    Client& client = found->second;
    client.buffer = std::move(text);
    client.is_answered = true;
    client.deadline = end_of_patience();
    transmit(id, client);
  }
}

void Server::transmit(ClientId id, Client& client) {
  const std::string_view rest = std::string_view{client.buffer}.substr(client.sent);
  const ssize_t size = send(client.socket.get(), rest.data(), rest.size(), MSG_NOSIGNAL);
  if (size == std::ssize(rest) || (size < 0 && errno != EAGAIN)) {
    clients_.erase(id);
    return;
  }
  client.sent += std::max<ssize_t>(size, 0);
  client.watch.start(client.socket.get(), EPOLLOUT);
}

std::optional<hal::Clock::time_point> Server::expire() {
  const auto now = hal::Clock::now();
  if (paused_until_ && *paused_until_ <= now) {
    paused_until_.reset();
    watch_.start(listener_.get());
  }
  std::erase_if(clients_, [now](const auto& entry) {
    return entry.second.deadline && *entry.second.deadline <= now;
  });
  std::optional<hal::Clock::time_point> next = paused_until_;
  for (const auto& [id, client] : clients_) {
    if (client.deadline && (!next || *client.deadline < *next)) {
      next = client.deadline;
    }
  }
  return next;
}

}  // namespace isdnx::daemon
