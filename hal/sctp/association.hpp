#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace isdnx::hal {

struct SctpEndpoints {
  std::string address;  // IPv4 or IPv6, in digits: looking a name up would block
  std::uint16_t port = 0;
  std::string local_address;     // empty: all of this host's
  std::uint16_t local_port = 0;  // 0: any
  std::uint32_t payload_protocol = 0;
};

// Called on the signalling thread, and never from within a call to the association.
class AssociationListener {
 public:
  virtual ~AssociationListener() = default;
  virtual void on_connected(unsigned streams) = 0;
  // The attempt has failed, or the association has ended. `reason` is for the operator.
  virtual void on_closed(std::string_view reason) = 0;
  virtual void on_message(std::span<const std::uint8_t> message) = 0;
};

// The client's end of an SCTP association. It can connect again and again, and never blocks.
// Destroying it shuts the association down in good order.
class Association {
 public:
  virtual ~Association() = default;
  // `on_connected` or `on_closed` follows.
  virtual void connect() = 0;
  // Nothing follows.
  virtual void abort() = 0;
  // False if the kernel does not take the message now.
  virtual bool send(unsigned stream, std::span<const std::uint8_t> message) = 0;
};

class Sctp {
 public:
  virtual ~Sctp() = default;
  virtual std::unique_ptr<Association> open(const SctpEndpoints& endpoints,
                                            AssociationListener& listener) = 0;
};

}  // namespace isdnx::hal
