#include "tools/trace/capture_reader.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <map>
#include <stdexcept>

#include "tools/trace/cursor.hpp"
#include "tools/trace/packets.hpp"

namespace isdnx::trace {
namespace {

constexpr std::uint32_t microsecond_magic = 0xA1B2C3D4;
constexpr std::uint32_t nanosecond_magic = 0xA1B23C4D;

std::uint32_t number_in(std::string_view octets, bool high_first) {
  return Cursor{as_octets(octets), high_first}.number(4);
}

bool is_pcap(std::string_view magic, bool high_first) {
  const std::uint32_t number = number_in(magic, high_first);
  return number == microsecond_magic || number == nanosecond_magic;
}

std::string_view text_after(std::string_view prefix, std::string_view text) {
  return text.starts_with(prefix) ? text.substr(prefix.size()) : std::string_view{};
}

class CaptureFile {
 public:
  CaptureFile(std::istream& in, std::optional<Protocol> assumed,
              const std::function<void(Frame)>& visit)
      : in_{in}, assumed_{assumed}, visit_{visit} {}

  void read_pcap(std::string_view magic) {
    high_first_ = is_pcap(magic, true);
    const std::uint64_t ticks =
        number_in(magic, high_first_) == nanosecond_magic ? 1'000'000'000 : 1'000'000;
    const std::string header = read(20);
    const Interface link{static_cast<capture::Link>(number_in(header.substr(16), high_first_)),
                         static_cast<long double>(ticks)};
    while (!at_end()) {
      const std::string record = read(16);
      Cursor fields{as_octets(record), high_first_};
      const std::uint64_t seconds = fields.number(4);
      const std::uint64_t time = seconds * ticks + fields.number(4);
      deliver(link, time, as_octets(read(fields.number(4))), {});
    }
  }

  void read_pcapng() {
    read_block(capture::section_block);
    while (!at_end()) {
      read_block(number_in(read(4), high_first_));
    }
  }

  std::uint64_t skipped() const { return skipped_; }

 private:
  using Options = std::map<std::uint32_t, std::string_view>;

  struct Interface {
    capture::Link link;
    long double ticks_a_second = 1e6;
    std::string span;
    std::string trunk;
  };

  bool at_end() { return in_.peek() == std::istream::traits_type::eof(); }

  [[noreturn]] void refuse(std::string_view fault) const {
    throw std::runtime_error{fmt::format("the capture is {} after {} packets", fault, packets_)};
  }

  std::string read(std::size_t size) {
    constexpr std::size_t largest_block = 16 << 20;
    if (size > largest_block) {
      refuse("damaged");
    }
    std::string octets(size, '\0');
    if (!in_.read(octets.data(), static_cast<std::streamsize>(size))) {
      refuse("cut short");
    }
    return octets;
  }

  void read_block(std::uint32_t type) {
    const std::string length = read(4);
    std::size_t used = 8;
    if (type == capture::section_block) {
      high_first_ = number_in(read(4), true) == capture::byte_order_magic;
      used += 4;
    }
    const std::string block = read(number_in(length, high_first_) - used);
    if (!block.ends_with(length)) {
      refuse("damaged");
    }
    Cursor body{as_octets(block).first(block.size() - length.size()), high_first_};
    if (type == capture::section_block) {
      body.take(12);
      is_ours_ = options_in(body)[capture::application_option] == capture::application;
      interfaces_.clear();
    } else if (type == capture::interface_block) {
      add_interface(body);
    } else if (type == capture::packet_block || type == capture::simple_packet_block) {
      read_packet(body, type == capture::simple_packet_block);
    }
  }

  static Options options_in(Cursor& body) {
    Options options;
    while (!body.rest().empty()) {
      const std::uint32_t code = body.number(2);
      options.emplace(code, as_text(body.take_padded(body.number(2))));
    }
    return options;
  }

  void add_interface(Cursor& body) {
    Interface& added = interfaces_.emplace_back();
    added.link = static_cast<capture::Link>(body.number(2));
    body.take(6);
    Options options = options_in(body);
    if (const Octets resolution = as_octets(options[capture::resolution_option]);
        !resolution.empty()) {
      added.ticks_a_second = std::pow(resolution[0] >= 0x80 ? 2.0L : 10.0L, resolution[0] & 0x7F);
    }
    if (is_ours_) {
      added.span = printable(options[capture::name_option]);
      added.trunk =
          printable(text_after(capture::trunk_prefix, options[capture::description_option]));
    }
  }

  void read_packet(Cursor& body, bool is_simple) {
    const std::uint32_t position = is_simple ? 0 : body.number(4);
    const std::uint64_t high = is_simple ? 0 : body.number(4);
    const std::uint64_t time = is_simple ? 0 : high << 32U | body.number(4);
    const std::uint32_t size = body.number(4);
    body.take(is_simple ? 0 : 4);
    const Octets packet = body.take_padded(size);
    if (position >= interfaces_.size() || (body.overran() && !is_simple)) {
      refuse("damaged");
    }
    deliver(interfaces_[position], time, packet, options_in(body));
  }

  void deliver(const Interface& from, std::uint64_t time, Octets packet, Options options) {
    constexpr long double latest = 9e18;
    const long double nanoseconds = std::min(time * (1e9L / from.ticks_a_second), latest);
    std::vector<Frame> frames = unpack(from.link, packet, assumed_);
    ++packets_;
    skipped_ += frames.empty() ? 1 : 0;
    for (Frame& frame : frames) {
      frame.time = WallTime{Duration{std::llround(nanoseconds)}};
      if (is_ours_) {
        const bool sent = (number_in(options[capture::flags_option], high_first_) & 3U) == 2;
        const auto call = text_after(capture::call_prefix, options[capture::comment_option]);
        std::from_chars(call.data(), call.data() + call.size(), frame.call);
        frame.direction = sent ? Direction::sent : Direction::received;
        frame.span = from.span;
        frame.trunk = from.trunk;
      } else {
        drop_fcs(frame);
      }
      visit_(std::move(frame));
    }
  }

  std::istream& in_;
  std::optional<Protocol> assumed_;
  const std::function<void(Frame)>& visit_;
  bool high_first_ = false;
  bool is_ours_ = false;
  std::vector<Interface> interfaces_;
  std::uint64_t packets_ = 0;
  std::uint64_t skipped_ = 0;
};

}  // namespace

bool is_capture(std::string_view magic) {
  return is_pcap(magic, true) || is_pcap(magic, false) ||
         number_in(magic, true) == capture::section_block;
}

std::uint64_t read_capture(std::string_view magic, std::istream& rest,
                           std::optional<Protocol> assumed,
                           const std::function<void(Frame)>& visit) {
  CaptureFile file{rest, assumed, visit};
  if (number_in(magic, true) == capture::section_block) {
    file.read_pcapng();
  } else {
    file.read_pcap(magic);
  }
  return file.skipped();
}

}  // namespace isdnx::trace
