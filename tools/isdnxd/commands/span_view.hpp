#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tools/isdnxd/plant.hpp"

namespace isdnx::daemon {

// What the operator is told of a span, whether a subscriber or a trunk has it.
struct SpanView {
  std::string name;
  hal::SpanDescription description;
  hal::SpanStatus line;
  std::string owner;
  std::string_view state;  // "up": it can carry calls. Otherwise "down" or "alarm"
  std::string reason;      // why it is not up
  std::size_t busy = 0;
  std::size_t channels = 0;
};

SpanView view_of(Plant& plant, const settings::Span& span);
std::vector<SpanView> view_spans(Plant& plant);

// Each throws a Failure that suggests the right name.
const settings::Span& span_named(const Plant& plant, const std::string& name);
dss1::Access& access_named(Plant& plant, const std::string& name);

// Null for a trunk's span.
dss1::Access* find_access(Plant& plant, const std::string& name);

}  // namespace isdnx::daemon
