#include "tools/isdnxd/plant.hpp"

#include <algorithm>

#include "services/exchange/span_descriptions.hpp"
#include "services/store/sqlite/schema.hpp"

namespace isdnx::daemon {
namespace {

hal::LinesOptions lines_options(const settings::Exchange& exchange) {
  return {exchange.run_dir, exchange.tone_zone, exchange.line_threads,
          static_cast<int>(exchange.realtime_priority)};
}

}  // namespace

Plant::Plant(hal::EventLoop& loop, LogThread& log,
             std::shared_ptr<const settings::Settings> settings, bool after_crash)
    : loop_{loop},
      log_{log},
      store_{environment_, loop, store::database_path(settings->exchange.state_dir)},
      lines_{loop, lines_options(settings->exchange), *this} {
  lines_.set_tap(&frames_);
  exchange_.switchboard().observe(&frames_);
  read_clocks();
  if (after_crash) {
    logger_.warning("the last run did not stop in good order, so the PBXs' channels are restarted");
    exchange_.recover_from_crash();
  }
  apply(std::move(settings));
}

Plant::Changes Plant::apply(std::shared_ptr<const settings::Settings> settings) {
  const auto wanted = isdnx::exchange::span_descriptions(*settings);
  Changes changes;
  // Only a virtual span can fail to open, so those come before anything is closed.
  OpenLines opened;
  for (const auto& [name, description] : wanted) {
    if (!open_.contains(name)) {
      changes.added.push_back(name);
      opened[name] = description.dahdi ? nullptr : lines_.open(description);
    }
  }
  lines_.set_tone_zone(settings->exchange.tone_zone);

  std::vector<hal::SpanDescription> closed;
  for (const auto& [name, line] : open_) {
    const auto found = wanted.find(name);
    if (found == wanted.end() || found->second != line->description()) {
      (found == wanted.end() ? changes.removed : changes.changed).push_back(name);
      closed.push_back(line->description());
    }
  }
  for (const hal::SpanDescription& span : closed) {
    exchange_.close_span(span.name);
    open_.erase(span.name);
  }
  try {
    for (const auto& [name, description] : wanted) {
      if (!open_.contains(name) && !opened[name]) {
        opened[name] = lines_.open(description);
      }
    }
  } catch (const std::runtime_error&) {
    // A changed span has had to give up its sockets first. It comes back as it was.
    opened.clear();
    apply(settings_);
    throw;
  }
  open_.merge(opened);

  settings_ = std::move(settings);
  log_.threshold = settings_->exchange.log_level;
  exchange_.configure(settings_,
                      [this](const std::string& name) -> hal::Span& { return line(name); });
  return changes;
}

void Plant::turn() {
  loop_.wait(clock_.next_deadline());
  read_clocks();
  loop_.dispatch();
  // What was put off until the events were handled, so that its frames leave with theirs.
  clock_.advance_to(clock_.now());
}

// The calendar only moves against the steady clock when somebody sets it.
void Plant::read_clocks() {
  const Instant now = hal::Clock::now();
  clock_.advance_to(now);
  if (now >= wall_clock_due_) {
    clock_.set_wall_time(std::chrono::system_clock::now() - (hal::Clock::now() - now));
    wall_clock_due_ = now + std::chrono::seconds{1};
  }
}

void Plant::on_report(hal::Severity severity, std::string_view span, std::string_view text) {
  const Level level = severity == hal::Severity::info      ? Level::info
                      : severity == hal::Severity::warning ? Level::warning
                                                           : Level::error;
  Logger{log_, span}.log(level, "{}", text);
}

}  // namespace isdnx::daemon
