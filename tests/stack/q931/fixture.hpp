#pragma once

#include <gmock/gmock.h>

#include <deque>
#include <functional>
#include <string>
#include <utility>

#include "stack/q931/interface.hpp"
#include "stack/q931/timers.hpp"
#include "tests/support/hex.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::q931 {

using namespace std::chrono_literals;
using test::hex;
using Type = MessageType;

inline const std::string speech = "04 03 80 90 A3 ";

// In capitals, as the standards print octets.
std::string spelt(Octets octets);

// What happened since the last look, between bars.
class Transcript {
 public:
  void note(const std::string& event) { text_ += (text_.empty() ? "" : " | ") + event; }
  std::string take() { return std::exchange(text_, {}); }

 private:
  std::string text_;
};

// The upper layer of one call.
struct Party : CallListener {
  void on_message(Tei tei, const Message& message) override;
  void on_cleared(const Clearing& clearing, ElementList& reply) override;
  void on_channel_changed() override;
  void on_gone() override;
  void on_dialling_timeout() override { note("T302"); }
  void on_terminal_alerting(Tei tei) override { note(std::to_string(tei) + " alerts"); }
  void on_terminal_left(Tei tei) override { note(std::to_string(tei) + " left"); }
  void on_tone_over() override { note("tone over"); }
  void on_suspended() override { note("suspended"); }
  void on_resumed() override { note("resumed"); }
  void note(const std::string& event);

  Call* call = nullptr;
  Transcript heard;
  Cause cause;
  int times_cleared = 0;
  std::string elements;  // of the last message, those not hidden
  ElementList farewell;
  std::function<void(const std::string& event)> reaction;
};

// An interface between a scripted user and an upper layer that does only what it is told.
// Messages read as "RELEASE 08 02 82 90", on a bus as "64: RELEASE 08 02 82 90", and with "#5"
// after the name if they are not on the call reference that the test last used.
class Bench : public test::VirtualTime, DataLink, InterfaceListener, RegistrationListener {
 public:
  explicit Bench(const Access& access, const Options& options = {});

  // On the present call reference.
  void user_sends(Type type, const std::string& elements = "");
  void terminal_sends(Tei from, Type type, const std::string& elements = "");
  void user_sends_raw(const std::string& octets);
  // Each moves to a new call reference, and `party` to the new call if there is one.
  void user_opens(Type type, const std::string& elements = "");
  Interface::Offered offer(const Offer& how = {});

  // Takes a new call to `state`, and forgets the messages that it took.
  Party& reach(State state);
  void turn_to(const Party& other);
  void wait(const TimerSpec& timer) { elapse(environment.durations[timer]); }

  std::string sent();
  std::string heard();
  Call& call() { return *party->call; }
  ChannelState channel(Timeslot timeslot) { return interface.channels()[timeslot].state; }
  // No call, call reference, busy channel or timer is left.
  testing::AssertionResult idle();

  Interface interface;
  Tei tei;
  CallReference reference;
  std::deque<Party> parties;
  Party* party = nullptr;
  Registration* registration = nullptr;
  Transcript interface_heard;
  bool attends = true;
  bool idles_at_once = true;

 private:
  void establish(Tei to) override { wire_.note("establish " + std::to_string(to)); }
  void send(Tei to, Octets octets) override;
  void broadcast(Octets message) override { send(all_terminals, message); }
  void on_setup(Call& opened, const Message& setup) override;
  void on_register(Registration& opened, const Message& message) override;
  void on_facility(Tei from, const Message& message) override;
  bool on_restart(ChannelSet channels) override;
  void on_message(const Message& message) override;
  void on_gone() override;

  Transcript wire_;
  std::uint16_t last_value_ = 0;
};

struct Primary : testing::Test, Bench {
  Primary() : Bench{Access::e1()} {}
};

struct Basic : testing::Test, Bench {
  Basic() : Bench{Access::basic()} {}
};

struct Bus : testing::Test, Bench {
  Bus() : Bench{Access::basic_bus()} {}
};

inline Cause cause_of(int value) { return local_cause(static_cast<CauseValue>(value)); }
// An invoke of MCIDRequest, as an element and as its contents.
inline const std::string facility_element = "1C 09 91 A1 06 02 01 01 02 01 03";
ElementList with_facility();
inline ElementList with_tone() { return ElementList{}.add(ie::progress, {}); }

}  // namespace isdnx::q931
