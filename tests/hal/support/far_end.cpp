#include "tests/hal/support/far_end.hpp"

#include <dahdi/user.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

namespace isdnx::test {

FarEnd::FarEnd(shim::Descriptor descriptor) : descriptor_(std::move(descriptor)) {
  std::signal(SIGPIPE, SIG_IGN);
  fcntl(descriptor_.get(), F_SETFL, O_NONBLOCK);
}

bool FarEnd::write(Octets datagram) {
  return ::write(descriptor_.get(), datagram.data(), datagram.size()) == std::ssize(datagram);
}

bool FarEnd::send_frame(Bytes frame) {
  frame.resize(frame.size() + 2);
  return write(frame);
}

void FarEnd::say(Octets audio) {
  to_say_.insert(to_say_.end(), audio.begin(), audio.end());
  serve();
}

void FarEnd::serve() {
  while (is_open() && !has_said_all()) {
    const std::size_t size = std::min<std::size_t>(160, to_say_.size() - said_);
    if (!write(Octets(to_say_).subspan(said_, size))) {
      break;
    }
    said_ += size;
  }
  std::array<Octet, 32768> buffer;
  while (reads && is_open()) {
    const ssize_t size = read(descriptor_.get(), buffer.data(), buffer.size());
    if (int event = 0; size < 0 && errno == ELAST) {
      ioctl(descriptor_.get(), DAHDI_GETEVENT, &event);
    } else if (size < 0 && errno == EAGAIN) {
      return;
    } else if (size <= 0) {
      close();
    } else {
      heard.insert(heard.end(), buffer.begin(), buffer.begin() + size);
      sizes.push_back(size);
    }
  }
}

std::vector<Bytes> FarEnd::frames() const {
  std::vector<Bytes> found;
  Octets rest = heard;
  for (const std::size_t size : sizes) {
    found.emplace_back(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(size) - 2);
    rest = rest.subspan(size);
  }
  return found;
}

void FarEnd::forget() {
  serve();
  heard.clear();
  sizes.clear();
}

shim::Descriptor connect_to(const std::filesystem::path& socket_file) {
  sockaddr_un address{.sun_family = AF_UNIX};
  socket_file.string().copy(address.sun_path, sizeof address.sun_path - 1);
  auto client = shim::checked(socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0), "socket");
  if (connect(client.get(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
    throw std::system_error(errno, std::generic_category(), socket_file);
  }
  return client;
}

}  // namespace isdnx::test
