#include "tools/isdnx/output/ladders.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "tools/isdnx/output/render.hpp"
#include "tools/ladder/ladder.hpp"

namespace isdnx::cli {
namespace {

constexpr std::size_t exchange_rail = 1;
constexpr std::size_t width_in_files = 120;

std::string ladder_title(const trace::Entry& first) {
  std::string title = "Line signalling";
  if (first.leg) {
    title = first.frame.call != 0 ? fmt::format("Call {}", first.frame.call) : "Call";
  }
  if (first.frame.time) {
    title += ", " + to_text(control::Cell{*first.frame.time}).substr(0, 19).replace(10, 1, " ");
  }
  return title;
}

}  // namespace

std::string Ladders::draw(const std::vector<trace::Entry>& entries) {
  std::vector<Group> groups;
  std::map<const trace::Story*, std::size_t> places;
  for (const trace::Entry& entry : entries) {
    std::size_t place = groups.size();
    if (entry.leg) {
      place = places.try_emplace(entry.leg->story.get(), place).first->second;
    } else if (place > 0 && !groups.back().front()->leg &&
               groups.back().front()->reading.far_end == entry.reading.far_end) {
      --place;
    }
    groups.resize(std::max(groups.size(), place + 1));
    groups[place].push_back(&entry);
  }
  std::string text;
  for (const Group& group : groups) {
    text += draw_group(group);
  }
  std::erase_if(calls_, [](const auto& call) { return call.first.expired(); });
  return text;
}

std::shared_ptr<Ladders::Drawing> Ladders::drawing_for(const trace::Entry& first) {
  const auto begin = [&first] {
    return std::make_shared<Drawing>(Drawing{ladder_title(first),
                                             first.frame.time,
                                             {first.reading.far_end, first.reading.near_end},
                                             {first.leg, {}}});
  };
  if (!first.leg) {
    const bool goes_on = latest_ && !latest_->title.starts_with("Call") &&
                         latest_->rails.front() == first.reading.far_end;
    return goes_on ? latest_ : begin();
  }
  std::shared_ptr<Drawing>& known = calls_[first.leg->story];
  known = known ? known : begin();
  return known;
}

std::size_t Ladders::Drawing::rail_of(const trace::Entry& entry) {
  const std::size_t rail =
      std::ranges::find_if(legs, [&entry](const auto& leg) { return leg.lock() == entry.leg; }) -
      legs.begin();
  if (rail == legs.size()) {
    legs.emplace_back(entry.leg);
    rails.push_back(entry.reading.far_end);
  }
  return rail;
}

std::string Ladders::draw_group(const Group& group) {
  const std::shared_ptr<Drawing> drawing = drawing_for(*group.front());
  const std::size_t rails_before = drawing->rails.size();
  for (const trace::Entry* entry : group) {
    drawing->rail_of(*entry);
  }
  const std::size_t columns = terminal_size().columns;
  const ladder::Ladder chart{drawing->rails, 7, columns == SIZE_MAX ? width_in_files : columns};
  std::string text;
  if (drawing != latest_) {
    text = (latest_ ? "\n" : "") + paint(drawing->title, Colour::bold, wants_colour()) + '\n';
  }
  if (drawing != latest_ || drawing->rails.size() != rails_before) {
    text += chart.heading();
  }
  latest_ = drawing;

  for (const trace::Entry* entry : group) {
    std::string time;
    if (entry->frame.time && drawing->start) {
      const double seconds =
          std::chrono::duration<double>{*entry->frame.time - *drawing->start}.count();
      time = fmt::format("{:.{}f}", seconds, seconds < 1000 ? 3 : 0);
    }
    Description message = entry->reading.message();
    message.summary = entry->reading.summary();
    const std::size_t rail = drawing->rail_of(*entry);
    const bool sent = entry->reading.direction == trace::Direction::sent;
    text += harmless_lines(
        chart.arrow(time, sent ? exchange_rail : rail, sent ? rail : exchange_rail, message) +
        (with_fields_ ? chart.fields(message) : ""));
  }
  if (const auto& leg = group.front()->leg; leg && leg->story->ended && !drawing->concluded) {
    drawing->concluded = true;
    text += outcome_of(*leg->story) + '\n';
  }
  return text;
}

}  // namespace isdnx::cli
