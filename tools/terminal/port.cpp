#include "tools/terminal/port.hpp"

#include <dahdi/user.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <tuple>

namespace isdnx::terminal {
namespace {

shim::Descriptor connect_socket(const std::string& path) {
  sockaddr_un address{AF_UNIX, {}};
  if (path.size() >= sizeof address.sun_path) {
    throw std::system_error{ENAMETOOLONG, std::generic_category(), path};
  }
  path.copy(address.sun_path, path.size());
  auto descriptor = shim::checked(socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0), "socket");
  if (connect(descriptor.get(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
    throw std::system_error{errno, std::generic_category(), "cannot connect to " + path};
  }
  return descriptor;
}

}  // namespace

shim::Descriptor connect_d_channel(const std::filesystem::path& run_dir, std::string_view span) {
  return connect_socket(run_dir / fmt::format("{}.d", span));
}

shim::Descriptor connect_b_channel(const std::filesystem::path& run_dir, std::string_view span,
                                   int timeslot) {
  return connect_socket(run_dir / fmt::format("{}.b{}", span, timeslot));
}

Port::Port(shim::Descriptor descriptor) : descriptor_{std::move(descriptor)} {
  struct stat status {};
  is_socket_ = fstat(descriptor_.get(), &status) == 0 && S_ISSOCK(status.st_mode);
  fcntl(descriptor_.get(), F_SETFL, fcntl(descriptor_.get(), F_GETFL) | O_NONBLOCK);
  const int on = 1;
  setsockopt(descriptor_.get(), SOL_SOCKET, SO_TIMESTAMPNS, &on, sizeof on);
}

long Port::receive_stamped(std::span<Octet> buffer) {
  iovec part{buffer.data(), buffer.size()};
  timespec stamp{};
  alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof stamp)> control;
  msghdr message{nullptr, 0, &part, 1, control.data(), control.size(), 0};
  const ssize_t size = recvmsg(descriptor_.get(), &message, 0);
  if (const cmsghdr* header = size > 0 ? CMSG_FIRSTHDR(&message) : nullptr) {
    std::memcpy(&stamp, CMSG_DATA(header), sizeof stamp);
    arrival_ = WallTime{std::chrono::seconds{stamp.tv_sec} + Duration{stamp.tv_nsec}};
  }
  return size;
}

Octets Port::read(std::span<Octet> buffer) {
  arrival_ = std::chrono::system_clock::now();
  const long size = is_socket_ ? receive_stamped(buffer)
                               : ::read(descriptor_.get(), buffer.data(), buffer.size());
  if (size > 0) {
    return buffer.first(size);
  }
  if (!is_socket_) {
    // DAHDI refuses to read while an event waits.
    int event = 0;
    ioctl(descriptor_.get(), DAHDI_GETEVENT, &event);
  } else if (size == 0 || (errno != EAGAIN && errno != EINTR)) {
    descriptor_.close();
  }
  return {};
}

void Port::write(Octets octets) {
  std::ignore = is_socket_ ? send(descriptor_.get(), octets.data(), octets.size(), MSG_NOSIGNAL)
                           : ::write(descriptor_.get(), octets.data(), octets.size());
}

}  // namespace isdnx::terminal
