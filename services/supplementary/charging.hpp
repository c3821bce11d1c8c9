#pragma once

#include <cstdint>
#include <optional>

#include "services/call/call.hpp"
#include "services/call/steps.hpp"

// Advice of charge: ITE-CD-005 11. Only the caller pays, so only the caller is advised.
namespace isdnx::supplementary::charging {

// With `aoc-d`, the calling leg is delivered a call::Charge every T500 from the answer.
call::Verdict start_advice(call::Call& call, call::Answer& answer);

// For the first clearing message to the caller. None without a subscription or an answer.
std::optional<std::uint32_t> total(const call::Call& call);

}  // namespace isdnx::supplementary::charging
