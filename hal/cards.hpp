#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hal/line.hpp"
#include "kernel-shim/sysfs.hpp"

// What is known of DAHDI's spans without opening them, and so also while the daemon has them open.
namespace isdnx::hal {

struct CardSpan {
  unsigned number = 0;
  std::string description;
  std::optional<SpanType> type;  // none for an analogue span; a BRI is taken for a bus
  Signalling signalling = Signalling::lapd;
  std::optional<std::string> advice;  // as from `card_advice`
};

std::vector<CardSpan> card_spans(const shim::Sysfs& sysfs = shim::Sysfs());

// What to change before the span can be used; none if all is well, or if it is virtual.
std::optional<std::string> card_advice(const SpanDescription& span,
                                       const shim::Sysfs& sysfs = shim::Sysfs());

}  // namespace isdnx::hal
