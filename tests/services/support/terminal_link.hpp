#pragma once

#include <functional>
#include <list>

#include "tests/services/support/fake_span.hpp"

namespace isdnx::test {

// As much of the user side of LAPD as a line without errors needs, with a fixed TEI.
class TerminalLink {
 public:
  TerminalLink(FakeSpan& span, Octet tei, std::function<void(Octets message)> on_message);
  TerminalLink(const TerminalLink&) = delete;
  TerminalLink& operator=(const TerminalLink&) = delete;
  ~TerminalLink() { span_.receivers.erase(receiver_); }

  void establish();
  void send(Octets message);

 private:
  void receive(Octets frame);
  void put(bool is_command, Bytes rest);

  FakeSpan& span_;
  Octet tei_;
  std::function<void(Octets)> on_message_;
  std::list<FakeSpan::Receiver>::iterator receiver_;
  Octet sent_ = 0;  // V(S) and V(R), shifted as in a frame
  Octet received_ = 0;
};

}  // namespace isdnx::test
