#include "tools/isdnxd/commands/trunk_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "services/interworking/isup/trunk.hpp"
#include "services/settings/words.hpp"

namespace isdnx::daemon {
namespace {

std::string fault_of_link(const signalling::LinkStatus& link) {
  const auto& failure = link.last_failure;
  return failure ? fmt::format("{}: {}", failure->what, failure->likely_cause)
                 : "it is being brought into service";
}

// Empty while the peer can be reached.
std::string fault_of_signalling(const OpenTrunk& open) {
  if (open.trunk->circuits().reachable()) {
    return {};
  }
  const signalling::Status status = open.transport->status();
  const unsigned peer = open.trunk->settings().peer_point_code;
  if (status.route == "no link") {
    return fmt::format("no signalling link: {}", fault_of_link(status.links.front()));
  }
  if (status.route == "restarting") {
    return "the adjacent point has not yet allowed traffic";
  }
  return status.route == "available"
             ? fmt::format("point code {} says that its ISUP is unavailable", peer)
             : fmt::format("the transfer point cannot reach point code {}", peer);
}

void add_layer(std::vector<Count>& all, const std::string& owner, std::string_view layer,
               const signalling::Counts& counts) {
  for (const auto& [spec, value] : counts) {
    all.push_back({owner, layer, spec.name, spec.meaning, value});
  }
}

}  // namespace

const OpenTrunk& trunk_named(Plant& plant, const std::string& name) {
  const OpenTrunk* const open = plant.exchange().trunks().find(name);
  if (open == nullptr) {
    throw Failure{Status::failed,
                  fmt::format("there is no trunk {}; {}", settings::in_quotes(name),
                              settings::suggest(name, names(plant.settings()->trunks)))};
  }
  return *open;
}

const OpenTrunk* trunk_on(Plant& plant, const std::string& span) {
  for (const OpenTrunk& open : plant.exchange().trunks().all()) {
    const std::vector<std::string>& spans = open.trunk->settings().spans;
    if (std::find(spans.begin(), spans.end(), span) != spans.end()) {
      return &open;
    }
  }
  return nullptr;
}

Table links_of(const std::vector<const OpenTrunk*>& trunks) {
  Table table{{"trunk", "protocol", "link", "over", "state", "route", "last_failure", "failed_at",
               "likely_cause"}};
  for (const OpenTrunk* const open : trunks) {
    const signalling::Status status = open->transport->status();
    for (const signalling::LinkStatus& link : status.links) {
      const auto& failure = link.last_failure;
      table.rows.push_back({open->trunk->settings().name, status.protocol, link.code, link.over,
                            link.state, status.route, failure ? Cell{failure->what} : Cell{},
                            failure ? Cell{failure->time} : Cell{},
                            failure ? Cell{failure->likely_cause} : Cell{}});
    }
  }
  return table;
}

void add_trunk(SpanView& view, const OpenTrunk& open) {
  const isup::Trunk& trunk = *open.trunk;
  view.owner = trunk.settings().name;
  bool is_reset = false;
  for (const isup::CircuitStatus& circuit : trunk.circuits().status()) {
    if (trunk.settings().spans[trunk.place_of(circuit.cic).span] == view.name) {
      view.busy += circuit.is_busy() ? 1 : 0;
      is_reset |= circuit.state != isup::CircuitState::group_resetting;
    }
  }
  if (view.reason.empty() || (trunk.settings().m3ua && !view.description.dahdi)) {
    view.reason = fault_of_signalling(open);
  }
  if (view.reason.empty() && !is_reset) {
    view.reason = "the peer has not acknowledged the reset of the circuits";
  }
}

void add_link_counts(std::vector<Count>& all, const OpenTrunk& open, const std::string& span) {
  for (const signalling::LinkStatus& link : open.transport->status().links) {
    if (link.code && link.over == span) {
      add_layer(all, span, "mtp2", link.counters);
    }
  }
}

void add_trunk_counts(std::vector<Count>& all, const OpenTrunk& open) {
  const settings::Trunk& trunk = open.trunk->settings();
  const signalling::Status status = open.transport->status();
  if (trunk.m3ua) {
    add_layer(all, trunk.name, "m3ua", status.links.front().counters);
  } else {
    add_layer(all, trunk.name, "mtp3", status.counters);
  }
  add_layer(all, trunk.name, "isup", signalling::counts_of(open.trunk->circuits().counters()));
}

// The spans of a trunk that cannot reach its peer have said why already.
void add_trunk_alarms(Table& alarms, const OpenTrunk& open) {
  const isup::CircuitGroup& circuits = open.trunk->circuits();
  const std::string& name = open.trunk->settings().name;
  if (!circuits.reachable()) {
    return;
  }
  for (const signalling::LinkStatus& link : open.transport->status().links) {
    if (link.code && !link.available) {
      alarms.rows.push_back(
          {fmt::format("{} link {}", name, *link.code), link.state, fault_of_link(link)});
    }
  }
  std::map<std::string_view, std::vector<unsigned>> troubled;
  for (const isup::CircuitStatus& circuit : circuits.status()) {
    if (!circuit.trouble.empty()) {
      troubled[circuit.trouble].push_back(circuit.cic);
    } else if (circuit.remote.hardware) {
      troubled["the peer reports a hardware failure"].push_back(circuit.cic);
    }
  }
  for (const auto& [trouble, cics] : troubled) {
    alarms.rows.push_back(
        {fmt::format("{} CIC {}", name, control::as_ranges(cics)), "alarm", trouble});
  }
}

std::vector<isup::CicRange> ranges_of(const std::vector<unsigned>& cics) {
  std::vector<isup::CicRange> ranges;
  for (const unsigned cic : cics) {
    if (ranges.empty() || ranges.back().last + 1U != cic) {
      ranges.push_back({static_cast<isup::Cic>(cic)});
    }
    ranges.back().last = static_cast<isup::Cic>(cic);
  }
  return ranges;
}

}  // namespace isdnx::daemon
