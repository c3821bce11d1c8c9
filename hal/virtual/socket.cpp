#include "hal/virtual/socket.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <system_error>

namespace isdnx::hal {
namespace {

[[noreturn]] void cannot_listen(const std::string& path, std::string_view why) {
  throw std::runtime_error(fmt::format("cannot listen on {}: {}", path, why));
}

std::string socket_error() {
  const int error = errno;
  const std::string words = std::generic_category().message(error);
  return error == EMFILE ? words + "; raise the limit on open files (ulimit -Hn)" : words;
}

void remove_if_stale(const std::string& path, const sockaddr_un& address) {
  struct stat file {};
  if (lstat(path.c_str(), &file) != 0) {
    return;
  }
  if (!S_ISSOCK(file.st_mode)) {
    cannot_listen(path, "a file that is not a socket is in the way");
  }
  // A live socket refuses the wrong type without its owner ever seeing a client.
  const shim::Descriptor probe(socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0));
  if (connect(probe.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 ||
      errno == EPROTOTYPE) {
    cannot_listen(path, "another program is listening there");
  }
  unlink(path.c_str());
}

// Given up for a moment to turn a client away, which would otherwise keep its socket ready for
// ever.
shim::Descriptor& spare_descriptor() {
  thread_local shim::Descriptor spare;
  if (!spare) {
    spare = shim::Descriptor(eventfd(0, EFD_CLOEXEC));
  }
  return spare;
}

}  // namespace

ListeningSocket::ListeningSocket(EventLoop& loop, const std::filesystem::path& path,
                                 const std::function<void()>& on_client)
    : path_(path), watch_(loop, [on_client](std::uint32_t) { on_client(); }) {
  sockaddr_un address{.sun_family = AF_UNIX};
  if (path_.size() >= sizeof address.sun_path) {
    cannot_listen(path_, "a socket's path may have 107 characters; choose a shorter run_dir");
  }
  path_.copy(address.sun_path, path_.size());
  remove_if_stale(path_, address);
  spare_descriptor();
  socket_ = shim::Descriptor(socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
  if (!socket_ ||
      bind(socket_.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 ||
      chmod(path_.c_str(), 0660) != 0 || listen(socket_.get(), 16) != 0 ||
      !watch_.start(socket_.get())) {
    cannot_listen(path_, socket_error());
  }
}

ListeningSocket::~ListeningSocket() { unlink(path_.c_str()); }

shim::Descriptor ListeningSocket::accept() {
  const auto next = [this] {
    return shim::Descriptor(accept4(socket_.get(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC));
  };
  shim::Descriptor client = next();
  if (!client && (errno == EMFILE || errno == ENFILE)) {
    spare_descriptor().close();
    next();
    spare_descriptor();
  }
  return client;
}

bool has_hung_up(const shim::Descriptor& client) {
  pollfd state{client.get(), 0, 0};
  return poll(&state, 1, 0) > 0;
}

// The storage is left uninitialised, so that only the pages in use become resident.
Datagrams::Datagrams(std::size_t longest)
    : storage_(std::make_unique_for_overwrite<std::uint8_t[]>(most * longest)) {
  for (std::size_t index = 0; index < most; ++index) {
    parts_[index] = {&storage_[index * longest], longest};
    headers_[index].msg_hdr = {
        .msg_iov = &parts_[index], .msg_iovlen = 1, .msg_control = &controls_[index]};
  }
}

std::size_t Datagrams::read(const shim::Descriptor& client, std::size_t count) {
  for (mmsghdr& header : std::span(headers_).first(count)) {
    header.msg_hdr.msg_controllen = sizeof(Control);
  }
  const int result = recvmmsg(client.get(), headers_.data(), count, MSG_DONTWAIT, nullptr);
  if (result < 0) {
    // A client that closes with ours unread resets the connection; what it sent is still there.
    exhausted_ = errno != ECONNRESET && errno != EINTR;
    return 0;
  }
  // The end of the stream looks like empty datagrams, as many as were asked for.
  auto received = static_cast<std::size_t>(result);
  exhausted_ = received == count && headers_[count - 1].msg_len == 0;
  while (exhausted_ && received > 0 && headers_[received - 1].msg_len == 0) {
    --received;
  }
  return received;
}

std::span<const std::uint8_t> Datagrams::octets(std::size_t index) const {
  return {static_cast<const std::uint8_t*>(parts_[index].iov_base), headers_[index].msg_len};
}

std::chrono::system_clock::time_point Datagrams::sent(std::size_t index) const {
  using Time = std::chrono::system_clock::time_point;
  const cmsghdr* control = CMSG_FIRSTHDR(&headers_[index].msg_hdr);
  if (control == nullptr || control->cmsg_type != SCM_TIMESTAMPNS) {
    return Time::max();
  }
  timespec stamp{};
  std::memcpy(&stamp, CMSG_DATA(control), sizeof stamp);
  return Time(std::chrono::seconds(stamp.tv_sec) + std::chrono::nanoseconds(stamp.tv_nsec));
}

}  // namespace isdnx::hal
