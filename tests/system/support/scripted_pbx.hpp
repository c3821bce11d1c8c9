#pragma once

#include <chrono>
#include <deque>

#include "tests/support/hex.hpp"
#include "tools/terminal/loop.hpp"
#include "tools/terminal/port.hpp"

namespace isdnx::test {

// How long a system test waits for anything.
inline constexpr std::chrono::seconds patience{60};

// For the messages that libpri cannot send: the least LAPD user on TEI 0, over a line that loses
// nothing, with Q.931 left to the test.
class ScriptedPbx : public terminal::Source {
 public:
  ScriptedPbx(terminal::Loop& loop, shim::Descriptor d_channel);

  bool is_up() const { return up_; }
  void send(Octets message);
  // Waits for the next message, or throws.
  Bytes receive();

 private:
  int descriptor() const override { return port_.descriptor(); }
  void handle_readable() override;
  std::optional<Duration> handle_time() override { return std::nullopt; }
  void write(Bytes frame);

  terminal::Loop& waiter_;
  terminal::Port port_;
  bool up_ = false;
  Octet sent_ = 0;  // V(S) and V(R), doubled as the control field has them
  Octet expected_ = 0;
  std::deque<Bytes> messages_;
};

}  // namespace isdnx::test
