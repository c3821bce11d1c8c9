#include <fmt/format.h>
#include <unistd.h>

#include <map>

#include "services/interworking/dss1/access.hpp"
#include "tools/isdnxd/commands/channel_view.hpp"
#include "tools/isdnxd/commands/counts.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"

namespace isdnx::daemon {
namespace {

void add_channel_alarms(Table& alarms, dss1::Access& access) {
  const q931::Channels& channels = access.layer3().channels();
  const q931::ChannelSet failed = channels.in(q931::ChannelState::out_of_service);
  std::map<std::string_view, q931::ChannelSet> by_reason;
  for (q931::Timeslot timeslot = 0; timeslot < failed.size(); ++timeslot) {
    if (failed.test(timeslot)) {
      by_reason[channels[timeslot].reason].set(timeslot);
    }
  }
  for (const auto& [reason, timeslots] : by_reason) {
    alarms.rows.push_back({fmt::format("{} channel {}", access.name(), q931::to_string(timeslots)),
                           "out of service", reason});
  }
}

Table alarms_of(Plant& plant, const std::vector<SpanView>& spans) {
  Table alarms{{"where", "state", "reason"}};
  const store::Health store = plant.store().health();
  if (!store.fault.empty()) {
    alarms.rows.push_back({"store", "alarm",
                           fmt::format("cannot write the database: {}; {} call records wait",
                                       store.fault.view(), store.waiting)});
  }
  for (const SpanView& span : spans) {
    if (span.state != "up") {
      alarms.rows.push_back({span.name, span.state, span.reason});
    }
    if (dss1::Access* const access = find_access(plant, span.name)) {
      add_channel_alarms(alarms, *access);
    }
  }
  for (const OpenTrunk& open : plant.exchange().trunks().all()) {
    add_trunk_alarms(alarms, open);
  }
  return alarms;
}

std::vector<control::Fact> status_facts(Plant& plant, const std::vector<SpanView>& spans) {
  std::size_t up = 0;
  std::size_t busy = 0;
  std::size_t channels = 0;
  for (const SpanView& span : spans) {
    up += span.state == "up" ? 1 : 0;
    busy += span.busy;
    channels += span.channels;
  }
  using Counter = call::Switchboard::Counter;
  const call::Switchboard& switchboard = plant.exchange().switchboard();
  return {
      {"version", ISDNX_VERSION},
      {"process", getpid()},
      {"started", plant.clock().wall_time() - plant.uptime()},
      {"spans", spans.size()},
      {"spans_up", up},
      {"channels", channels},
      {"channels_busy", busy},
      {"calls", calls_in_progress(plant)},
      {"calls_begun", switchboard.calls_begun() - switchboard.count(Counter::requests)},
      {"calls_ended", switchboard.count(Counter::calls)},
      {"calls_answered", switchboard.count(Counter::answered)},
      {"calls_failed", switchboard.count(Counter::failed)},
      {"alarms", alarms_of(plant, spans).rows.size()},
  };
}

}  // namespace

void show_alarms(Plant& plant, Job& job) {
  job.reply = Reply::of(alarms_of(plant, view_spans(plant)), "No alarms.");
}

void show_status(Plant& plant, Job& job) {
  job.reply.facts = status_facts(plant, view_spans(plant));
}

// All that `top` shows, of one moment. "calls" says how many of those it has room for.
void send_overview(Plant& plant, Job& job) {
  const std::vector<SpanView> spans = view_spans(plant);
  const ChannelViewer viewer{plant};
  Table lines{{"name", "state", "busy", "timeslots", "reason"}, {}, "span_list"};
  for (const SpanView& span : spans) {
    lines.rows.push_back({span.name, span.state, span.busy, map_of(viewer.channels_of(span)),
                          control::unless_empty(span.reason)});
  }
  Table calls = call_table(plant, job.request.whole("calls", 0, UINT32_MAX));
  calls.name = "call_list";
  job.reply = {status_facts(plant, spans), {std::move(lines), std::move(calls)}};
}

void flush(Plant& plant, Job& job) { plant.store().flush(job.await_store()); }

}  // namespace isdnx::daemon
