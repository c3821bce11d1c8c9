#pragma once

#include <filesystem>
#include <span>
#include <string_view>

#include "kernel-shim/descriptor.hpp"
#include "stack/core/octets.hpp"
#include "stack/core/time.hpp"

namespace isdnx::terminal {

// Connect to the sockets of a virtual span, or throw std::system_error.
shim::Descriptor connect_d_channel(const std::filesystem::path& run_dir, std::string_view span);
shim::Descriptor connect_b_channel(const std::filesystem::path& run_dir, std::string_view span,
                                   int timeslot);

// The user's end of a channel: a virtual span's socket, or a DAHDI channel that is set up already.
class Port {
 public:
  Port() = default;
  explicit Port(shim::Descriptor descriptor);

  // Negative once the other end has gone.
  int descriptor() const { return descriptor_.get(); }

  // One frame or block, in `buffer`. Empty if none waits.
  Octets read(std::span<Octet> buffer);
  // When what was last read was sent, by the kernel's stamp where there is one.
  WallTime arrival() const { return arrival_; }
  // As on a line, what cannot be sent is lost.
  void write(Octets octets);

 private:
  long receive_stamped(std::span<Octet> buffer);

  shim::Descriptor descriptor_;
  bool is_socket_ = false;
  WallTime arrival_;
};

}  // namespace isdnx::terminal
