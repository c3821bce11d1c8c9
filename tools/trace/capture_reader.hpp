#pragma once

#include <cstdint>
#include <functional>
#include <istream>
#include <optional>
#include <string_view>

#include "tools/trace/frame.hpp"

namespace isdnx::trace {

inline constexpr std::size_t magic_size = 4;

// Whether a file that starts so is pcap or pcapng.
bool is_capture(std::string_view magic);

// Gives `visit` each frame of a capture whose `magic` has been read already, and returns how many
// packets held none. A link of the user's own type holds `assumed`. Throws std::runtime_error, in
// words for the operator, at the place where the file is damaged.
std::uint64_t read_capture(std::string_view magic, std::istream& rest,
                           std::optional<Protocol> assumed,
                           const std::function<void(Frame)>& visit);

}  // namespace isdnx::trace
