#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>

#include "kernel-shim/descriptor.hpp"

struct sf_private_tag;

namespace isdnx::hal {

// A sound file of one channel at 8 kHz. Every method may wait for the disk. After a failure the
// methods do nothing, and `error` says what went wrong.
class WavFile {
 public:
  static WavFile open(const std::string& path);
  // 16-bit PCM, which every player reads.
  static WavFile create(const std::string& path);

  const std::string& error() const { return error_; }

  // Of an opened file; zero if it cannot be read.
  std::chrono::milliseconds length() const { return length_; }
  // Fewer than were asked for at the end of the file.
  std::size_t read(std::span<std::int16_t> samples);
  // Keeps the header true, so that the file can be played if we go no further.
  void append(std::span<const std::int16_t> samples);
  std::size_t written() const { return written_; }
  // Closes a created file, and returns when it and its name are on the disk.
  void finish();

 private:
  explicit WavFile(std::string path);
  void fail(const std::string& why);

  std::string path_;
  std::string error_;
  shim::Descriptor descriptor_;
  std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> file_;
  std::size_t written_ = 0;
  std::chrono::milliseconds length_{};
};

}  // namespace isdnx::hal
