#include "hal/media/recorder.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <utility>

#include "hal/media/timeslot.hpp"
#include "hal/media/wav.hpp"

namespace isdnx::hal {
namespace {

constexpr std::size_t ticks_per_write = 10;
// The mean magnitude below which a block is silence: about -41 dBm0.
constexpr std::size_t silence_level = 128;

bool reaches(std::size_t samples, std::chrono::milliseconds limit) {
  return limit.count() > 0 && samples >= limit.count() * samples_per_millisecond;
}

}  // namespace

struct Recorder::Shared {
  // On the writer's thread.
  WavFile& file() {
    if (!wav) {
      wav = WavFile::create(path);
    }
    return *wav;
  }

  std::string path;
  OnDisk on_disk;
  std::optional<WavFile> wav;
  std::atomic<bool> failed = false;
};

Recorder::Recorder(Worker& writer, std::string path, RecordingLimits limits, OnDisk on_disk)
    : writer_(writer), limits_(limits), shared_(std::make_shared<Shared>()) {
  shared_->path = std::move(path);
  shared_->on_disk = std::move(on_disk);
  hand_over();
}

Recorder::~Recorder() {
  hand_over();
  writer_.post(
      [shared = shared_, end = end_.value_or(RecordingEnd::stopped), loud = loud_samples_] {
        WavFile& file = shared->file();
        file.finish();
        shared->on_disk(
            {file.error().empty() ? end : RecordingEnd::failed,
             std::chrono::milliseconds(file.written() / samples_per_millisecond),
             std::chrono::milliseconds(std::min(loud, file.written()) / samples_per_millisecond)},
            file.error());
      });
}

void Recorder::add(std::span<const std::int16_t> samples) {
  for (const std::int16_t sample : samples) {
    if (end_) {
      return;
    }
    unwritten_.push_back(sample);
    measure(sample);
  }
}

void Recorder::measure(std::int16_t sample) {
  block_sum_ += std::abs(sample);
  if (++samples_ % block_size == 0) {
    if (std::exchange(block_sum_, 0) < silence_level * block_size) {
      quiet_samples_ += block_size;
    } else {
      loud_samples_ += block_size;
      quiet_samples_ = 0;
      quiet_ticks_ = 0;
    }
  }
  if (reaches(samples_, limits_.length)) {
    end_ = RecordingEnd::limit;
  } else if (reaches(quiet_samples_, limits_.silence)) {
    end_ = RecordingEnd::silence;
  }
}

void Recorder::tick() {
  if (end_) {
    return;
  }
  if (shared_->failed) {
    end_ = RecordingEnd::failed;
  } else if (reaches(++quiet_ticks_ * block_size, limits_.silence)) {
    end_ = RecordingEnd::silence;
  } else if (++ticks_ % ticks_per_write == 0 && !unwritten_.empty()) {
    hand_over();
  }
}

void Recorder::hand_over() {
  writer_.post([shared = shared_, samples = std::exchange(unwritten_, {})] {
    shared->file().append(samples);
    shared->failed = !shared->file().error().empty();
  });
}

}  // namespace isdnx::hal
