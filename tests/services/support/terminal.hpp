#pragma once

#include <deque>
#include <map>

#include "tests/services/support/received.hpp"
#include "tests/services/support/terminal_link.hpp"
#include "tests/services/support/test_exchange.hpp"

namespace isdnx::test {

inline constexpr std::string_view speech_bearer = "04 03 80 90 a3";
inline constexpr std::string_view data_bearer = "04 02 88 90";

// An element with its length: element(0x70, "81 '123'"). Elements are written as `hex` reads them.
std::string element(Octet code, std::string_view contents);
std::string called(std::string_view digits);
std::string keypad(std::string_view keys);

// A scripted PBX or phone. It speaks of one call at a time: the one that it last opened, or whose
// SETUP it last took with `receives`. The exchange has reacted by the time each action returns.
class Terminal {
 public:
  // Brings the line and its link up. On a bus, give each terminal a TEI of its own.
  Terminal(TestExchange& exchange, const std::string& span, Octet tei = 0);

  // SETUP of a speech call.
  q931::CallReference dials(std::string_view number, std::string_view elements = "");
  // Any first message, on a new call reference.
  q931::CallReference opens(q931::MessageType type, std::string_view elements);
  void sends(q931::MessageType type, std::string_view elements = "");
  // A whole message, from the protocol discriminator on.
  void sends_raw(std::string_view octets);

  // Takes the SETUP, and alerts or answers. Each leaves nothing more to receive.
  void alerts();
  void answers(std::string_view elements = "");
  // DISCONNECT, and RELEASE COMPLETE; returns the RELEASE between them.
  Received hangs_up(int cause = 16, std::string_view elements = "");
  // Takes the network's first clearing message, completes the clearing, and returns that message.
  Received is_cleared();

  // The oldest message not yet taken.
  Received receives();
  // Drops the messages before the first of this type.
  Received receives(q931::MessageType type);
  std::vector<Received> receives_all();

  q931::CallReference reference() const { return reference_; }
  // alice.on(first_call).hangs_up()
  Terminal& on(q931::CallReference reference);

  // The channel that the network last named for the call.
  FakeChannel& channel();
  const std::string& hears() { return channel().hears; }

  FakeSpan& span() const { return span_; }
  TerminalLink& link() { return link_; }

 private:
  void take(Octets octets);
  void take_offer();

  TimerQueue& clock_;
  FakeSpan& span_;
  TerminalLink link_;
  std::deque<Received> inbox_;
  q931::CallReference reference_;
  std::uint16_t last_reference_ = 0;
  std::map<std::pair<bool, std::uint16_t>, unsigned> timeslots_;
};

// An answered speech call, with nothing left to receive at either end.
void set_up_call(Terminal& caller, std::string_view number, Terminal& callee);

}  // namespace isdnx::test
