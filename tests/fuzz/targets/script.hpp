#pragma once

#include <string_view>
#include <vector>

#include "stack/core/description.hpp"
#include "tests/support/hex.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::fuzz {

// Between two steps: HDLC's flag, twice because once is the user-user element.
inline constexpr std::string_view step_mark = "\x7E\x7E";

// A step's first octet has the pause before it in its high half, and who acts in its low half.
struct Step {
  Duration pause;
  unsigned actor;
  test::Bytes octets;  // a copy of its own, so that the sanitizer sees a read past its end
};

std::vector<Step> steps_of(Octets script);

// A clock whose log keeps nothing that nobody reads.
struct QuietTime : test::VirtualTime {
  QuietTime() { log.threshold = Level::warning; }
};

// Throws unless the rule holds.
void require(bool holds, std::string_view rule);
void require_printable(std::string_view text);
void require_printable(const Description& description);

}  // namespace isdnx::fuzz
