#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tools/control/reply.hpp"
#include "tools/isdnxd/commands/span_view.hpp"

namespace isdnx::daemon {

// A counter's value. The views are of constants.
struct Count {
  std::string owner;  // a span or a trunk; empty for the whole exchange
  std::string_view layer;
  std::string_view name;
  std::string_view meaning;
  std::uint64_t value = 0;
};

// With those of its trunk, if it has one.
std::vector<Count> counts_of(Plant& plant, const SpanView& span);
std::vector<Count> all_counts(Plant& plant);
std::size_t calls_in_progress(Plant& plant);
// The oldest of them.
control::Table call_table(Plant& plant, std::size_t most);

}  // namespace isdnx::daemon
