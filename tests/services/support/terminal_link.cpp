#include "tests/services/support/terminal_link.hpp"

#include "tests/support/tshark.hpp"

namespace isdnx::test {
namespace {

constexpr Octet sabme = 0x7F;
constexpr Octet unnumbered_acknowledgement = 0x73;
constexpr Octet unnumbered_information = 0x03;
constexpr Octet receive_ready = 0x01;

}  // namespace

TerminalLink::TerminalLink(FakeSpan& span, Octet tei, std::function<void(Octets)> on_message)
    : span_{span},
      tei_{tei},
      on_message_{std::move(on_message)},
      receiver_{
          span.receivers.insert(span.receivers.end(), [this](Octets frame) { receive(frame); })} {}

void TerminalLink::put(bool is_command, Bytes rest) {
  rest.insert(rest.begin(),
              {static_cast<Octet>(is_command ? 0 : 2), static_cast<Octet>(tei_ * 2 + 1)});
  span_.inject(rest);
}

void TerminalLink::establish() {
  sent_ = received_ = 0;
  put(true, {sabme});
}

void TerminalLink::send(Octets message) {
  Bytes rest{sent_, received_};
  rest.insert(rest.end(), message.begin(), message.end());
  sent_ += 2;
  put(true, rest);
}

void TerminalLink::receive(Octets frame) {
  const bool is_command = (frame[0] & 2) != 0;
  const Octet control = frame[2];
  if (frame[0] >> 2 != 0 || (frame[1] >> 1 != tei_ && frame[1] != 0xFF)) {
    return;
  }
  if (control == unnumbered_information) {
    witness(Protocol::q931, frame.subspan(3));
    on_message_(frame.subspan(3));
  } else if (control == sabme) {
    sent_ = received_ = 0;
    put(false, {unnumbered_acknowledgement});
  } else if (control == received_) {
    received_ += 2;
    put(false, {receive_ready, static_cast<Octet>(received_ | (frame[3] & 1))});
    witness(Protocol::q931, frame.subspan(4));
    on_message_(frame.subspan(4));
  } else if (is_command && (control & 3) == 1 && (frame[3] & 1) != 0) {
    put(false, {receive_ready, static_cast<Octet>(received_ | 1)});
  }
}

}  // namespace isdnx::test
