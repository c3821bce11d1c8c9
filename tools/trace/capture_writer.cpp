#include "tools/trace/capture_writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "tools/trace/capture_format.hpp"

namespace isdnx::trace {
namespace {

// Everything is written high octet first, as the link headers must be.
class Block {
 public:
  Block& number(std::uint64_t value, int size) {
    while (size-- > 0) {
      octets_.push_back(static_cast<char>(value >> 8 * size));
    }
    return *this;
  }
  Block& text(std::string_view value) {
    octets_.append(value);
    return *this;
  }
  Block& pad() { return number(0, static_cast<int>(-octets_.size() % 4)); }
  Block& option(std::uint16_t code, std::string_view value) {
    return value.empty() ? *this : number(code, 2).number(value.size(), 2).text(value).pad();
  }

  const std::string& octets() const { return octets_; }

  // Ends the options too.
  void write(std::ostream& out, std::uint32_t type) {
    number(0, 4);
    const std::size_t size = octets_.size() + 12;
    out << Block{}.number(type, 4).number(size, 4).text(octets_).number(size, 4).octets();
  }

 private:
  std::string octets_;
};

capture::Link link_for(Protocol protocol) {
  if (protocol == Protocol::lapd) {
    return capture::Link::linux_lapd;
  }
  return protocol == Protocol::mtp2 ? capture::Link::mtp2_with_header
                                    : capture::Link::named_protocol;
}

Block link_header(const Frame& frame, std::size_t interface) {
  constexpr std::uint16_t lapd_hardware = 8445;
  constexpr std::uint16_t lapd_protocol = 0x0030;
  const bool sent = frame.direction == Direction::sent;
  Block header;
  if (frame.protocol == Protocol::lapd) {
    header.number(sent ? capture::outgoing_packet : 0, 2).number(lapd_hardware, 2);
    // An address of one octet, which says that this end is the network.
    header.number(1, 2).number(1, 1).number(0, 7).number(lapd_protocol, 2);
  } else if (frame.protocol == Protocol::mtp2) {
    header.number(sent ? 1 : 0, 1).number(0, 1).number(interface, 2);
  } else {
    header.option(capture::protocol_name_tag, name_of(frame.protocol)).number(0, 4);
  }
  return header;
}

}  // namespace

CaptureWriter::CaptureWriter(std::ostream& out) : out_{out} {
  constexpr std::uint32_t version = 0x00010000;
  constexpr std::uint64_t unknown_length = UINT64_MAX;
  Block section;
  section.number(capture::byte_order_magic, 4).number(version, 4).number(unknown_length, 8);
  section.option(capture::application_option, capture::application);
  section.write(out_, capture::section_block);
}

std::size_t CaptureWriter::interface_of(const Frame& frame) {
  const std::string key = fmt::format("{} {} {}", frame.span, frame.trunk, name_of(frame.protocol));
  const std::size_t position = std::ranges::find(interfaces_, key) - interfaces_.begin();
  if (position == interfaces_.size()) {
    interfaces_.push_back(key);
    Block interface;
    interface.number(static_cast<std::uint16_t>(link_for(frame.protocol)), 2).number(0, 6);
    interface.option(capture::name_option, frame.span);
    if (!frame.trunk.empty()) {
      interface.option(capture::description_option,
                       std::string{capture::trunk_prefix} + frame.trunk);
    }
    interface.write(out_, capture::interface_block);
  }
  return position;
}

void CaptureWriter::write(const Frame& frame) {
  const std::size_t interface = interface_of(frame);
  const std::string packet = link_header(frame, interface).text(as_text(frame.octets)).octets();
  const Duration time = frame.time.value_or(WallTime{}).time_since_epoch();
  Block block;
  block.number(interface, 4).number(std::chrono::floor<std::chrono::microseconds>(time).count(), 8);
  block.number(packet.size(), 4).number(packet.size(), 4).text(packet).pad();
  block.option(capture::flags_option,
               Block{}.number(static_cast<std::uint8_t>(frame.direction), 4).octets());
  if (frame.call != 0) {
    block.option(capture::comment_option, fmt::format("{}{}", capture::call_prefix, frame.call));
  }
  block.write(out_, capture::packet_block);
}

}  // namespace isdnx::trace
