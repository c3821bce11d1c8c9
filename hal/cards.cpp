#include "hal/cards.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hal/dahdi/advice.hpp"

namespace isdnx::hal {
namespace {

// A dynamic span has no type of its own, only a number of channels.
std::optional<SpanType> likely_type(const shim::SpanFacts& facts) {
  for (const SpanType type : {SpanType::e1, SpanType::t1, SpanType::bri_ptmp}) {
    if (could_be(facts, type)) {
      return type;
    }
  }
  return std::nullopt;
}

std::string advice_on_missing(unsigned number, const shim::Sysfs& sysfs) {
  if (!sysfs.driver_loaded()) {
    return "DAHDI is not loaded: install dahdi-dkms and dahdi, and load the card's driver with "
           "modprobe (dahdi_hardware names it)";
  }
  if (const unsigned waiting = sysfs.unassigned_spans(); waiting > 0) {
    return fmt::format(
        "DAHDI has no span {}, but has {} without a number: run dahdi_span_assignments auto, then "
        "dahdi_cfg",
        number, waiting);
  }
  std::vector<std::string> present;
  for (const shim::SpanFacts& facts : sysfs.spans()) {
    present.push_back(fmt::format("{} ({})", facts.number, facts.type));
  }
  if (present.empty()) {
    return "DAHDI has no spans: load the card's driver with modprobe (dahdi_hardware names it)";
  }
  return fmt::format("DAHDI has no span {}: load its card's driver, or set dahdi to one of {}",
                     number, fmt::join(present, ", "));
}

}  // namespace

std::vector<CardSpan> card_spans(const shim::Sysfs& sysfs) {
  std::vector<CardSpan> spans;
  for (const shim::SpanFacts& facts : sysfs.spans()) {
    CardSpan span{facts.number, facts.description, likely_type(facts)};
    if (std::ranges::count(facts.signalling, "MTP2") > 0) {
      span.signalling = Signalling::mtp2;
    }
    span.advice = advice_on_setup(facts, span.type.value_or(SpanType::e1), span.signalling);
    spans.push_back(std::move(span));
  }
  return spans;
}

std::optional<std::string> card_advice(const SpanDescription& span, const shim::Sysfs& sysfs) {
  if (!span.dahdi) {
    return std::nullopt;
  }
  if (const auto facts = sysfs.span(*span.dahdi)) {
    return advice_on_setup(*facts, span.type, span.signalling);
  }
  return advice_on_missing(*span.dahdi, sysfs);
}

}  // namespace isdnx::hal
