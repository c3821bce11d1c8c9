#pragma once

#include <optional>
#include <string>
#include <system_error>

#include "hal/line.hpp"
#include "kernel-shim/sysfs.hpp"

// What is wrong with a card's span and what to change, in words for the operator.
namespace isdnx::hal {

// Where in its span DAHDI puts the D channel.
constexpr unsigned d_position(SpanType type) {
  if (is_basic(type)) {
    return 3;
  }
  return type == SpanType::e1 ? 16 : 24;
}

bool could_be(const shim::SpanFacts& facts, SpanType type);

std::optional<std::string> advice_on_setup(const shim::SpanFacts& facts, SpanType type,
                                           Signalling signalling);

std::string advice_on_opening(unsigned channel, std::error_code error);

struct Layer1 {
  LineState state;
  std::string reason;
};

// From DAHDI_ALARM_* bits.
Layer1 layer1_from(int alarms, SpanType type);

}  // namespace isdnx::hal
