#include "tools/isdnxd/commands/channel_view.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "services/interworking/dss1/access_leg.hpp"
#include "services/interworking/isup/trunk.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"

namespace isdnx::daemon {
namespace {

constexpr std::string_view blocked_here = "blocked by the operator";

ChannelView view_of_timeslot(dss1::Access& access, q931::Timeslot timeslot) {
  const q931::ChannelStatus& channel = access.layer3().channels()[timeslot];
  const dss1::AccessLeg* const leg = access.user_of(timeslot);
  ChannelView view{timeslot, name_of(channel.state), leg != nullptr ? &leg->call() : nullptr,
                   std::string{channel.reason}};
  if (channel.state == q931::ChannelState::reserved) {
    view.reason = fmt::format("for the held call of TEI {}", channel.reserved_for);
  } else if (channel.blocked && view.reason.empty()) {
    view.state = channel.state == q931::ChannelState::free ? "blocked" : view.state;
    view.reason = blocked_here;
  }
  return view;
}

ChannelView view_of_circuit(const isup::CircuitStatus& circuit, unsigned timeslot) {
  ChannelView view{timeslot, "restarting", nullptr, std::string{circuit.trouble}};
  if (circuit.is_busy()) {
    view.state = "busy";
  } else if (circuit.state == isup::CircuitState::idle) {
    view.state = circuit.local.any() || circuit.remote.any() ? "blocked" : "free";
  }
  if (view.reason.empty() && circuit.local.maintenance) {
    view.reason = blocked_here;
  } else if (view.reason.empty() && circuit.remote.any()) {
    view.reason = "blocked by the peer";
  }
  return view;
}

control::Row channel_row(const SpanView& span, const ChannelView& channel) {
  using control::unless_empty;
  if (channel.call == nullptr) {
    return {span.name, channel.timeslot, channel.state, {}, {}, {}, unless_empty(channel.reason)};
  }
  const call::Setup& setup = channel.call->setup();
  return {span.name,
          channel.timeslot,
          channel.state,
          channel.call->id(),
          unless_empty(call::written(setup.calling.number)),
          unless_empty(call::written(setup.called)),
          unless_empty(channel.reason)};
}

}  // namespace

ChannelViewer::ChannelViewer(Plant& plant) : plant_{plant} {
  for (const call::Call& call : plant.exchange().switchboard().calls()) {
    for (const call::Leg* const leg :
         std::initializer_list<const call::Leg*>{call.calling_leg(), call.called_leg()}) {
      if (leg != nullptr && leg->party.trunk != nullptr) {
        trunk_calls_[leg->channel()] = &call;
      }
    }
  }
}

const call::Call* ChannelViewer::call_on(const hal::BChannel& circuit) const {
  const auto found = trunk_calls_.find(&circuit);
  return found != trunk_calls_.end() ? found->second : nullptr;
}

std::vector<ChannelView> ChannelViewer::channels_of(const SpanView& span) const {
  std::vector<ChannelView> views;
  if (dss1::Access* const access = find_access(plant_, span.name)) {
    const q931::ChannelSet present = access->layer3().access().channels;
    for (q931::Timeslot timeslot = 1; timeslot < present.size(); ++timeslot) {
      if (present.test(timeslot)) {
        views.push_back(view_of_timeslot(*access, timeslot));
      }
    }
  } else if (const OpenTrunk* const open = trunk_on(plant_, span.name)) {
    const isup::Trunk& trunk = *open->trunk;
    for (const isup::CircuitStatus& circuit : trunk.circuits().status()) {
      const isup::Trunk::Place place = trunk.place_of(circuit.cic);
      if (trunk.settings().spans[place.span] == span.name) {
        views.push_back(view_of_circuit(circuit, place.timeslot));
        views.back().call = call_on(trunk.channel_of(circuit.cic));
      }
    }
  }
  for (ChannelView& view : views) {
    if (span.state != "up" && view.state != "busy" && view.reason != blocked_here) {
      view.state = span.state;
      view.reason = span.reason;
    }
  }
  return views;
}

std::string map_of(const std::vector<ChannelView>& channels) {
  constexpr std::pair<std::string_view, char> letters[] = {
      {"free", '.'}, {"busy", '#'}, {"reserved", '#'}, {"blocked", 'b'}, {"restarting", 'r'}};
  std::string map;
  for (const ChannelView& channel : channels) {
    const auto* const found =
        std::ranges::find(letters, channel.state, &std::pair<std::string_view, char>::first);
    map.resize(channel.timeslot - 1, ' ');
    map += found != std::end(letters) ? found->second : '!';
  }
  return map;
}

void show_channels(Plant& plant, Job& job) {
  Table table{{"span", "channel", "state", "call", "calling", "called", "reason"}};
  const ChannelViewer viewer{plant};
  const std::vector<SpanView> spans =
      job.request.has("span")
          ? std::vector{view_of(plant, span_named(plant, job.request.text("span")))}
          : view_spans(plant);
  for (const SpanView& span : spans) {
    for (const ChannelView& channel : viewer.channels_of(span)) {
      table.rows.push_back(channel_row(span, channel));
    }
  }
  job.reply = Reply::of(std::move(table), "No spans.");
}

}  // namespace isdnx::daemon
