#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <thread>

#include "tools/control/client.hpp"
#include "tools/isdnx/command.hpp"
#include "tools/isdnx/commands/test_lines.hpp"
#include "tools/isdnx/output/render.hpp"
#include "tools/isdnx/output/screen.hpp"

namespace isdnx::cli {
namespace {

// The daemon's overview, with how fast its counts have grown over the last few.
class Sampler {
 public:
  explicit Sampler(Invocation& invocation) : invocation_{invocation} {}

  Reply take(std::size_t most_calls) {
    constexpr std::size_t samples_averaged = 5;
    Reply reply = invocation_.ask({"overview", {{"calls", {std::to_string(most_calls)}}}});
    if (!samples_.empty() && samples_.front().facts.fact("process") != reply.fact("process")) {
      samples_.clear();
    }
    samples_.push_back({std::chrono::steady_clock::now(), Reply{reply.facts}});
    for (const std::string kind : {"begun", "ended", "failed"}) {
      reply.facts.push_back({kind + "_per_second", rate_of("calls_" + kind)});
    }
    if (samples_.size() > samples_averaged) {
      samples_.pop_front();
    }
    return reply;
  }

 private:
  struct Sample {
    std::chrono::steady_clock::time_point time;
    Reply facts;
  };

  Cell rate_of(const std::string& count) const {
    const Sample& first = samples_.front();
    const Sample& last = samples_.back();
    Cell rate;
    if (samples_.size() > 1) {
      const auto growth = to_integer(last.facts.fact(count)) - to_integer(first.facts.fact(count));
      const std::chrono::duration<double> time = last.time - first.time;
      rate.value = std::round(10 * growth / time.count()) / 10;
    }
    return rate;
  }

  Invocation& invocation_;
  std::deque<Sample> samples_;
};

// With a last line for what does not fit.
std::string first_rows(Table table, std::size_t most, std::size_t of_all) {
  table.rows.resize(std::min(table.rows.size(), most));
  const std::size_t hidden = of_all - table.rows.size();
  return render(table, wants_colour(), SIZE_MAX) +
         (hidden > 0 ? fmt::format("and {} more\n", hidden) : "");
}

std::string overview_in_words(const Reply& reply, std::size_t rows) {
  constexpr std::size_t other_lines = 12;
  const auto text = [&reply](std::string_view fact) { return harmless(to_text(reply.fact(fact))); };
  const bool alarmed = to_integer(reply.fact("alarms")) != 0;
  std::string page = fmt::format(
      "isdnxd {}, running since {}\n"
      "Spans: {} of {} up   Channels: {} of {} busy   Calls: {}   {}\n"
      "Calls a second: {} begun, {} ended, {} failed\n\n",
      text("version"), text("started"), text("spans_up"), text("spans"), text("channels_busy"),
      text("channels"), text("calls"),
      paint("Alarms: " + text("alarms"), Colour::bad, alarmed && wants_colour()),
      text("begun_per_second"), text("ended_per_second"), text("failed_per_second"));

  const Table& spans = reply.tables.at(0);
  const Table& calls = reply.tables.at(1);
  const std::size_t room = std::max(rows, other_lines + 2) - other_lines;
  const std::size_t for_spans =
      std::min(spans.rows.size(), room - std::min(calls.rows.size(), room / 3));
  page += first_rows(spans, for_spans, spans.rows.size());
  page += "# busy  . free  b blocked  r restarting  ! out of service\n\n";
  return page + (calls.rows.empty()
                     ? "No calls.\n"
                     : first_rows(calls, room - for_spans, to_integer(reply.fact("calls"))));
}

Status run_top(Invocation& invocation) {
  const Duration interval = std::max<Duration>(seconds(invocation.request, "interval", 1),
                                               std::chrono::milliseconds{100});
  Sampler sampler{invocation};
  sampler.take(0);
  if (invocation.json || invocation.request.has("once") || !Screen::is_possible()) {
    std::this_thread::sleep_for(interval);
    const Reply reply = sampler.take(UINT32_MAX);
    if (invocation.json) {
      return invocation.print(reply);
    }
    fmt::print("{}", overview_in_words(reply, UINT32_MAX));
    return Status::done;
  }
  is_interrupted();
  const Screen screen;
  do {
    const std::size_t rows = std::min<std::size_t>(terminal_size().rows, UINT16_MAX);
    try {
      Screen::show(overview_in_words(sampler.take(rows), rows) + "q quits.");
    } catch (const control::NotRunning& gone) {
      Screen::show(harmless(gone.what()) + "\nq quits.");
    }
  } while (Screen::key_within(interval) != 'q' && !is_interrupted());
  return Status::done;
}

}  // namespace

Command top_command() {
  return {"top",
          "A live screen of spans, channels, calls and rates",
          {{"--interval SECONDS", "Between two looks; 1 unless given"},
           {"--once", "Print one screen and end, as it does when not on a terminal"}},
          {"top", "top --once --interval 10"},
          run_top};
}

}  // namespace isdnx::cli
