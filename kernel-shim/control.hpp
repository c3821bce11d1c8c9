#pragma once

#include <dahdi/user.h>

#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <vector>

namespace isdnx::shim {

// From /dev/dahdi/ctl. None if the span is not there, or not ours to ask about.
std::optional<dahdi_spaninfo> span_info(unsigned span);

// Gives a span the line settings that it already has, as dahdi_cfg would, and no clock priority.
bool configure_again(unsigned span);

// Only /proc/dahdi has this count.
std::uint64_t timing_slips(unsigned span);
std::uint64_t timing_slips_in(std::istream& proc_file);

// DAHDI_ALARM_* bits in words, the gravest first.
std::vector<std::string> alarm_names(int alarms);

}  // namespace isdnx::shim
