#include "tests/stack/isup/far_end.hpp"

#include <utility>

#include "stack/isup/numbers.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::isup {

void FarEnd::bring_up() {
  user->on_resume();
  receive(1, "29 01 02 03 00");
  receive(6, "29 01 02 03 00");
  sent();
}

void FarEnd::receive(Cic cic, std::string_view octets) {
  user->on_transfer(test::hex(fmt::format("{:02x} {:02x} {}", cic & 0xFF, cic >> 8, octets)));
}

FarEnd::Lines FarEnd::sent() { return std::exchange(sent_, {}); }

Circuit* FarEnd::seize() {
  return group.seize(*this, Message{MessageType::iam, CallingCategory{},
                                    CalledNumber{{Digits{"93"}}}, CallingNumber{{Digits{"91"}}}});
}

void FarEnd::answered_call_out() {
  receive(seize()->cic(), "07 1614 00");
  sent();
  told();
}

Circuit& FarEnd::answered_call_in(Cic cic) {
  receive(cic, plain_iam);
  offered->send(Message{MessageType::con});
  sent();
  told();
  return *offered;
}

CircuitStatus FarEnd::status_of(Cic cic) const {
  return group.status().at(cic - (cic > 5 ? 2 : 1));
}

bool FarEnd::transfer(Octet sls, Octets message) {
  test::witness(test::Protocol::isup, message);
  const Parsed parsed = parse(message);
  EXPECT_EQ(sls, parsed.cic % 16);
  sent_.push_back(fmt::format("{} {}", name_of(parsed.message.type), parsed.cic));
  last_ = to_hex(message.subspan(2));
  return true;
}

void FarEnd::on_incoming_call(Circuit& circuit, const Message& iam) {
  circuit.attach(*this);
  offered = &circuit;
  delivered = iam;
  if (circuit.admit(delivered, node)) {
    told_.push_back(fmt::format(
        "call {}", find_number<CalledNumber>(iam.parameters).value_or(Number{}).digits.view()));
  }
}

void FarEnd::on_loop(Cic cic, bool looped) {
  told_.push_back(fmt::format("{} {}", looped ? "loop" : "unloop", cic));
}

void FarEnd::on_message(const Message& message) {
  delivered = message;
  told_.emplace_back(name_of(message.type));
}

void FarEnd::on_released(const Message& release) {
  told_.push_back(fmt::format(
      "released {}", static_cast<int>(release.parameters.get<CauseIndicators>()->cause.value)));
}

void FarEnd::on_repeat_attempt() {
  told_.emplace_back("repeat");
  if (repeats) {
    seize();
  }
}

}  // namespace isdnx::isup
