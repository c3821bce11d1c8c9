#include "tests/services/support/terminal.hpp"

#include <bit>

#include "stack/q931/codec/element_list.hpp"

namespace isdnx::test {

using q931::MessageType;

std::string element(Octet code, std::string_view contents) {
  return fmt::format("{:02x} {:02x} {} ", code, hex(contents).size(), contents);
}

std::string called(std::string_view digits) {
  return element(0x70, fmt::format("81 '{}'", digits));
}

std::string keypad(std::string_view keys) { return element(0x2C, fmt::format("'{}'", keys)); }

Terminal::Terminal(TestExchange& exchange, const std::string& span, Octet tei)
    : clock_{exchange.clock()},
      span_{exchange.span(span)},
      link_{span_, tei, [this](Octets octets) { take(octets); }} {
  span_.set_state(hal::LineState::up);
  if (span_.type() == hal::SpanType::bri_ptmp) {
    link_.establish();
  }
  clock_.advance_to(clock_.now());
}

void Terminal::take(Octets octets) {
  inbox_.push_back({{octets.begin(), octets.end()}});
  const auto message = inbox_.back().message();
  const auto channel = message ? message->get(q931::ie::channel) : std::nullopt;
  if (channel && channel->channels.any()) {
    timeslots_[{message->reference().from_network, message->reference().value}] =
        std::countr_zero(channel->channels.to_ulong());
  }
}

q931::CallReference Terminal::dials(std::string_view number, std::string_view elements) {
  return opens(MessageType::setup, fmt::format("{} {} {}", speech_bearer,
                                               number.empty() ? "" : called(number), elements));
}

q931::CallReference Terminal::opens(MessageType type, std::string_view elements) {
  last_reference_ = last_reference_ % 127 + 1;
  reference_ = {last_reference_, false, static_cast<Octet>(hal::is_basic(span_.type()) ? 1 : 2)};
  const q931::CallReference opened = reference_;
  sends(type, elements);
  return opened;
}

void Terminal::sends(MessageType type, std::string_view elements) {
  const auto header = q931::ElementList{}.encode(type, reference_, q931::Sender::user);
  sends_raw(fmt::format("{} {}", to_hex(header), elements));
}

void Terminal::sends_raw(std::string_view octets) {
  link_.send(hex(octets));
  clock_.advance_to(clock_.now());
}

void Terminal::take_offer() {
  if (!inbox_.empty() || !reference_.from_network) {
    EXPECT_THAT(receives(MessageType::setup), Is(MessageType::setup));
  }
}

void Terminal::alerts() {
  take_offer();
  sends(MessageType::alerting);
}

void Terminal::answers(std::string_view elements) {
  take_offer();
  sends(MessageType::connect, elements);
  EXPECT_THAT(receives(), Is(MessageType::connect_acknowledge));
}

Received Terminal::hangs_up(int cause, std::string_view elements) {
  inbox_.clear();
  sends(MessageType::disconnect, fmt::format("08 02 80 {:02x} {}", 0x80 + cause, elements));
  Received release = receives(MessageType::release);
  EXPECT_THAT(release, Is(MessageType::release));
  sends(MessageType::release_complete);
  return release;
}

Received Terminal::is_cleared() {
  for (Received next = receives(); next.message(); next = receives()) {
    const MessageType type = next.message()->type();
    if (type == MessageType::disconnect) {
      on(next.message()->reference()).sends(MessageType::release);
      EXPECT_THAT(receives(MessageType::release_complete), Is(MessageType::release_complete));
    } else if (type == MessageType::release) {
      on(next.message()->reference()).sends(MessageType::release_complete);
    } else if (type != MessageType::release_complete) {
      continue;
    }
    return next;
  }
  return {};
}

Received Terminal::receives() {
  clock_.advance_to(clock_.now());
  if (inbox_.empty()) {
    return {};
  }
  Received next = std::move(inbox_.front());
  inbox_.pop_front();
  if (const auto message = next.message(); message && message->type() == MessageType::setup) {
    reference_ = message->reference();
  }
  return next;
}

Received Terminal::receives(MessageType type) {
  Received next = receives();
  while (next.message() && next.message()->type() != type) {
    next = receives();
  }
  return next;
}

std::vector<Received> Terminal::receives_all() {
  std::vector<Received> all;
  for (Received next = receives(); !next.octets.empty(); next = receives()) {
    all.push_back(next);
  }
  return all;
}

Terminal& Terminal::on(q931::CallReference reference) {
  reference_ = reference;
  return *this;
}

FakeChannel& Terminal::channel() {
  return span_.b_channel(timeslots_.at({reference_.from_network, reference_.value}));
}

void set_up_call(Terminal& caller, std::string_view number, Terminal& callee) {
  caller.dials(number);
  callee.answers();
  EXPECT_THAT(caller.receives(MessageType::connect), Is(MessageType::connect));
  caller.receives_all();
}

}  // namespace isdnx::test
