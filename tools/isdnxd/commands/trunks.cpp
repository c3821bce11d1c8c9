#include <fmt/format.h>

#include <algorithm>

#include "services/interworking/isup/trunk.hpp"
#include "tools/isdnxd/commands/channel_view.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"

namespace isdnx::daemon {
namespace {

constexpr unsigned highest_cic = 4095;

Cell kinds_of(isup::Blocks blocks) {
  if (blocks.hardware) {
    return blocks.maintenance ? "maintenance, hardware" : "hardware";
  }
  return blocks.maintenance ? Cell{"maintenance"} : Cell{};
}

void add_circuits(Table& table, const isup::Trunk& trunk, const ChannelViewer& viewer) {
  for (const isup::CircuitStatus& circuit : trunk.circuits().status()) {
    const isup::Trunk::Place place = trunk.place_of(circuit.cic);
    const bool is_blocked =
        circuit.state == isup::CircuitState::idle && (circuit.local.any() || circuit.remote.any());
    const call::Call* const call = viewer.call_on(trunk.channel_of(circuit.cic));
    table.rows.push_back({trunk.settings().name, circuit.cic, trunk.settings().spans[place.span],
                          place.timeslot, is_blocked ? "blocked" : name_of(circuit.state),
                          circuit.is_busy() ? Cell{circuit.outgoing ? "out" : "in"} : Cell{},
                          call != nullptr ? Cell{call->id()} : Cell{}, kinds_of(circuit.local),
                          kinds_of(circuit.remote), control::unless_empty(circuit.trouble)});
  }
}

std::vector<const OpenTrunk*> trunks_asked_for(Plant& plant, const Job& job) {
  if (job.request.has("trunk")) {
    return {&trunk_named(plant, job.request.text("trunk"))};
  }
  std::vector<const OpenTrunk*> all;
  for (const OpenTrunk& open : plant.exchange().trunks().all()) {
    all.push_back(&open);
  }
  return all;
}

// Those of the CICs asked for that the trunk has.
std::vector<unsigned> choose_circuits(const isup::Trunk& trunk, const control::Request& request) {
  std::vector<unsigned> asked = request.ranges("cics", 0, highest_cic);
  std::sort(asked.begin(), asked.end());
  std::vector<unsigned> present;
  std::vector<unsigned> chosen;
  for (const isup::CircuitStatus& circuit : trunk.circuits().status()) {
    present.push_back(circuit.cic);
    if (asked.empty() || std::binary_search(asked.begin(), asked.end(), circuit.cic)) {
      chosen.push_back(circuit.cic);
    }
  }
  if (chosen.empty()) {
    throw Failure{Status::failed, fmt::format("trunk {} has no such circuit; its CICs are {}",
                                              trunk.settings().name, control::as_ranges(present))};
  }
  return chosen;
}

template <class Action>
void command_circuits(Plant& plant, Job& job, std::string_view doing, Action action) {
  isup::Trunk& trunk = *trunk_named(plant, job.request.text("trunk")).trunk;
  const std::vector<unsigned> cics = choose_circuits(trunk, job.request);
  job.reply.message = fmt::format(
      "{} CIC {} of trunk {}.{}", doing, control::as_ranges(cics), trunk.settings().name,
      trunk.circuits().reachable() ? ""
                                   : " The peer is out of reach, and is told when it is back.");
  plant.logger().info("operator: {}", job.reply.message);
  for (const isup::CicRange range : ranges_of(cics)) {
    action(trunk.circuits(), range);
  }
}

}  // namespace

void show_links(Plant& plant, Job& job) {
  job.reply = Reply::of(links_of(trunks_asked_for(plant, job)), "No trunks.");
}

void show_circuits(Plant& plant, Job& job) {
  Table table{{"trunk", "cic", "span", "timeslot", "state", "direction", "call", "local_block",
               "remote_block", "trouble"}};
  const ChannelViewer viewer{plant};
  for (const OpenTrunk* const open : trunks_asked_for(plant, job)) {
    add_circuits(table, *open->trunk, viewer);
  }
  job.reply = Reply::of(std::move(table), "No trunks.");
}

void block_circuits(Plant& plant, Job& job) {
  command_circuits(plant, job, "Blocking", [](isup::CircuitGroup& group, isup::CicRange range) {
    group.set_blocked(range, true);
  });
}

void unblock_circuits(Plant& plant, Job& job) {
  command_circuits(plant, job, "Unblocking", [](isup::CircuitGroup& group, isup::CicRange range) {
    group.set_blocked(range, false);
  });
}

void reset_circuits(Plant& plant, Job& job) {
  command_circuits(plant, job, "Resetting",
                   [](isup::CircuitGroup& group, isup::CicRange range) { group.reset(range); });
}

}  // namespace isdnx::daemon
