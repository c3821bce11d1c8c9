#include "tools/isdnxd/frame_ring.hpp"

#include <algorithm>

namespace isdnx::daemon {
namespace {

// Each looks at as little as it can, since every frame passes here.
bool holds_q931(hal::Frame frame) { return frame.size() > 4 && frame[0] >> 2U == 0; }
bool holds_isup(hal::Frame unit) { return unit.size() > 5 && (unit[3] & 0x0FU) == 5; }
bool is_transfer(Octets m3ua) { return m3ua.size() > 2 && m3ua[2] == 1; }

}  // namespace

FrameRing::Record& FrameRing::add(Ring& ring, std::string_view line, Octets data) {
  Record& record = ring.records[ring.count++ % ring.records.size()];
  record.number = ++latest_;
  record.time = clock_.wall_time();
  record.line.clear();
  record.line.append(line.substr(0, decltype(Record::line)::capacity));
  record.data.clear();
  record.data.append(data.first(std::min(data.size(), decltype(Record::data)::capacity)));
  return record;
}

void FrameRing::on_frame(const hal::Line& line, hal::Direction direction, hal::Frame frame) {
  constexpr std::size_t fill_in_size = 3;
  const hal::SpanDescription& span = line.description();
  const bool is_mtp2 = span.signalling == hal::Signalling::mtp2;
  const bool sent = direction == hal::Direction::sent;
  // Q.703 2.3.3: a link with nothing to say fills in, or repeats its status, all the time.
  if (is_mtp2 && (frame.size() == fill_in_size || repeats_status(line, sent, frame))) {
    return;
  }
  const bool of_call = is_mtp2 ? holds_isup(frame) : holds_q931(frame);
  Record& record = add(of_call ? of_calls_ : of_links_, span.name, frame);
  record.protocol = is_mtp2 ? trace::Protocol::mtp2 : trace::Protocol::lapd;
  record.sent = sent;
}

bool FrameRing::repeats_status(const hal::Line& line, bool sent, hal::Frame unit) const {
  constexpr std::size_t longest_status = 5;
  constexpr std::size_t looked_back = 256;
  const std::size_t ages =
      unit.size() > longest_status ? 0 : std::min(of_links_.size(), looked_back);
  for (std::size_t age = 0; age < ages; ++age) {
    const Record& kept = of_links_.back(age);
    if (kept.sent == sent && kept.line.view() == line.name()) {
      return std::ranges::equal(kept.data, unit);
    }
  }
  return false;
}

void FrameRing::on_m3ua(std::string_view gateway, hal::Direction direction, Octets message) {
  Record& record = add(is_transfer(message) ? of_calls_ : of_links_, gateway, message);
  record.protocol = trace::Protocol::m3ua;
  record.sent = direction == hal::Direction::sent;
}

void FrameRing::on_leg(std::uint64_t call, const call::Leg& leg) {
  if (const auto reference = leg.reference()) {
    Record& record = add(of_calls_, leg.line(), as_octets(leg.party.number));
    record.protocol.reset();
    record.call = call;
    record.reference = *reference;
  }
}

std::vector<FrameRing::Record> FrameRing::after(std::uint64_t number) const {
  std::vector<Record> found;
  found.reserve(std::min<std::uint64_t>(latest_ - number, of_calls_.size() + of_links_.size()));
  for (const Ring* ring : {&of_calls_, &of_links_}) {
    for (std::size_t age = 0; age < ring->size() && ring->back(age).number > number; ++age) {
      found.push_back(ring->back(age));
    }
  }
  return found;
}

}  // namespace isdnx::daemon
