#include "stack/isup/timers.hpp"

#include <fmt/format.h>

#include <chrono>

#include "services/call/timers.hpp"
#include "services/settings/keys/sections.hpp"
#include "services/supplementary/timers.hpp"
#include "stack/lapd/timers.hpp"
#include "stack/m3ua/timers.hpp"
#include "stack/mtp/timers.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::settings {
namespace {

constexpr TimerTable timer_tables[] = {
    call::timer_table, supplementary::timer_table, lapd::timer_table, isup::timer_table,
    q931::timer_table, mtp::timer_table,           m3ua::timer_table,
};

double in_seconds(Duration duration) { return std::chrono::duration<double>{duration}.count(); }

// One name can stand for several rows, where the defaults differ by the kind of line.
void read_timer(const Value& value, const std::vector<const TimerSpec*>& timers,
                TimerValues& into) {
  std::vector<std::string_view> known;
  std::vector<const TimerSpec*> rows;
  for (const TimerSpec* timer : timers) {
    known.push_back(timer->name);
    if (same_word(timer->name, value.node().key)) {
      rows.push_back(timer);
    }
  }
  if (rows.empty()) {
    value.error("no such timer runs here; " + suggest(value.node().key, known));
    return;
  }
  const auto duration = seconds(std::chrono::milliseconds{1}).read(value);
  if (!duration) {
    return;
  }
  for (const TimerSpec* timer : rows) {
    into.set(*timer, *duration);
  }
  const TimerSpec& first = *rows.front();
  if (*duration < first.least || *duration > first.most) {
    const std::string range =
        first.least == first.most
            ? fmt::format("{:g}", in_seconds(first.least))
            : fmt::format("{:g} to {:g}", in_seconds(first.least), in_seconds(first.most));
    value.warn(fmt::format("{:g} s is outside the standard's {} s", in_seconds(*duration), range));
  }
}

}  // namespace

std::vector<const TimerSpec*> all_timers() {
  std::vector<const TimerSpec*> all;
  for (const TimerTable timers : timer_tables) {
    all.insert(all.end(), timers.begin(), timers.end());
  }
  return all;
}

Reader<TimerValues> timer_values() {
  Reader<TimerValues> reader{[](const Value& value) -> std::optional<TimerValues> {
    if (value.node().kind != Node::Kind::table) {
      return refuse(value, "a table of timers");
    }
    TimerValues values;
    for (std::size_t position = 0; position < value.node().children.size(); ++position) {
      read_timer(value[position], all_timers(), values);
    }
    return values;
  }};
  for (const TimerSpec* timer : all_timers()) {
    reader.keys.emplace_back(timer->name);
  }
  return reader;
}

}  // namespace isdnx::settings
