#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "hal/event_loop.hpp"
#include "hal/media/ear.hpp"
#include "hal/media/messages.hpp"
#include "hal/media/outlet.hpp"
#include "hal/media/playlist.hpp"
#include "hal/media/timeslot.hpp"
#include "hal/media/tones.hpp"
#include "hal/span_counters.hpp"

namespace isdnx::hal {

class Media;

// One B channel on the media thread: decides what its far end hears, and whether the kernel or we
// provide it. The hook is its place among the channels that need the 20 ms beat.
class Channel final : public Timeslot::Listener, public LoopHook {
 public:
  Channel(Media& media, std::uint32_t id, Law law, SpanCounters& counters);
  ~Channel() override;

  void connect_to(std::unique_ptr<Timeslot> timeslot);

  // For the signalling thread, after it has queued a command. If this is false the command can
  // wait: whatever connects later will find it.
  bool has_far_end() { return connected_.fetch_or(0) != 0; }

  void obey(const MediaCommand& command, std::string_view path);
  void tick();

 private:
  void handle_connection(bool connected) override;
  void handle_readable() override;
  void handle_audio(Audio audio, Stamp sent) override;
  void handle_writable() override { outlet_.flush(); }

  void forget_source();
  void hear_channel(const MediaCommand& command);
  void play(const MediaCommand& command, std::string_view path);
  void route();
  std::optional<KernelRoute> kernel_route() const;
  void update_needs();
  bool mixing() const;
  void relay(Audio audio, Stamp sent);
  void send_block();
  void finish_playing();

  Media& media_;
  const std::uint32_t id_;
  const Law law_;
  std::unique_ptr<Timeslot> timeslot_;
  std::atomic<unsigned> connected_ = 0;
  Outlet outlet_;
  Ear ear_;

  // At most one of these three.
  Channel* source_ = nullptr;
  std::optional<TonePlayer> tone_;
  std::unique_ptr<Playlist> playlist_;

  Transfer transfer_ = Transfer::voice;
  Gate gate_;
  std::uint32_t play_ticket_ = 0;
  unsigned draining_ = 0;  // ticks from the end of the playlist to its report
  std::optional<TonePlayer> mixed_;
  bool in_kernel_ = false;
  std::vector<Channel*> hearers_;
};

}  // namespace isdnx::hal
