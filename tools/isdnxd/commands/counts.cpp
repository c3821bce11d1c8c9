#include "tools/isdnxd/commands/counts.hpp"

#include <algorithm>

#include "services/interworking/dss1/access.hpp"
#include "tools/isdnxd/commands/handlers.hpp"
#include "tools/isdnxd/commands/trunk_view.hpp"

namespace isdnx::daemon {
namespace {

void add_counts(std::vector<Count>& all, const std::string& owner, std::string_view layer,
                CounterView view) {
  for (std::size_t index = 0; index < view.specs.size(); ++index) {
    all.push_back(
        {owner, layer, view.specs[index].name, view.specs[index].meaning, view.values[index]});
  }
}

std::vector<Count> own_counts(Plant& plant, const SpanView& span) {
  std::vector<Count> all;
  for (const hal::NamedCount& count : span.line.counters) {
    all.push_back({span.name, "line", count.name, count.meaning, count.value});
  }
  if (dss1::Access* const access = find_access(plant, span.name)) {
    const lapd::Status layer2 = access->layer2().status();
    add_counts(all, span.name, "lapd", layer2.counters.view());
    add_counts(all, span.name, "q931", access->layer3().counters().view());
  } else if (const OpenTrunk* const open = trunk_on(plant, span.name)) {
    add_link_counts(all, *open, span.name);
  }
  return all;
}

}  // namespace

std::vector<Count> counts_of(Plant& plant, const SpanView& span) {
  std::vector<Count> all = own_counts(plant, span);
  if (const OpenTrunk* const open = trunk_on(plant, span.name)) {
    add_trunk_counts(all, *open);
  }
  return all;
}

std::vector<Count> all_counts(Plant& plant) {
  std::vector<Count> all;
  add_counts(all, {}, "exchange", plant.exchange().switchboard().counters());
  const store::Health store = plant.store().health();
  all.insert(all.end(),
             {{{}, "store", "records_written", "Call records on disk", store.written},
              {{}, "store", "records_lost", "Call records with no room to wait in", store.lost},
              {{}, "store", "writes_refused", "Awaited writes that failed", store.refused},
              {{}, "log", "lines_dropped", "Lines that came too fast", plant.log().dropped()}});
  for (const SpanView& span : view_spans(plant)) {
    const std::vector<Count> more = own_counts(plant, span);
    all.insert(all.end(), more.begin(), more.end());
  }
  for (const OpenTrunk& open : plant.exchange().trunks().all()) {
    add_trunk_counts(all, open);
  }
  return all;
}

void show_counters(Plant& plant, Job& job) {
  const std::string only = job.request.text("span", "");
  std::vector<Count> counts = job.request.has("span")
                                  ? counts_of(plant, view_of(plant, span_named(plant, only)))
                                  : all_counts(plant);
  job.compose = [all = std::move(counts), with_zeros = job.request.has("all")] {
    Table table{{"owner", "layer", "name", "value", "meaning"}};
    for (const Count& count : all) {
      if (with_zeros || count.value != 0) {
        table.rows.push_back({control::unless_empty(count.owner), count.layer, count.name,
                              count.value, count.meaning});
      }
    }
    return Reply::of(std::move(table), "Every counter is zero.");
  };
}

}  // namespace isdnx::daemon
