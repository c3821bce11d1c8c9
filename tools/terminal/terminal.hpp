#pragma once

#include <concepts>
#include <deque>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "hal/span.hpp"
#include "tools/terminal/call.hpp"
#include "tools/terminal/loop.hpp"
#include "tools/terminal/port.hpp"

namespace isdnx::terminal {

// What a terminal does by itself with an offered call.
enum class Response { none, alert, answer };

// Unmodified libpri as the user side of one D channel: a PBX, or one phone on a bus. It speaks
// EuroISDN, and NI-2 on a T1.
class Terminal : public Source {
 public:
  Terminal(Loop& loop, shim::Descriptor d_channel, hal::SpanType type);
  ~Terminal() override;

  Response response = Response::alert;
  // Off: after the network's DISCONNECT the user stays on the line until `hang_up`.
  bool releases_when_disconnected = true;
  // Called after the call has been brought up to date. While it is set, `take_offered` gets
  // nothing.
  std::function<void(const CallPtr&, Event)> on_event;
  // Every frame, without its FCS.
  std::function<void(Direction, Octets)> on_frame;

  bool is_up() const { return up_; }
  // When the network sent the frame that is being handled.
  WallTime arrival() const { return port_.arrival(); }
  // The calls that have not ended.
  std::size_t call_count() const;
  // The timeslots that the network has restarted; 0 stands for the whole interface.
  const std::vector<int>& restarted_by_network() const { return restarted_; }
  int restarts_acknowledged() const { return acknowledged_; }
  // What libpri has complained of: the latest 100.
  const std::deque<std::string>& errors() const { return errors_; }

  CallPtr dial(const Dial& request);
  template <std::convertible_to<std::string> Number>
  CallPtr dial(const Number& number) {
    return dial(Dial{.called = {number}});
  }
  // The oldest offered call not yet taken, or null.
  CallPtr take_offered();
  void restart(int timeslot);

  // Pulls the line out, and puts it back; libpri is told nothing.
  void unplug() { port_ = {}; }
  void plug(shim::Descriptor d_channel) { port_ = Port{std::move(d_channel)}; }
  bool is_plugged() const { return port_.descriptor() >= 0; }

 private:
  class Dispatcher;

  int descriptor() const override { return port_.descriptor(); }
  void handle_readable() override;
  std::optional<Duration> handle_time() override;

  static int read_frame(pri* library, void* buffer, int size);
  static int write_frame(pri* library, void* buffer, int size);
  static void keep_error(pri* library, char* text);

  CallPtr adopt(q931_call* handle);
  void report(const CallPtr& call, Event event) const;
  void end(const CallPtr& call);
  void drop_calls_on(int timeslot);

  Port port_;
  hal::SpanType type_;
  pri* library_ = nullptr;
  bool up_ = false;
  std::unordered_map<q931_call*, CallPtr> calls_;
  std::deque<CallPtr> offered_;
  std::vector<int> restarted_;
  int acknowledged_ = 0;
  std::deque<std::string> errors_;
};

}  // namespace isdnx::terminal
