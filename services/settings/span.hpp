#pragma once

#include <optional>
#include <string>

#include "hal/span.hpp"

namespace isdnx::settings {

// [span.NAME]
struct Span {
  std::string name;
  hal::SpanType type = hal::SpanType::e1;
  std::optional<unsigned> dahdi;  // DAHDI's span number; without one, the span is virtual
  bool hunt_downwards = false;
  bool exclusive_channel = false;  // the PBX may not move an offered call to another channel

  bool operator==(const Span&) const = default;
};

}  // namespace isdnx::settings
