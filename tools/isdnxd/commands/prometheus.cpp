#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "tools/isdnxd/commands/counts.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// Names of spans and trunks hold nothing that a label would have to escape.
class Exposition {
 public:
  void add(const std::string& name, std::string_view type, std::string_view help,
           std::string_view labels, std::uint64_t value) {
    if (name != family_) {
      family_ = name;
      text += fmt::format("# HELP {0} {1}\n# TYPE {0} {2}\n", name, help, type);
    }
    text += fmt::format(fmt::runtime(labels.empty() ? "{0} {2}\n" : "{0}{{{1}}} {2}\n"), name,
                        labels, value);
  }

  std::string text;

 private:
  std::string family_;
};

std::string label_of(std::string_view layer, const std::string& owner) {
  const bool of_trunk = layer == "isup" || layer == "mtp3" || layer == "m3ua";
  return owner.empty() ? "" : fmt::format("{}=\"{}\"", of_trunk ? "trunk" : "span", owner);
}

std::string expose(std::vector<Count> counts, const std::vector<SpanView>& spans,
                   const store::Health& store, std::size_t calls) {
  Exposition out;
  out.add("isdnx_calls", "gauge", "Calls in progress", {}, calls);
  out.add("isdnx_store_failing", "gauge", "The database cannot be written", {},
          store.fault.empty() ? 0 : 1);
  out.add("isdnx_store_records_waiting", "gauge", "Call records not yet on disk", {},
          store.waiting);
  for (const SpanView& span : spans) {
    out.add("isdnx_span_up", "gauge", "The span can carry calls", label_of({}, span.name),
            span.state == "up" ? 1 : 0);
  }
  for (const SpanView& span : spans) {
    out.add("isdnx_span_busy_channels", "gauge", "B channels in use", label_of({}, span.name),
            span.busy);
  }
  std::stable_sort(counts.begin(), counts.end(), [](const Count& left, const Count& right) {
    return std::tie(left.layer, left.name) < std::tie(right.layer, right.name);
  });
  for (const Count& count : counts) {
    out.add(fmt::format("isdnx_{}_{}_total", count.layer, count.name), "counter", count.meaning,
            label_of(count.layer, count.owner), count.value);
  }
  out.text.pop_back();
  return out.text;
}

}  // namespace

void send_metrics(Plant& plant, Job& job) {
  job.compose = [counts = all_counts(plant), spans = view_spans(plant),
                 store = plant.store().health(), calls = calls_in_progress(plant)] {
    return Reply::saying(expose(counts, spans, store, calls));
  };
}

}  // namespace isdnx::daemon
