#pragma once

#include <climits>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <string_view>
#include <unordered_map>

#include "hal/mailbox.hpp"
#include "hal/media/channel.hpp"
#include "hal/media/messages.hpp"
#include "hal/media/tones.hpp"
#include "hal/record_queue.hpp"
#include "hal/ticker.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

class ChannelHandle;

// The media thread, its two threads for the disk, and its queues from and to the signalling thread.
// All channels share the queues, so that a change of two channels is made in the order it was
// asked.
class Media {
 public:
  Media(EventLoop& signalling, std::shared_ptr<const ToneZone> zone, int realtime_priority);
  ~Media();

  // For the signalling thread.
  Worker& thread() { return *thread_; }
  void set_zone(const std::shared_ptr<const ToneZone>& zone);
  std::uint32_t enrol(ChannelHandle& handle);
  void withdraw(std::uint32_t id) { handles_.erase(id); }
  // Unless it is urgent the media thread is left asleep. False if we had to wait for room.
  bool command(const MediaCommand& command, std::string_view path, bool urgent);

  // For the media thread.
  void obey_commands();
  void give_beat(Channel& channel);
  // Only a digit is ever dropped, when the queue is full.
  bool tell(const MediaEvent& event);
  const std::shared_ptr<const ToneZone>& zone() const { return zone_; }
  Worker& reader() { return reader_; }
  Worker& writer() { return *writer_; }

  // For the writer's thread.
  void tell_from_afar(const MediaEvent& event);

 private:
  using Commands = RecordQueue<MediaCommand, PATH_MAX>;

  void beat(std::uint64_t periods);

  std::unordered_map<std::uint32_t, ChannelHandle*> handles_;
  std::uint32_t last_id_ = 0;
  Commands commands_;
  Mailbox<MediaEvent> events_;

  std::shared_ptr<const ToneZone> zone_;
  std::deque<MediaEvent> untold_;
  LoopList<Channel> on_beat_;
  std::unique_ptr<Doorbell> bell_;
  std::unique_ptr<Ticker> ticker_;

  // Two, so that a slow sync cannot starve an announcement.
  Worker reader_{"isdnx-reader"};
  std::unique_ptr<Worker> writer_;
  std::unique_ptr<Worker> thread_;
};

}  // namespace isdnx::hal
