#pragma once

#include <cstddef>
#include <filesystem>
#include <vector>

#include "kernel-shim/descriptor.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {

// The user's end of a D or B channel, on a socket or on DAHDI.
class FarEnd {
 public:
  explicit FarEnd(shim::Descriptor descriptor);

  // One frame, with two octets for the FCS. False if the channel does not take it now.
  bool send_frame(Bytes frame);
  bool write(Octets datagram);
  // Audio, which `serve` writes in blocks as fast as the channel takes them.
  void say(Octets audio);
  bool has_said_all() const { return said_ == to_say_.size(); }

  // Writes and reads what it can without waiting.
  void serve();
  void close() { descriptor_.close(); }
  bool is_open() const { return static_cast<bool>(descriptor_); }

  // What has been read, without two octets for the FCS.
  std::vector<Bytes> frames() const;
  void forget();

  bool reads = true;
  Bytes heard;
  std::vector<std::size_t> sizes;  // of the reads that make up `heard`

 private:
  shim::Descriptor descriptor_;
  Bytes to_say_;
  std::size_t said_ = 0;
};

// Throws std::system_error.
shim::Descriptor connect_to(const std::filesystem::path& socket_file);

}  // namespace isdnx::test
