#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "hal/b_channel.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

// One recording. It hands its samples to `writer` five times a second; while the disk is slow they
// wait in memory, which the length limit bounds.
class Recorder {
 public:
  using OnDisk = std::function<void(const Recorded&, const std::string& error)>;

  // `on_disk` is called once, on the writer's thread. A limit of zero is none.
  Recorder(Worker& writer, std::string path, RecordingLimits limits, OnDisk on_disk);
  Recorder(const Recorder&) = delete;
  Recorder& operator=(const Recorder&) = delete;
  // Finishes the file.
  ~Recorder();

  void add(std::span<const std::int16_t> samples);
  // Once for each block's time: a client of a virtual span may fall silent by sending nothing.
  void tick();
  bool ended() const { return end_.has_value(); }

 private:
  struct Shared;
  void measure(std::int16_t sample);
  void hand_over();

  Worker& writer_;
  RecordingLimits limits_;
  std::shared_ptr<Shared> shared_;
  std::vector<std::int16_t> unwritten_;
  std::size_t samples_ = 0;
  std::size_t quiet_samples_ = 0;
  std::size_t loud_samples_ = 0;
  std::size_t block_sum_ = 0;
  std::size_t ticks_ = 0;
  std::size_t quiet_ticks_ = 0;
  std::optional<RecordingEnd> end_;
};

}  // namespace isdnx::hal
