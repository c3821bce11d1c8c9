#include "tests/system/support/scripted_pbx.hpp"

#include <array>
#include <stdexcept>

#include "tests/support/tshark.hpp"

namespace isdnx::test {
namespace {

// Q.921 3.3 and 3.6, as the user sends them.
constexpr Octet command = 0x00;
constexpr Octet response = 0x02;
constexpr Octet tei_0 = 0x01;
constexpr Octet sabme = 0x7F;
constexpr Octet ua = 0x73;
constexpr Octet ui = 0x03;
constexpr Octet rr = 0x01;

}  // namespace

ScriptedPbx::ScriptedPbx(terminal::Loop& loop, shim::Descriptor d_channel)
    : Source{loop}, waiter_{loop}, port_{std::move(d_channel)} {
  write({command, tei_0, sabme});
}

void ScriptedPbx::send(Octets message) {
  Bytes frame{command, tei_0, sent_, expected_};
  frame.insert(frame.end(), message.begin(), message.end());
  sent_ += 2;
  write(std::move(frame));
}

Bytes ScriptedPbx::receive() {
  if (!waiter_.run_until([&] { return !messages_.empty(); }, patience)) {
    throw std::runtime_error{"waited in vain for a message"};
  }
  Bytes message = std::move(messages_.front());
  messages_.pop_front();
  return message;
}

void ScriptedPbx::handle_readable() {
  std::array<Octet, 512> buffer;
  Octets frame = port_.read(buffer);
  if (frame.size() < 5) {
    return;
  }
  frame = frame.first(frame.size() - 2);
  witness(Protocol::lapd, frame);
  const Octet control = frame[2];
  if (frame[0] > response) {
    return;
  }
  if (control == ui) {
    messages_.emplace_back(frame.begin() + 3, frame.end());
  } else if (control == sabme) {
    sent_ = expected_ = 0;
    write({response, tei_0, ua});
  } else if (control == ua) {
    up_ = true;
  } else if (frame.size() >= 4) {
    const bool is_information = (control & 1) == 0;
    const Octet poll = frame[3] & 1;
    if (is_information && control == expected_) {
      expected_ += 2;
      messages_.emplace_back(frame.begin() + 4, frame.end());
    }
    if (is_information || (poll != 0 && frame[0] == response)) {
      write({response, tei_0, rr, static_cast<Octet>(expected_ | poll)});
    }
  }
}

void ScriptedPbx::write(Bytes frame) {
  frame.resize(frame.size() + 2);
  port_.write(frame);
}

}  // namespace isdnx::test
