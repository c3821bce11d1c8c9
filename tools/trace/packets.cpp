#include "tools/trace/packets.hpp"

#include <boost/crc.hpp>

#include "stack/m3ua/message.hpp"
#include "tools/trace/cursor.hpp"

namespace isdnx::trace {
namespace {

using Frames = std::vector<Frame>;

Frames one_frame(std::optional<Protocol> protocol, Octets octets,
                 Direction direction = Direction::unknown) {
  if (!protocol || octets.empty()) {
    return {};
  }
  return {Frame{*protocol, {octets.begin(), octets.end()}, direction}};
}

// RFC 9260 3.3.1: the DATA chunks that hold a whole M3UA message.
Frames from_sctp(Cursor packet) {
  constexpr std::uint32_t m3ua_port = 2905;
  const std::uint32_t source = packet.number(2);
  const bool on_its_port = packet.number(2) == m3ua_port || source == m3ua_port;
  packet.take(8);
  Frames frames;
  while (!packet.rest().empty()) {
    const std::uint32_t type = packet.number(1);
    const bool is_whole = (packet.number(1) & 3U) == 3;
    Cursor chunk{packet.take_padded(std::max(packet.number(2), 4U) - 4)};
    chunk.take(8);
    const std::uint32_t payload = chunk.number(4);
    if (type == 0 && is_whole && !chunk.rest().empty() &&
        (payload == m3ua::payload_protocol || (payload == 0 && on_its_port))) {
      frames.push_back({Protocol::m3ua, {chunk.rest().begin(), chunk.rest().end()}});
    }
  }
  return frames;
}

Frames from_ip(Cursor packet) {
  constexpr std::uint32_t sctp_protocol = 132;
  const std::uint32_t first = packet.number(1);
  if (first >> 4U == 6) {
    packet.take(3);
    const std::uint32_t length = packet.number(2);
    const bool is_sctp = packet.number(1) == sctp_protocol;
    packet.take(33);
    return is_sctp ? from_sctp(Cursor{packet.take(length)}) : Frames{};
  }
  const std::uint32_t header = 4 * (first & 0x0FU);
  packet.take(1);
  const std::uint32_t length = packet.number(2);
  const bool is_fragment = (packet.number(4) & 0x3FFFU) != 0;
  const bool is_sctp = (packet.number(2) & 0xFFU) == sctp_protocol;
  if (first >> 4U != 4 || header < 20 || length < header || is_fragment || !is_sctp) {
    return {};
  }
  packet.take(header - 10);
  return from_sctp(Cursor{packet.take(length - header)});
}

// From the type of an Ethernet header on.
Frames from_ethernet_type(Cursor packet, std::size_t rest_of_header = 0) {
  std::uint32_t type = packet.number(2);
  packet.take(rest_of_header);
  while (type == 0x8100 || type == 0x88A8) {  // VLAN tags
    type = packet.number(4) & 0xFFFFU;
  }
  return type == 0x0800 || type == 0x86DD ? from_ip(packet) : Frames{};
}

Frames from_linux_lapd(Cursor packet) {
  const std::uint32_t type = packet.number(2);
  packet.take(4);
  const bool at_network = packet.number(1) != 0;
  packet.take(9);
  const bool from_network = (type == capture::outgoing_packet) == at_network;
  const Direction direction = from_network ? Direction::sent : Direction::received;
  const bool overheard = type != 0 && type != capture::outgoing_packet;
  return one_frame(Protocol::lapd, packet.rest(), overheard ? Direction::unknown : direction);
}

Frames from_named_protocol(Cursor packet) {
  std::optional<Protocol> protocol;
  for (std::uint32_t tag = 1; tag != 0;) {
    tag = packet.number(2);
    const std::string_view value = as_text(packet.take(packet.number(2)));
    if (tag == capture::protocol_name_tag) {
      protocol = protocol_named(value.substr(0, value.find('\0')));
    }
  }
  return one_frame(protocol, packet.rest());
}

Cursor after(std::size_t size, Octets packet) {
  return Cursor{packet.subspan(std::min(size, packet.size()))};
}

}  // namespace

std::vector<Frame> unpack(capture::Link link, Octets packet, std::optional<Protocol> assumed) {
  using capture::Link;
  switch (link) {
    case Link::linux_lapd: return from_linux_lapd(Cursor{packet});
    case Link::lapd: return one_frame(Protocol::lapd, packet);
    case Link::mtp2_with_header:
      return one_frame(Protocol::mtp2, after(4, packet).rest(),
                       Cursor{packet}.number(1) != 0 ? Direction::sent : Direction::received);
    case Link::mtp2: return one_frame(Protocol::mtp2, packet);
    case Link::mtp3: return one_frame(Protocol::mtp3, packet);
    case Link::user: return one_frame(assumed, packet);
    case Link::named_protocol: return from_named_protocol(Cursor{packet});
    case Link::ethernet: return from_ethernet_type(after(12, packet));
    case Link::linux_cooked: return from_ethernet_type(after(14, packet));
    case Link::linux_cooked_2: return from_ethernet_type(Cursor{packet}, 18);
    case Link::loopback: return from_ip(after(4, packet));
    case Link::raw_ip:
    case Link::ipv4:
    case Link::ipv6: return from_ip(Cursor{packet});
    case Link::sctp: return from_sctp(Cursor{packet});
  }
  return {};
}

// Q.921 2.7 and Q.703 4.2.
void drop_fcs(Frame& frame) {
  constexpr std::size_t shortest = 5;
  if ((frame.protocol != Protocol::lapd && frame.protocol != Protocol::mtp2) ||
      frame.octets.size() < shortest) {
    return;
  }
  const std::size_t size = frame.octets.size() - 2;
  const auto fcs = boost::crc<16, 0x1021, 0xFFFF, 0xFFFF, true, true>(frame.octets.data(), size);
  if (fcs == Cursor{Octets{frame.octets}.subspan(size), false}.number(2)) {
    frame.octets.resize(size);
  }
}

}  // namespace isdnx::trace
