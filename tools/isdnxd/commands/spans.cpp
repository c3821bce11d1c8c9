#include <fmt/format.h>

#include "services/interworking/dss1/access_leg.hpp"
#include "services/settings/words.hpp"
#include "tools/isdnxd/commands/counts.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/span_view.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"

namespace isdnx::daemon {
namespace {

using control::unless_empty;

std::string back_end_of(const hal::SpanDescription& span) {
  return span.dahdi ? fmt::format("dahdi {}", *span.dahdi) : "virtual";
}

void add_layer2(Reply& reply, const lapd::Status& status) {
  Table links{{"tei", "state", "peer_busy", "queued"}, {}, "layer_2"};
  for (const lapd::LinkStatus& link : status.links) {
    links.rows.push_back({link.tei, name_of(link.state), link.peer_busy, link.queued});
  }
  reply.tables.push_back(std::move(links));
  const auto& failure = status.last_failure;
  reply.facts.insert(reply.facts.end(),
                     {{"last_failure", failure ? Cell{name_of(failure->fault)} : Cell{}},
                      {"last_failure_at", failure ? Cell{failure->time} : Cell{}},
                      {"last_failure_count", failure ? Cell{failure->count} : Cell{}},
                      {"likely_cause", failure ? Cell{likely_cause(failure->fault)} : Cell{}}});
}

Cell call_on(const dss1::Access& access, std::optional<q931::Timeslot> timeslot) {
  const dss1::AccessLeg* const leg = timeslot ? access.user_of(*timeslot) : nullptr;
  return leg != nullptr ? Cell{leg->call().id()} : Cell{};
}

Table layer3_calls(dss1::Access& access) {
  Table calls{{"call_reference", "tei", "state", "channel", "call"}, {}, "layer_3"};
  access.layer3().for_each_call([&](const q931::Call& call) {
    calls.rows.push_back({call.reference().value, call.tei(), name_of(call.state()), call.channel(),
                          call_on(access, call.channel())});
  });
  return calls;
}

void add_channels(Table& table, const SpanView& view, dss1::Access& access) {
  for (q931::Timeslot timeslot = 1; timeslot < 32; ++timeslot) {
    if ((hal::b_timeslots(view.description.type) >> timeslot & 1U) == 0) {
      continue;
    }
    const q931::ChannelStatus& channel = access.layer3().channels()[timeslot];
    std::string_view state = name_of(channel.state);
    std::string reason{channel.reason};
    if (channel.state == q931::ChannelState::reserved) {
      reason = fmt::format("for the held call of TEI {}", channel.reserved_for);
    } else if (channel.blocked) {
      state = channel.state == q931::ChannelState::free ? "blocked" : state;
      reason = "blocked by the operator";
    } else if (channel.state == q931::ChannelState::free && view.state != "up") {
      state = view.state;
      reason = view.reason;
    }
    table.rows.push_back(
        {view.name, timeslot, state, call_on(access, timeslot), unless_empty(reason)});
  }
}

}  // namespace

void show_spans(Plant& plant, Job& job) {
  Table table{{"name", "type", "line", "owner", "state", "busy", "channels", "reason"}};
  for (const SpanView& view : view_spans(plant)) {
    table.rows.push_back({view.name, spelling_of(settings::span_type_words, view.description.type),
                          back_end_of(view.description), unless_empty(view.owner), view.state,
                          view.busy, view.channels, unless_empty(view.reason)});
  }
  job.reply = Reply::of(std::move(table), "No spans.");
}

void show_span(Plant& plant, Job& job) {
  const settings::Span& span = span_named(plant, job.request.text("span"));
  const SpanView view = view_of(plant, span);
  job.reply.facts = {
      {"name", view.name},
      {"type", spelling_of(settings::span_type_words, span.type)},
      {"line", back_end_of(view.description)},
      {"owner", unless_empty(view.owner)},
      {"state", view.state},
      {"reason", unless_empty(view.reason)},
      {"busy", view.busy},
      {"channels", view.channels},
      {"layer_1", view.line.reason},
      {"alarms", view.line.alarms.empty() ? Cell{} : Cell{view.line.alarms}},
      {"clock_source", unless_empty(view.line.clock_source)},
  };
  if (dss1::Access* const access = find_access(plant, span.name)) {
    add_layer2(job.reply, access->layer2().status());
    job.reply.tables.push_back(layer3_calls(*access));
  } else if (const OpenTrunk* const open = trunk_on(plant, span.name)) {
    job.reply.tables.push_back(links_of({open}));
    job.reply.tables.back().name = "links";
  }
  Table counters{{"layer", "name", "value", "meaning"}, {}, "counters"};
  for (const Count& count : counts_of(plant, view)) {
    if (count.value != 0) {
      counters.rows.push_back({count.layer, count.name, count.value, count.meaning});
    }
  }
  job.reply.tables.push_back(std::move(counters));
}

void show_channels(Plant& plant, Job& job) {
  Table table{{"span", "channel", "state", "call", "reason"}};
  const std::string only = job.request.text("span", "");
  if (job.request.has("span")) {
    access_named(plant, only);
  }
  for (const settings::Span& span : plant.settings()->spans) {
    dss1::Access* const access = find_access(plant, span.name);
    if (access != nullptr && (only.empty() || only == span.name)) {
      add_channels(table, view_of(plant, span), *access);
    }
  }
  job.reply = Reply::of(std::move(table), "No subscriber has a span.");
}

}  // namespace isdnx::daemon
