#include <fmt/format.h>

#include <map>

#include "hal/line_errors.hpp"
#include "services/interworking/dss1/access_leg.hpp"
#include "services/settings/words.hpp"
#include "tools/isdnxd/commands/channel_view.hpp"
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

using LastFailure = std::optional<signalling::LinkFailure>;

// Each adds its table, and gives the last failure.
LastFailure add_data_links(Reply& reply, const lapd::Status& status) {
  Table links{{"tei", "state", "peer_busy", "queued"}, {}, "layer_2"};
  for (const lapd::LinkStatus& link : status.links) {
    links.rows.push_back({link.tei, name_of(link.state), link.peer_busy, link.queued});
  }
  reply.tables.push_back(std::move(links));
  const auto& failure = status.last_failure;
  if (!failure) {
    return std::nullopt;
  }
  const bool of_terminal = failure->tei != 0 && failure->tei != lapd::group_tei;
  return {{fmt::format("{}{}", name_of(failure->fault),
                       of_terminal ? fmt::format(" (TEI {})", failure->tei) : ""),
           std::string{likely_cause(failure->fault)}, failure->time, failure->count}};
}

LastFailure add_signalling_link(Reply& reply, const OpenTrunk& open, const std::string& span) {
  const signalling::Status status = open.transport->status();
  Table links{{"protocol", "link", "over", "state", "route"}, {}, "links"};
  LastFailure failure;
  for (const signalling::LinkStatus& link : status.links) {
    links.rows.push_back({status.protocol, link.code, link.over, link.state, status.route});
    failure = !link.code || link.over == span ? link.last_failure : failure;
  }
  reply.tables.push_back(std::move(links));
  return failure;
}

void add_failure(Reply& reply, const LastFailure& failure) {
  reply.facts.insert(reply.facts.end(),
                     {{"last_failure", failure ? Cell{failure->what} : Cell{}},
                      {"last_failure_at", failure ? Cell{failure->time} : Cell{}},
                      {"last_failure_count", failure ? Cell{failure->count} : Cell{}},
                      {"likely_cause", failure ? Cell{failure->likely_cause} : Cell{}}});
}

Table line_errors(const SpanView& view) {
  Table errors{{"kind", "count", "likely_cause"}, {}, "line_errors"};
  for (const hal::LineErrors& found : hal::explain_errors(view.line.counters)) {
    errors.rows.push_back({found.kind, found.count, found.likely_cause});
  }
  return errors;
}

// Those that take no call although the span does, by reason.
Table unusable_channels(const std::vector<ChannelView>& channels, const SpanView& span) {
  std::map<std::string, q931::ChannelSet> by_reason;
  for (const ChannelView& channel : channels) {
    if (!channel.reason.empty() && channel.reason != span.reason) {
      by_reason[channel.reason].set(channel.timeslot);
    }
  }
  Table table{{"channels", "reason"}, {}, "not_in_service"};
  for (const auto& [reason, timeslots] : by_reason) {
    table.rows.push_back({q931::to_string(timeslots), reason});
  }
  return table;
}

Cell call_on(const dss1::Access& access, std::optional<q931::Timeslot> timeslot) {
  const dss1::AccessLeg* const leg = timeslot ? access.user_of(*timeslot) : nullptr;
  return leg != nullptr ? Cell{leg->call().id()} : Cell{};
}

Table layer3_calls(dss1::Access& access) {
  Table calls{{"call_reference", "direction", "tei", "state", "channel", "call"}, {}, "layer_3"};
  access.layer3().for_each_call([&](const q931::Call& call) {
    calls.rows.push_back({call.reference().value, call.outgoing() ? "from user" : "to user",
                          call.tei(), name_of(call.state()), call.channel(),
                          call_on(access, call.channel())});
  });
  return calls;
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
  Reply& reply = job.reply;
  reply.facts = {
      {"name", view.name},
      {"type", spelling_of(settings::span_type_words, span.type)},
      {"line", back_end_of(view.description)},
      {"owner", unless_empty(view.owner)},
      {"state", view.state},
      {"reason", unless_empty(view.reason)},
      {"busy", view.busy},
      {"channels", view.channels},
      {"layer_1", unless_empty(view.line.reason)},
      {"alarms", view.line.alarms.empty() ? Cell{} : Cell{view.line.alarms}},
      {"clock_source", unless_empty(view.line.clock_source)},
  };
  reply.tables.push_back(line_errors(view));
  if (dss1::Access* const access = find_access(plant, span.name)) {
    add_failure(reply, add_data_links(reply, access->layer2().status()));
    reply.tables.push_back(layer3_calls(*access));
  } else if (const OpenTrunk* const open = trunk_on(plant, span.name)) {
    add_failure(reply, add_signalling_link(reply, *open, span.name));
  }
  reply.tables.push_back(unusable_channels(ChannelViewer{plant}.channels_of(view), view));
  Table counters{{"layer", "name", "value", "meaning"}, {}, "counters"};
  for (const Count& count : counts_of(plant, view)) {
    if (count.value != 0) {
      counters.rows.push_back({count.layer, count.name, count.value, count.meaning});
    }
  }
  reply.tables.push_back(std::move(counters));
}

}  // namespace isdnx::daemon
