#pragma once

#include <optional>
#include <vector>

#include "tools/trace/capture_format.hpp"
#include "tools/trace/frame.hpp"

namespace isdnx::trace {

// The frames in one captured packet: none if it holds no signalling, and from SCTP perhaps several.
// A link of the user's own type holds `assumed`.
std::vector<Frame> unpack(capture::Link link, Octets packet, std::optional<Protocol> assumed);

// Some tools keep the FCS of an HDLC frame, and no file says whether it has them.
void drop_fcs(Frame& frame);

}  // namespace isdnx::trace
