#pragma once

#include <string_view>
#include <vector>

#include "tools/trace/frame.hpp"

namespace isdnx::trace {

// The frames in hexadecimal text, as people paste it. It is one frame: with or without spaces,
// colons, commas, 0x and brackets, or a dump with offsets. Or it is a debug log of libpri or
// libss7, which has a frame in the brackets of some lines. A Q.931 or ISUP message may be in its
// LAPD or MTP2 frame. Throws std::invalid_argument, in words for the operator.
std::vector<Frame> frames_in(std::string_view text, Protocol protocol);

// Those of one frame; none if the text is not hexadecimal.
std::vector<Octet> octets_in(std::string_view text);

}  // namespace isdnx::trace
