#include "hal/media/media.hpp"

#include <algorithm>
#include <thread>
#include <utility>

#include "hal/media/channel_handle.hpp"

namespace isdnx::hal {
namespace {

constexpr std::size_t command_octets = 256 * 1024;
constexpr std::size_t event_capacity = 2048;
// After a longer stall the audio is late beyond saving, and a burst would only add to the load.
constexpr std::uint64_t most_beats_made_up = 25;

}  // namespace

Media::Media(EventLoop& signalling, std::shared_ptr<const ToneZone> zone, int realtime_priority)
    : commands_(command_octets),
      events_(signalling, event_capacity,
              [this](const MediaEvent& event) {
                if (const auto found = handles_.find(event.channel); found != handles_.end()) {
                  found->second->handle_event(event);
                }
                if (event.recipient != nullptr) {
                  event.recipient->on_recorded(event.recorded);
                }
              }),
      zone_(std::move(zone)),
      writer_(std::make_unique<Worker>("isdnx-writer")),
      thread_(std::make_unique<Worker>("isdnx-media", realtime_priority)) {
  thread_->call([this] {
    ticker_ = std::make_unique<Ticker>(thread_->loop(), block_time,
                                       [this](std::uint64_t periods) { beat(periods); });
    bell_ = std::make_unique<Doorbell>(thread_->loop(), [this] { obey_commands(); });
  });
}

// The writer finishes the last recordings, and tells the media thread so, before that stops.
Media::~Media() {
  writer_.reset();
  thread_->call([this] {
    ticker_.reset();
    bell_.reset();
  });
}

void Media::set_zone(const std::shared_ptr<const ToneZone>& zone) {
  thread_->call([&] {
    obey_commands();
    zone_ = zone;
  });
}

std::uint32_t Media::enrol(ChannelHandle& handle) {
  handles_[++last_id_] = &handle;
  return last_id_;
}

bool Media::command(const MediaCommand& command, std::string_view path, bool urgent) {
  const Audio text(reinterpret_cast<const std::uint8_t*>(path.data()),
                   std::min<std::size_t>(path.size(), PATH_MAX));
  // A lost command could leave a party overheard. The media thread waits for nothing, so we can
  // wait for it.
  bool had_room = true;
  while (!commands_.push(command, text)) {
    had_room = false;
    bell_->ring();
    std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
  if (urgent || command.channel->has_far_end() ||
      commands_.free_octets() < command_octets * 3 / 4) {
    bell_->ring();
  }
  return had_room;
}

void Media::obey_commands() {
  for (Commands::Record record; commands_.pop(record);) {
    record.head.channel->obey(record.head,
                              {reinterpret_cast<const char*>(record.octets.data()), record.size});
  }
}

void Media::give_beat(Channel& channel) {
  on_beat_.push_back(channel);
  ticker_->run(true);
}

bool Media::tell(const MediaEvent& event) {
  if (untold_.empty() && events_.post(event)) {
    return true;
  }
  if (event.kind == MediaEvent::Kind::digit) {
    return false;
  }
  untold_.push_back(event);
  ticker_->run(true);
  return true;
}

void Media::tell_from_afar(const MediaEvent& event) {
  thread_->post([this, event] { tell(event); });
}

void Media::beat(std::uint64_t periods) {
  obey_commands();
  while (!untold_.empty() && events_.post(untold_.front())) {
    untold_.pop_front();
  }
  for (periods = std::min(periods, most_beats_made_up); periods > 0; --periods) {
    // A channel may leave the list in its tick, but takes no other with it.
    for (auto next = on_beat_.begin(); next != on_beat_.end();) {
      (next++)->tick();
    }
  }
  ticker_->run(!on_beat_.empty() || !untold_.empty());
}

}  // namespace isdnx::hal
