#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "hal/event_loop.hpp"

namespace isdnx::daemon {

// Takes one request from each client of a listening socket, and gives it one reply. It never
// blocks, and drops a client that is slow with either.
class Server {
 public:
  using ClientId = std::uint64_t;
  // One that is too long comes cut short, without its ending.
  using Handler = std::function<void(ClientId, std::string_view request)>;

  Server(hal::EventLoop& loop, shim::Descriptor listener, std::string_view request_ending,
         Handler handler);

  // Once for each request, during the handler or later. The client may be gone.
  void reply(ClientId id, std::string text);

  // Drops the clients whose time is up, and returns when to call it again.
  std::optional<hal::Clock::time_point> expire();

 private:
  struct Client {
    Client(Server& server, ClientId id, shim::Descriptor accepted);

    shim::Descriptor socket;
    hal::Watch watch;
    std::string buffer;  // the request so far, and then the reply
    std::size_t sent = 0;
    bool is_answered = false;
    std::optional<hal::Clock::time_point> deadline;  // none while it waits for us
  };

  void accept_client();
  bool make_room();
  void receive(ClientId id, Client& client);
  void transmit(ClientId id, Client& client);

  hal::EventLoop& loop_;
  shim::Descriptor listener_;
  std::string_view request_ending_;
  Handler handler_;
  hal::Watch watch_{loop_, [this](std::uint32_t /*events*/) { accept_client(); }};
  std::optional<hal::Clock::time_point> paused_until_;
  std::map<ClientId, Client> clients_;
  ClientId last_id_ = 0;
};

}  // namespace isdnx::daemon
