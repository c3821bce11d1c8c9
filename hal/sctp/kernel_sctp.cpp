#include "hal/sctp/kernel_sctp.hpp"

#include <arpa/inet.h>
#include <netinet/in.h>
#include <netinet/sctp.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

#include "hal/sctp/address.hpp"

namespace isdnx::hal {
namespace {

// One for management, and one for each of ITU's signalling link selections.
constexpr std::uint16_t wanted_streams = 17;
constexpr int messages_per_turn = 32;

std::string_view reason_for(int error) {
  switch (error) {
    case EPROTONOSUPPORT:
    case ESOCKTNOSUPPORT: return "this kernel has no SCTP; load it with `modprobe sctp`";
    case ECONNREFUSED:
      return "connection refused: nothing listens for SCTP at that address and port";
    case ENOPROTOOPT: return "the host at that address has no SCTP";
    case ECONNRESET:
      return "the far end aborted the association; it may not know this address and port";
    case EADDRINUSE: return "the local port is in use";
    case EADDRNOTAVAIL: return "the local address is not one of this host's";
    default: return std::strerror(error);
  }
}

class KernelAssociation : public Association {
 public:
  KernelAssociation(EventLoop& loop, SctpEndpoints endpoints, AssociationListener& listener)
      : endpoints_{std::move(endpoints)},
        listener_{listener},
        watch_{loop, [this](std::uint32_t /*events*/) { serve(); }},
        failed_{loop, [this] {
                  if (const int error = std::exchange(early_error_, 0)) {
                    fail(reason_for(error));
                  }
                }} {}

  void connect() override {
    abort();
    if (!begin()) {
      early_error_ = errno;
      failed_.ring();
    }
  }

  void abort() override {
    watch_.stop();
    set(SOL_SOCKET, SO_LINGER, linger{1, 0});
    socket_.close();
    early_error_ = 0;
    connected_ = in_long_message_ = false;
  }

  bool send(unsigned stream, std::span<const std::uint8_t> message) override {
    sctp_sndinfo info{};
    info.snd_sid = stream;
    info.snd_ppid = htonl(endpoints_.payload_protocol);
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof info)> control{};
    iovec part{const_cast<std::uint8_t*>(message.data()), message.size()};
    msghdr header{nullptr, 0, &part, 1, control.data(), control.size(), 0};
    cmsghdr& ancillary = *CMSG_FIRSTHDR(&header);
    ancillary.cmsg_level = IPPROTO_SCTP;
    ancillary.cmsg_type = SCTP_SNDINFO;
    ancillary.cmsg_len = CMSG_LEN(sizeof info);
    std::memcpy(CMSG_DATA(&ancillary), &info, sizeof info);
    // An error that ends the association is seen by the next read.
    return connected_ && sendmsg(socket_.get(), &header, MSG_NOSIGNAL) >= 0;
  }

 private:
  template <class Value>
  bool set(int level, int option, const Value& value) {
    return socket_ && setsockopt(socket_.get(), level, option, &value, sizeof value) == 0;
  }

  // False with errno set.
  bool begin() {
    const auto remote = parse_address(endpoints_.address, endpoints_.port);
    const char* any = remote && remote->family() == AF_INET6 ? "::" : "0.0.0.0";
    const auto local = parse_address(
        endpoints_.local_address.empty() ? any : endpoints_.local_address, endpoints_.local_port);
    if (!remote || !local) {
      errno = EINVAL;
      return false;
    }
    socket_ = shim::Descriptor{
        socket(remote->family(), SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, IPPROTO_SCTP)};
    return set(SOL_SOCKET, SO_REUSEADDR, 1) && set(IPPROTO_SCTP, SCTP_NODELAY, 1) &&
           set(IPPROTO_SCTP, SCTP_INITMSG, sctp_initmsg{wanted_streams, 0, 0, 0}) &&
           set(IPPROTO_SCTP, SCTP_EVENT, sctp_event{0, SCTP_ASSOC_CHANGE, 1}) &&
           bind(socket_.get(), local->get(), local->size) == 0 &&
           (::connect(socket_.get(), remote->get(), remote->size) == 0 || errno == EINPROGRESS) &&
           watch_.start(socket_.get());
  }

  // The kernel announces the association as it does a message, so reading is all there is to do.
  void serve() {
    for (int count = 0; count < messages_per_turn && socket_; ++count) {
      iovec part{buffer_.data(), buffer_.size()};
      msghdr header{nullptr, 0, &part, 1, nullptr, 0, 0};
      const ssize_t size = recvmsg(socket_.get(), &header, 0);
      if (size < 0 && (errno == EAGAIN || errno == EINTR)) {
        return;
      }
      if (size <= 0) {
        fail(size == 0 ? "the far end shut the association down" : reason_for(errno));
      } else if ((header.msg_flags & MSG_NOTIFICATION) != 0) {
        follow_change();
      } else if (!std::exchange(in_long_message_, (header.msg_flags & MSG_EOR) == 0)) {
        // Of one too long for the buffer only the start goes up, to be refused.
        listener_.on_message({buffer_.data(), static_cast<std::size_t>(size)});
      }
    }
  }

  void follow_change() {
    sctp_assoc_change change{};
    std::memcpy(&change, buffer_.data(), sizeof change);
    if (change.sac_type != SCTP_ASSOC_CHANGE) {
      return;
    }
    if (change.sac_state == SCTP_COMM_UP) {
      connected_ = true;
      listener_.on_connected(change.sac_outbound_streams);
    } else if (change.sac_state == SCTP_RESTART) {
      fail("the far end has restarted");
    } else {
      int error = 0;
      socklen_t size = sizeof error;
      getsockopt(socket_.get(), SOL_SOCKET, SO_ERROR, &error, &size);
      fail(error != 0 ? reason_for(error) : "the far end ended the association");
    }
  }

  void fail(std::string_view reason) {
    abort();
    listener_.on_closed(reason);
  }

  SctpEndpoints endpoints_;
  AssociationListener& listener_;
  shim::Descriptor socket_;
  Watch watch_;
  Doorbell failed_;
  int early_error_ = 0;
  bool connected_ = false;
  bool in_long_message_ = false;
  std::array<std::uint8_t, 8192> buffer_{};
};

}  // namespace

std::unique_ptr<Association> KernelSctp::open(const SctpEndpoints& endpoints,
                                              AssociationListener& listener) {
  return std::make_unique<KernelAssociation>(loop_, endpoints, listener);
}

}  // namespace isdnx::hal
