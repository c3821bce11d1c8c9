#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <list>

#include "hal/pump/pump.hpp"
#include "hal/virtual/socket.hpp"

namespace isdnx::hal {

// The D channel of a virtual span: a socket with one client, or up to eight on a bus.
class VirtualPort final : public Port {
 public:
  VirtualPort(EventLoop& loop, Pump& pump, const std::filesystem::path& path, SpanType type);

  void transmit() override;
  void resume() override;

 private:
  struct Client {
    explicit Client(VirtualPort& port);

    shim::Descriptor socket;
    Watch watch;
  };

  void admit();
  void read(Client& client, std::uint32_t events);
  void part_with(Client& client);

  EventLoop& loop_;
  Pump& pump_;
  std::list<Client> clients_;  // every place, taken or not
  std::size_t connected_ = 0;
  ListeningSocket listener_;
};

}  // namespace isdnx::hal
