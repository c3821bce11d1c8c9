#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <span>
#include <string>

#include "hal/b_channel.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

// Files that one channel plays in turn, with no gap between them. `reader` reads a few seconds
// ahead, so the media thread never waits for the disk.
class Playlist {
 public:
  Playlist(Worker& reader, Law law) : reader_(reader), law_(law) {}

  void add(std::string path);
  // Overwrites the start of the block with the next audio. False if there is none just now.
  bool fill(std::span<std::uint8_t> block);

  bool finished() const { return clips_.empty(); }
  // Why the first file that could not be read could not; else empty.
  const std::string& error() const { return error_; }

 private:
  struct Clip;
  void read_ahead();

  Worker& reader_;
  Law law_;
  std::deque<std::shared_ptr<Clip>> clips_;
  std::string error_;
};

}  // namespace isdnx::hal
