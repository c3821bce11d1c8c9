#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>

#include "hal/back_end.hpp"
#include "hal/line.hpp"
#include "hal/media/channel.hpp"
#include "hal/media/channel_handle.hpp"
#include "hal/pump/pump.hpp"
#include "hal/span_counters.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {

// What all lines share.
struct LineSurroundings {
  EventLoop& signalling;
  Media& media;
  Reporter& reporter;
  Tap* tap = nullptr;
};

// A span of either back end: holds its parts, each made and destroyed on its own thread, and speaks
// for them on the signalling thread.
class OpenLine final : public Line, DChannel, Pump::Receiver {
 public:
  // Without a `thread`, the signalling thread serves the D channel.
  OpenLine(const LineSurroundings& surroundings, Worker* thread, SpanDescription description);
  ~OpenLine() override;

  SpanCounters& counters() { return counters_; }
  void start(std::unique_ptr<BackEnd> back_end);

  const SpanDescription& description() const override { return description_; }
  SpanStatus status() const override;
  std::string_view name() const override { return description_.name; }
  SpanType type() const override { return description_.type; }
  LineState state() const override { return state_; }
  void attach(SpanListener* listener) override { listener_ = listener; }
  void wake() override;
  DChannel& d_channel() override { return *this; }
  BChannel& b_channel(unsigned timeslot) override;

 private:
  bool send(Frame frame) override;
  void handle_frame(Frame frame) override;
  void handle_damaged_frame() override;
  void handle_state(LineState state, std::string_view reason) override;
  void handle_first_fault(Count fault) override;

  void on_line_thread(const std::function<void()>& job);
  void make_channels();

  const LineSurroundings& surroundings_;
  Worker* const thread_;
  const SpanDescription description_;
  SpanCounters counters_;
  const SpanMedia span_media_;
  Pump pump_;
  SpanListener* listener_ = nullptr;
  LineState state_ = LineState::down;
  std::string reason_;

  std::unique_ptr<BackEnd> back_end_;
  std::unique_ptr<Port> port_;
  std::array<std::unique_ptr<ChannelHandle>, 32> handles_;
  std::array<std::unique_ptr<Channel>, 32> channels_;
};

}  // namespace isdnx::hal
