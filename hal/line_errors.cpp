#include "hal/line_errors.hpp"

#include <algorithm>
#include <array>

namespace isdnx::hal {
namespace {

struct ErrorKind {
  std::array<std::string_view, 3> counters;
  std::string_view name;
  std::string_view cause;
};

// Causes before their symptoms: a slip, a bit error or a late host also damages frames.
constexpr ErrorKind error_kinds[] = {
    {{"slips"},
     "slips",
     "the two ends do not share a clock; let the far end take its clock from this line"},
    {{"code_violations", "framing_errors"},
     "coding and framing errors",
     "the cable is bad or too long, or the ends differ in line coding"},
    {{"crc_errors"}, "CRC errors", "the receive pair is noisy, or only this end uses CRC-4"},
    {{"remote_crc_errors"}, "CRC errors at the far end", "the transmit pair is noisy"},
    {{"missed_interrupts", "receive_overruns"},
     "times served too late",
     "the host is overloaded, or the card shares its interrupt"},
    {{"bad_fcs", "aborts"}, "damaged frames", "check the clock source, the cable and CRC-4"},
    {{"frames_too_short", "frames_too_long"},
     "frames of an impossible length",
     "the far end does not use this timeslot for signalling"},
};

}  // namespace

std::vector<LineErrors> explain_errors(const std::vector<NamedCount>& counters) {
  std::vector<LineErrors> found;
  for (const ErrorKind& kind : error_kinds) {
    std::uint64_t total = 0;
    for (const NamedCount& count : counters) {
      total += std::ranges::count(kind.counters, count.name) != 0 ? count.value : 0;
    }
    if (total > 0) {
      found.push_back({kind.name, total, kind.cause});
    }
  }
  return found;
}

}  // namespace isdnx::hal
