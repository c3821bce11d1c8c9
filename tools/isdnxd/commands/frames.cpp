#include <fmt/format.h>

#include <algorithm>

#include "services/settings/words.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// The spans that the names stand for: a span's own, or a trunk's or a subscriber's.
std::vector<std::string> spans_meant(const settings::Settings& running, const Cell::List& asked) {
  std::vector<std::string> spans;
  for (const std::string& name : asked) {
    if (find_named(running.spans, name) != nullptr) {
      spans.push_back(name);
    } else if (const auto* const trunk = find_named(running.trunks, name)) {
      spans.push_back(name);
      spans.insert(spans.end(), trunk->spans.begin(), trunk->spans.end());
    } else if (const auto* const subscriber = find_named(running.subscribers, name)) {
      spans.insert(spans.end(), subscriber->spans.begin(), subscriber->spans.end());
    } else {
      throw Failure{Status::failed, fmt::format("there is no span, trunk or subscriber {}; {}",
                                                settings::in_quotes(name),
                                                settings::suggest(name, names(running.spans)))};
    }
  }
  return spans;
}

}  // namespace

// Without "after", only tells the number of the latest frame.
void send_frames(Plant& plant, Job& job) {
  const std::uint64_t latest = plant.frames().count();
  const std::uint64_t after = job.request.whole("after", 0, INT64_MAX, latest);
  job.compose = [spans = spans_meant(*plant.settings(), job.request.all("span")),
                 frames = plant.frames().after(after), latest, after] {
    Table table{{"nanoseconds", "span", "protocol", "sent", "octets"}, {}, "frames"};
    for (const FrameRing::Frame& frame : frames) {
      if (spans.empty() ||
          std::find(spans.begin(), spans.end(), frame.span.view()) != spans.end()) {
        table.rows.push_back({frame.time.time_since_epoch().count(), frame.span.view(),
                              frame.signalling == hal::Signalling::lapd ? "lapd" : "mtp2",
                              frame.direction == hal::Direction::sent, to_hex(frame.octets)});
      }
    }
    return Reply{{{"latest", latest}, {"missed", latest - std::min(after, latest) - frames.size()}},
                 {std::move(table)}};
  };
}

}  // namespace isdnx::daemon
