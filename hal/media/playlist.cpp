#include "hal/media/playlist.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <boost/lockfree/spsc_queue.hpp>
#include <optional>
#include <utility>

#include "hal/media/g711.hpp"
#include "hal/media/timeslot.hpp"
#include "hal/media/wav.hpp"

namespace isdnx::hal {
namespace {

constexpr std::size_t clip_piece = 1000 * samples_per_millisecond;
constexpr std::size_t clip_buffer = 4 * clip_piece;
constexpr std::size_t clips_read_ahead = 3;

}  // namespace

struct Playlist::Clip {
  // On the reader's thread.
  void load(Law law) {
    if (!file) {
      file = WavFile::open(path);
    }
    std::array<std::int16_t, clip_piece> samples;
    while (audio.write_available() >= clip_piece) {
      const std::size_t count = file->read(samples);
      for (const std::int16_t sample : std::span(samples).first(count)) {
        audio.push(encode(law, sample));
      }
      if (count < clip_piece) {
        error = file->error();
        file.reset();
        complete = true;
        return;
      }
    }
    loading = false;
  }

  std::string path;
  std::optional<WavFile> file;
  boost::lockfree::spsc_queue<std::uint8_t> audio{clip_buffer};
  std::atomic<bool> loading = false;
  std::atomic<bool> complete = false;
  std::string error;  // to be read once complete
};

void Playlist::add(std::string path) {
  clips_.push_back(std::make_shared<Clip>());
  clips_.back()->path = std::move(path);
  read_ahead();
}

void Playlist::read_ahead() {
  for (std::size_t index = 0; index < std::min(clips_.size(), clips_read_ahead); ++index) {
    const auto& clip = clips_[index];
    if (clip->audio.read_available() <= clip_buffer - clip_piece && !clip->loading.exchange(true)) {
      reader_.post([clip, law = law_] { clip->load(law); });
    }
  }
}

bool Playlist::fill(std::span<std::uint8_t> block) {
  std::size_t filled = 0;
  while (filled < block.size() && !clips_.empty()) {
    Clip& clip = *clips_.front();
    const bool complete = clip.complete;
    if (!complete && clip.audio.read_available() < block.size() - filled) {
      break;
    }
    filled += clip.audio.pop(block.data() + filled, block.size() - filled);
    if (complete && clip.audio.read_available() == 0) {
      if (error_.empty()) {
        error_ = clip.error;
      }
      clips_.pop_front();
    }
  }
  read_ahead();
  return filled > 0;
}

}  // namespace isdnx::hal
