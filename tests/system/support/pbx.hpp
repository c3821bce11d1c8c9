#pragma once

#include <functional>
#include <string>
#include <vector>

#include "stack/core/description.hpp"
#include "tests/support/hex.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::test {

// A libpri terminal that keeps its Q.931 messages and shows the network's frames
// to tshark.
class Pbx : public terminal::Terminal {
 public:
  struct Message {
    terminal::Direction direction;
    Bytes octets;
  };

  // Opens the user's end of a timeslot, or of the D channel for 0.
  using Wiring = std::function<shim::Descriptor(int timeslot)>;

  Pbx(terminal::Loop& loop, Wiring wiring, std::string_view span, hal::SpanType type);

  // Undoes `unplug`, or follows a restart of the daemon.
  void plug_back();
  shim::Descriptor connect_b_channel(int timeslot) const;

  // The network's messages of one type, such as "SETUP", oldest first.
  std::vector<Bytes> received(std::string_view name) const;
  // The last messages in words, and libpri's complaints.
  std::string history() const;

 private:
  Wiring wiring_;
  std::string span_;
  std::vector<Message> messages_;
};

}  // namespace isdnx::test
