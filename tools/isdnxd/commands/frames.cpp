#include <fmt/format.h>

#include <algorithm>

#include "services/settings/words.hpp"
#include "stack/m3ua/message.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// A subscriber stands for its spans.
Cell::List lines_meant(const settings::Settings& running, const Cell::List& asked) {
  Cell::List lines;
  for (const std::string& name : asked) {
    if (find_named(running.spans, name) != nullptr || find_named(running.trunks, name) != nullptr) {
      lines.push_back(name);
    } else if (const auto* const subscriber = find_named(running.subscribers, name)) {
      lines.insert(lines.end(), subscriber->spans.begin(), subscriber->spans.end());
    } else {
      std::vector<std::string_view> known = names(running.spans);
      std::ranges::copy(names(running.trunks), std::back_inserter(known));
      throw Failure{Status::failed,
                    fmt::format("there is no span, trunk or subscriber {}; {}",
                                settings::in_quotes(name), settings::suggest(name, known))};
    }
  }
  return lines;
}

// Trunks may share a gateway: its data is of the trunk to that point, and the rest of the first.
bool is_of_trunk(const FrameRing::Record& record, const settings::Trunk& trunk) {
  if (record.protocol != trace::Protocol::m3ua) {
    return record.protocol && std::ranges::count(trunk.spans, record.line.view()) != 0;
  }
  if (!trunk.m3ua || trunk.m3ua->address != record.line.view()) {
    return false;
  }
  const auto decoded = m3ua::decode(record.data);
  const auto* const message = std::get_if<m3ua::Message>(&decoded);
  const auto data = message != nullptr ? message->protocol_data() : std::nullopt;
  return !data || (record.sent ? data->destination : data->origin) == trunk.peer_point_code;
}

std::string_view trunk_of(const FrameRing::Record& record, const settings::Settings& running) {
  const auto found = std::ranges::find_if(running.trunks, [&record](const settings::Trunk& trunk) {
    return is_of_trunk(record, trunk);
  });
  return found == running.trunks.end() ? std::string_view{} : found->name;
}

control::Row row_of(const FrameRing::Record& record, std::string_view trunk) {
  if (!record.protocol) {
    const call::LegReference& reference = record.reference;
    return {record.line.view(), as_text(record.data), reference.is_ours, {}, {}, {},
            record.call,        reference.value,      reference.tei};
  }
  return {record.line.view(),
          to_hex(record.data),
          record.sent,
          name_of(*record.protocol),
          trunk,
          record.time.time_since_epoch().count()};
}

Table frame_table(std::vector<FrameRing::Record> records, const settings::Settings& running,
                  const Cell::List& lines) {
  std::ranges::sort(records, {}, &FrameRing::Record::number);
  Table table{{"line", "data", "ours", "protocol", "trunk", "time", "call", "reference", "tei"},
              {},
              "frames"};
  for (const FrameRing::Record& record : records) {
    const std::string_view trunk = trunk_of(record, running);
    if (lines.empty() || !record.protocol || std::ranges::count(lines, record.line.view()) != 0 ||
        std::ranges::count(lines, trunk) != 0) {
      table.rows.push_back(row_of(record, trunk));
      table.rows.back().resize(table.columns.size());
    }
  }
  return table;
}

}  // namespace

// With "everywhere", the spans are only looked up, and the frames of all are sent.
void send_frames(Plant& plant, Job& job) {
  const std::uint64_t latest = plant.frames().latest();
  const std::uint64_t asked = job.request.whole("after", 0, INT64_MAX, 0);
  const std::uint64_t after = asked <= latest ? asked : 0;  // else it asked an earlier daemon
  job.compose = [running = plant.settings(),
                 lines = lines_meant(*plant.settings(), job.request.all("span")),
                 everywhere = job.request.has("everywhere"), records = plant.frames().after(after),
                 latest, after]() mutable {
    const std::uint64_t missed = latest - after - records.size();
    return Reply{{{"latest", latest}, {"missed", missed}, {"lines", lines}},
                 {frame_table(std::move(records), *running, everywhere ? Cell::List{} : lines)}};
  };
}

}  // namespace isdnx::daemon
