#include "tools/trace/pasted.hpp"

#include <fmt/core.h>

#include <charconv>
#include <stdexcept>

#include "stack/isup/message.hpp"
#include "stack/lapd/frame.hpp"
#include "stack/mtp/describe.hpp"

namespace isdnx::trace {
namespace {

constexpr std::string_view hex_digits = "0123456789abcdefABCDEF";
// The last are the octets of a no-break space and of a byte order mark in UTF-8.
constexpr std::string_view separators = " \t\r\n:;,.-[]<>{}()\"'\\\xC2\xA0\xEF\xBB\xBF";
constexpr std::size_t nowhere = std::string_view::npos;

struct Hex {
  std::vector<Octet> octets;
  std::string fault;
};

// Removes and returns what is before the first of `ends`.
std::string_view take_until(std::string_view& text, std::string_view ends) {
  const std::string_view taken = text.substr(0, text.find_first_of(ends));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

Hex hex_in(std::string_view text) {
  constexpr std::size_t longest_quote = 40;
  Hex hex;
  while (!text.empty()) {
    const std::string_view typed = take_until(text, separators);
    const bool marked =
        typed.starts_with("0x") || typed.starts_with("0X") || typed.starts_with('x');
    const std::string_view word = typed.substr(marked ? typed.find_first_of("xX") + 1 : 0);
    const bool is_hex = word.find_first_not_of(hex_digits) == nowhere && !(marked && word.empty());
    if (!is_hex || (word.size() % 2 != 0 && !(marked && word.size() == 1))) {
      return {{},
              fmt::format(
                  "\"{}\" {}", printable(typed.substr(0, longest_quote)),
                  is_hex ? "has an odd number of digits; an octet has two" : "is not hexadecimal")};
    }
    for (std::size_t pair = 0; pair < word.size(); pair += 2) {
      std::from_chars(&word[pair], word.data() + std::min(pair + 2, word.size()),
                      hex.octets.emplace_back(), 16);
    }
  }
  if (hex.octets.empty()) {
    hex.fault = "there are no octets to decode";
  }
  return hex;
}

// Wireshark, hexdump, xxd and tcpdump put an offset before each line, and text after it.
std::string without_margins(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  const std::size_t offset_end = text.find_first_not_of("0x");
  if (offset_end == nowhere || offset_end < 4) {
    return std::string{text};
  }
  const std::string_view gap = text.substr(offset_end, 2);
  if (gap != ": " && gap != "  ") {
    return std::string{text};
  }
  std::string octets;
  while (!text.empty()) {
    std::string_view line = take_until(text, "\n");
    line.remove_prefix(std::min(line.find(gap), line.size()));
    line.remove_prefix(std::min(line.find_first_not_of(": "), line.size()));
    const std::size_t end = std::min(line.find(gap == ": " ? "  " : "   "), line.find('|'));
    octets.append(line.substr(0, end)).push_back(' ');
  }
  return octets;
}

// libpri prints a frame as "> [ 02 01 ... ]", and libss7 as "Len = 9 [ 81 82 ... ]". Both print its
// parts in brackets too, so other lines count only where there are no such frames.
std::vector<std::vector<Octet>> logged_in(std::string_view text) {
  std::vector<std::vector<Octet>> frames;
  std::vector<std::vector<Octet>> others;
  while (!text.empty()) {
    const std::string_view line = take_until(text, "\n");
    const std::string_view lead = line.substr(0, line.find("[ "));
    const std::size_t end = line.find(" ]", lead.size());
    Hex hex = end == nowhere ? Hex{} : hex_in(line.substr(lead.size(), end - lead.size()));
    const bool is_whole =
        lead.ends_with("< ") || lead.ends_with("> ") || lead.find("Len = ") != nowhere;
    if (!hex.octets.empty()) {
      (is_whole ? frames : others).push_back(std::move(hex.octets));
    }
  }
  return frames.empty() ? others : frames;
}

bool is_sound_isup(Octets octets) {
  const isup::Parsed parsed = isup::parse(octets);
  return parsed.fault.empty() && octets[1] <= 0x0F && name_of(parsed.message.type) != "unknown";
}

Frame framed(std::vector<Octet> octets, Protocol protocol) {
  if (protocol == Protocol::q931) {
    // Q.931's first octet would be SAPI 2.
    const auto frame = lapd::decode(octets);
    const bool is_lapd =
        frame && frame->type != lapd::FrameType::undefined &&
        (frame->sapi == lapd::call_control_sapi || frame->sapi == lapd::management_sapi);
    protocol = is_lapd ? Protocol::lapd : protocol;
  } else if (protocol == Protocol::isup) {
    const auto inner = mtp::isup_payload(octets);
    protocol = inner && is_sound_isup(*inner) && !is_sound_isup(octets) ? Protocol::mtp2 : protocol;
  }
  return {protocol, std::move(octets)};
}

}  // namespace

std::vector<Octet> octets_in(std::string_view text) { return hex_in(text).octets; }

std::vector<Frame> frames_in(std::string_view text, Protocol protocol) {
  std::vector<std::vector<Octet>> logged = logged_in(text);
  Hex whole = hex_in(without_margins(text));
  if (whole.fault.empty() && logged.size() < 2) {
    return {framed(std::move(whole.octets), protocol)};
  }
  if (logged.empty()) {
    throw std::invalid_argument{whole.fault};
  }
  std::vector<Frame> frames;
  frames.reserve(logged.size());
  for (std::vector<Octet>& octets : logged) {
    frames.push_back(
        framed(std::move(octets), protocol == Protocol::isup ? Protocol::mtp2 : protocol));
  }
  return frames;
}

}  // namespace isdnx::trace
