#include "tools/isdnxd/commands/span_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "services/interworking/dss1/access.hpp"
#include "services/settings/words.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"
#include "tools/isdnxd/job.hpp"

namespace isdnx::daemon {
namespace {

// Terminals on a bus bring their links up only for a call.
std::string fault_of_layer2(dss1::Access& access) {
  if (access.span().type() == hal::SpanType::bri_ptmp || access.layer2().is_established(0)) {
    return {};
  }
  const auto failure = access.layer2().status().last_failure;
  if (!failure || failure->fault == lapd::Fault::layer1_lost) {
    return "the data link is being established";
  }
  return fmt::format("{}: {}", name_of(failure->fault), likely_cause(failure->fault));
}

void add_access(SpanView& view, dss1::Access& access) {
  view.owner = access.subscriber() != nullptr ? access.subscriber()->name : "";
  view.busy = access.layer3().busy_channels();
  if (view.line.state == hal::LineState::up) {
    view.reason = fault_of_layer2(access);
  }
}

}  // namespace

SpanView view_of(Plant& plant, const settings::Span& span) {
  const hal::Line& line = plant.line(span.name);
  SpanView view{span.name, line.description(), line.status()};
  view.channels = std::popcount(hal::b_timeslots(span.type));
  if (view.line.state == hal::LineState::down || view.line.state == hal::LineState::alarm) {
    view.reason = view.line.reason.empty() ? "layer 1 is down" : view.line.reason;
  }
  if (dss1::Access* const access = find_access(plant, span.name)) {
    add_access(view, *access);
  } else if (const OpenTrunk* const open = trunk_on(plant, span.name)) {
    add_trunk(view, *open);
  }
  view.state = view.reason.empty() ? "up" : "down";
  if (view.line.state == hal::LineState::alarm) {
    view.state = "alarm";
  }
  return view;
}

std::vector<SpanView> view_spans(Plant& plant) {
  std::vector<SpanView> views;
  for (const settings::Span& span : plant.settings()->spans) {
    views.push_back(view_of(plant, span));
  }
  return views;
}

const settings::Span& span_named(const Plant& plant, const std::string& name) {
  const std::vector<settings::Span>& spans = plant.settings()->spans;
  const settings::Span* const span = find_named(spans, name);
  if (span == nullptr) {
    throw Failure{Status::failed, fmt::format("there is no span {}; {}", settings::in_quotes(name),
                                              settings::suggest(name, names(spans)))};
  }
  return *span;
}

dss1::Access* find_access(Plant& plant, const std::string& name) {
  const auto& accesses = plant.exchange().accesses();
  const auto found = accesses.find(name);
  return found == accesses.end() ? nullptr : found->second.get();
}

dss1::Access& access_named(Plant& plant, const std::string& name) {
  dss1::Access* const access = find_access(plant, span_named(plant, name).name);
  if (access == nullptr) {
    throw Failure{Status::failed,
                  fmt::format("span {} belongs to a trunk; see `isdnx circuit --help`", name)};
  }
  return *access;
}

}  // namespace isdnx::daemon
