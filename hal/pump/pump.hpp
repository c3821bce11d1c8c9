#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "hal/event_loop.hpp"
#include "hal/line.hpp"
#include "hal/record_queue.hpp"
#include "hal/span_counters.hpp"

namespace isdnx::hal {

// Well past the longest LAPD or MTP2 frame, so that layer 2 can object to those just over.
inline constexpr std::size_t max_frame = 510;
// Both back ends carry two octets after each frame in the place of the FCS.
inline constexpr std::size_t fcs_size = 2;

// A back end's D channel. It lives on the line's loop, and moves frames from and to its pump.
class Port {
 public:
  virtual ~Port() = default;
  // The pump has frames to send.
  virtual void transmit() = 0;
  // The pump, which had no room, has some.
  virtual void resume() = 0;
};

// The two queues of a D channel, between the signalling loop and the line's, which may be the same.
// Changes of state travel with the received frames, and so keep their place among them.
class Pump {
 public:
  class Receiver {
   public:
    virtual ~Receiver() = default;
    virtual void handle_frame(Frame frame) = 0;
    virtual void handle_damaged_frame() = 0;
    virtual void handle_state(LineState state, std::string_view reason) = 0;
    virtual void handle_first_fault(Count fault) = 0;
  };

  struct NoHead {};
  using Outgoing = RecordQueue<NoHead, max_frame + fcs_size>;

  // The most that one span delivers in a turn of the signalling loop.
  static constexpr std::size_t frames_per_turn = 16;

  Pump(EventLoop& signalling, EventLoop& line, Signalling protocol, SpanCounters& counters,
       Receiver& receiver);

  // On the signalling loop.
  bool send(Frame frame);

  // The rest is for the line's loop. Null must be attached there before the pump is destroyed.
  void attach(Port* port);
  // How many frames may be read now. After a zero, stop reading until `Port::resume`.
  std::size_t room();
  // `octets` is what the device gave, with the FCS.
  void receive(Frame octets);
  void receive_damaged(Count fault);
  void count_fault(Count fault);
  void set_state(LineState state, std::string_view reason);
  // The next frame to send, with room for the FCS.
  bool take(Outgoing::Record& frame) { return outgoing_.pop(frame); }
  void discard_outgoing();

 private:
  enum class Kind : std::uint8_t { frame, damaged, state, first_fault };
  struct Head {
    Kind kind;
    std::uint8_t value;
  };
  using Incoming = RecordQueue<Head, max_frame>;

  bool push(Head head, Frame body = {});
  void push_state();
  void flush();
  void serve_port();
  void deliver();

  const bool inline_;
  EventLoop& line_;
  SpanCounters& counters_;
  Receiver& receiver_;
  Incoming incoming_;
  Outgoing outgoing_;
  std::atomic<bool> wants_room_ = false;

  Doorbell arrived_;
  Chore flush_;

  Port* port_ = nullptr;
  std::unique_ptr<Doorbell> line_bell_;
  bool paused_ = false;
  std::optional<LineState> unsent_state_;
  std::string reason_;
};

}  // namespace isdnx::hal
