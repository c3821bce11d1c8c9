#pragma once

#include <sys/socket.h>

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string>

#include "hal/event_loop.hpp"

namespace isdnx::hal {

// A SOCK_SEQPACKET socket on which the daemon listens. Its file goes with it.
class ListeningSocket {
 public:
  // Replaces a stale socket. Throws std::runtime_error in words for the operator.
  ListeningSocket(EventLoop& loop, const std::filesystem::path& path,
                  const std::function<void()>& on_client);
  ~ListeningSocket();

  // None if the client has gone, or was turned away for lack of descriptors.
  shim::Descriptor accept();

 private:
  std::string path_;
  shim::Descriptor socket_;
  Watch watch_;
};

// Whether the client has closed its end, though we may not have read all that it sent.
bool has_hung_up(const shim::Descriptor& client);

// What a client has sent, read with one system call.
class Datagrams {
 public:
  static constexpr std::size_t most = 16;

  explicit Datagrams(std::size_t longest);

  // Reads up to `count`, and returns how many came.
  std::size_t read(const shim::Descriptor& client, std::size_t count);
  // After a hang-up: whether that read came to the end of what the client sent.
  bool exhausted() const { return exhausted_; }

  // Cut to `longest`.
  std::span<const std::uint8_t> octets(std::size_t index) const;
  // When the client sent it, if the socket has SO_TIMESTAMPNS; else the end of time.
  std::chrono::system_clock::time_point sent(std::size_t index) const;

 private:
  struct alignas(cmsghdr) Control {
    std::array<char, CMSG_SPACE(sizeof(timespec))> octets;
  };

  std::unique_ptr<std::uint8_t[]> storage_;
  std::array<iovec, most> parts_{};
  std::array<Control, most> controls_{};
  std::array<mmsghdr, most> headers_{};
  bool exhausted_ = false;
};

}  // namespace isdnx::hal
