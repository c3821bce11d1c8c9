#include "tools/control/client.hpp"

#include <fmt/format.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "tools/control/protocol.hpp"

namespace isdnx::control {
namespace {

constexpr timeval daemon_patience{30, 0};

std::string read_reply(const shim::Descriptor& socket) {
  std::string line;
  std::array<char, 65536> block{};
  while (!line.ends_with('\n')) {
    const ssize_t size = recv(socket.get(), block.data(), block.size(), 0);
    if (size > 0) {
      line.append(block.data(), size);
    } else if (size < 0 && errno == EAGAIN) {
      throw Failure{Status::failed,
                    fmt::format("isdnxd has not answered in {} s", daemon_patience.tv_sec)};
    } else if (size == 0 || errno != EINTR) {
      throw NotRunning{"isdnxd closed the connection before it had answered"};
    }
  }
  return line;
}

}  // namespace

sockaddr_un address_of(const std::string& path) {
  sockaddr_un address{.sun_family = AF_UNIX};
  if (path.size() >= sizeof address.sun_path) {
    throw Failure{Status::usage, fmt::format("the path {} is too long for a socket", path)};
  }
  path.copy(address.sun_path, path.size());
  return address;
}

shim::Descriptor connect_to(const std::string& run_dir) {
  const std::string path = socket_path(run_dir);
  const sockaddr_un address = address_of(path);
  auto link = shim::checked(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), "socket");
  for (const int option : {SO_RCVTIMEO, SO_SNDTIMEO}) {
    setsockopt(link.get(), SOL_SOCKET, option, &daemon_patience, sizeof daemon_patience);
  }
  if (connect(link.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0) {
    return link;
  }
  const int error = errno;
  if (error == ENOENT || error == ECONNREFUSED) {
    throw NotRunning{fmt::format("isdnxd is not running: nothing listens on {}", path)};
  }
  throw Failure{
      Status::failed,
      fmt::format("cannot connect to {}: {}{}", path, std::generic_category().message(error),
                  error == EACCES ? "; join the daemon's group, or use sudo" : "")};
}

Reply ask(const std::string& run_dir, const Request& request) {
  const std::string line = encode(request);
  if (line.size() > longest_request) {
    throw Failure{Status::usage,
                  fmt::format("the command is longer than {} bytes", longest_request)};
  }
  const shim::Descriptor link = connect_to(run_dir);
  // If this fails, the reading says why.
  send(link.get(), line.data(), line.size(), MSG_NOSIGNAL);
  return decode_reply(read_reply(link));
}

}  // namespace isdnx::control
