#include "tests/stack/lapd/line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <sstream>
#include <utility>

#include "stack/lapd/frame.hpp"
#include "stack/lapd/tei_message.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::lapd {
namespace {

constexpr std::array<std::string_view, 7> management_words{
    "REQUEST", "ASSIGNED", "DENIED", "CHECK", "RESPONSE", "REMOVE", "VERIFY"};

std::string prefix_of(Tei tei) { return tei == 0 ? "" : fmt::format("{}: ", tei); }

// Each word travels as the display text of a Q.931 message, so that tshark can read the frame.
constexpr std::size_t word_position = 6;

std::string word_in(Octets message) {
  return std::string{as_text(message.subspan(std::min(word_position, message.size())))};
}

test::Bytes user_frame(const std::string& text) {
  std::istringstream stream{text};
  Lines words{std::istream_iterator<std::string>{stream}, {}};
  const auto take = [&] {
    std::string word = words.at(0);
    words.erase(words.begin());
    return word;
  };
  const auto take_number = [&] { return static_cast<Octet>(std::stoi(take())); };

  Frame frame{.tei = words[0].back() == ':' ? take_number() : Tei{0}};
  const std::string name = take();
  const auto* management = std::find(management_words.begin(), management_words.end(), name);
  if (management != management_words.end()) {
    return test::hex(fmt::format("FC FF 03 0F 12 34 {:02X} {:02X}",
                                 management - management_words.begin() + 1, take_number() * 2 + 1));
  }
  using enum FrameType;
  for (const FrameType type : {i, rr, rnr, rej, sabme, dm, ui, disc, ua, frmr, xid}) {
    frame.type = name_of(type) == name ? type : frame.type;
  }
  frame.ns = frame.type == i ? take_number() : 0;
  frame.nr = is_numbered(frame.type) ? take_number() : 0;
  frame.cr = frame.type != i && frame.type != ui && frame.type != sabme && frame.type != disc;
  if (!words.empty() && (words[0] == "P" || words[0] == "F")) {
    frame.poll_final = true;
    frame.cr = take() == "F";
  }
  const test::Bytes message = words.empty() ? test::Bytes{} : message_with(words[0]);
  frame.information = message;
  const FrameOctets octets = encode(frame);
  return {octets.begin(), octets.end()};
}

std::string in_notation(const Frame& frame) {
  if (const auto message = decode_tei_message(frame)) {
    return fmt::format("{} {}", management_words.at(static_cast<std::size_t>(message->type) - 1),
                       message->teis[0]);
  }
  std::string text = prefix_of(frame.tei) + std::string{name_of(frame.type)};
  text += frame.type == FrameType::i ? fmt::format(" {}", frame.ns) : "";
  text += is_numbered(frame.type) ? fmt::format(" {}", frame.nr) : "";
  text += !frame.poll_final ? "" : frame.cr ? " P" : " F";
  return frame.information.empty() ? text : fmt::format("{} {}", text, word_in(frame.information));
}

}  // namespace

test::Bytes message_with(const std::string& word) {
  return test::hex(fmt::format("08 01 01 7B 28 {:02X} '{}'", word.size(), word));
}

Lines LapdLine::user_sends(const std::string& frame) {
  return user_sends_octets(user_frame(frame));
}

Lines LapdLine::user_sends_octets(const test::Bytes& frame) {
  entity.handle_frame(frame);
  return network_sends();
}

Lines LapdLine::layer1_goes(Layer1 state) {
  entity.handle_layer1(state);
  return network_sends();
}

Lines LapdLine::layer3_sends(const std::string& message, Tei tei) {
  const test::Bytes octets = message_with(message);
  EXPECT_TRUE(tei == group_tei ? entity.broadcast(octets) : entity.send(tei, octets));
  return network_sends();
}

Lines LapdLine::after(Duration duration) {
  elapse(duration);
  return std::exchange(sent_, {});
}

Lines LapdLine::layer3_hears() { return std::exchange(heard_, {}); }

std::optional<State> LapdLine::state(Tei tei) const {
  for (const LinkStatus& link : entity.status().links) {
    if (link.tei == tei) {
      return link.state;
    }
  }
  return std::nullopt;
}

std::optional<Fault> LapdLine::last_fault() const {
  const auto failure = entity.status().last_failure;
  return failure ? std::optional{failure->fault} : std::nullopt;
}

void LapdLine::send(Octets frame) {
  test::witness(test::Protocol::lapd, frame);
  const Frame decoded = decode(frame).value();
  EXPECT_TRUE(is_from_network(decoded) || is_numbered(decoded.type));
  sent_.push_back(in_notation(decoded));
}

void LapdLine::on_message(Tei tei, Octets message) { hear(tei, word_in(message)); }

void LapdLine::hear(Tei tei, const std::string& event) {
  heard_.push_back(prefix_of(tei) + event);
  layer3_reacts();
}

}  // namespace isdnx::lapd
