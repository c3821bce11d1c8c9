#include "tests/system/support/pbx.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "stack/lapd/describe.hpp"
#include "stack/q931/describe.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::test {

using terminal::Direction;

Pbx::Pbx(terminal::Loop& loop, Wiring wiring, std::string_view span, hal::SpanType type)
    : Terminal{loop, wiring(0), type}, wiring_{std::move(wiring)}, span_{span} {
  on_frame = [this](Direction direction, Octets frame) {
    if (direction == Direction::from_network) {
      witness(Protocol::lapd, frame);
    }
    if (const auto message = lapd::layer3_payload(frame)) {
      messages_.push_back({direction, {message->begin(), message->end()}});
    }
  };
}

void Pbx::plug_back() { plug(wiring_(0)); }

shim::Descriptor Pbx::connect_b_channel(int timeslot) const { return wiring_(timeslot); }

std::vector<Bytes> Pbx::received(std::string_view name) const {
  std::vector<Bytes> found;
  for (const auto& [direction, octets] : messages_) {
    if (direction == Direction::from_network && q931::describe(octets).message == name) {
      found.push_back(octets);
    }
  }
  return found;
}

std::string Pbx::history() const {
  std::string text = fmt::format("--- the PBX on {}\n", span_);
  for (const auto& [direction, octets] :
       std::span{messages_}.last(std::min<std::size_t>(messages_.size(), 16))) {
    const Description message = q931::describe(octets);
    text += fmt::format("{} {} {} [{}]\n", direction == Direction::to_network ? "sent" : " got",
                        message.message, message.summary, to_hex(octets));
  }
  for (const std::string& error : errors()) {
    text += "libpri: " + error;
  }
  return text;
}

}  // namespace isdnx::test
