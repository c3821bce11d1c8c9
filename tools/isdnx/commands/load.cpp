#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "tools/isdnx/command.hpp"
#include "tools/isdnx/commands/test_lines.hpp"
#include "tools/isdnx/output/progress_bar.hpp"
#include "tools/load/generator.hpp"

namespace isdnx::cli {
namespace {

using namespace std::chrono_literals;

// The subscribers that one PBX can stand for: a hunt group could send its calls elsewhere.
std::vector<const settings::Subscriber*> lone_subscribers(const settings::Settings& settings) {
  std::vector<const settings::Subscriber*> found;
  for (const settings::Subscriber& subscriber : settings.subscribers) {
    if (subscriber.spans.size() == 1 && !subscriber.numbers.empty() &&
        !find_named(settings.spans, subscriber.spans.front())->dahdi) {
      found.push_back(&subscriber);
    }
  }
  return found;
}

std::vector<load::Route> load_routes(const settings::Settings& settings, Cell::List spans) {
  const auto subscribers = lone_subscribers(settings);
  if (spans.empty()) {
    for (std::size_t index = 0; index < subscribers.size() / 2 * 2; ++index) {
      spans.push_back(subscribers[index]->spans.front());
    }
  }
  if (spans.empty() || spans.size() % 2 != 0 ||
      std::set(spans.begin(), spans.end()).size() != spans.size()) {
    throw Failure{Status::usage, "load needs virtual spans in pairs, and each of them only once"};
  }
  std::vector<load::Route> routes;
  for (std::size_t index = 0; index < spans.size(); index += 2) {
    const settings::Span& from = virtual_access(settings, spans[index]);
    const settings::Span& to = virtual_access(settings, spans[index + 1]);
    const auto called = std::ranges::find_if(
        subscribers, [&](const auto* subscriber) { return subscriber->spans.front() == to.name; });
    if (called == subscribers.end()) {
      throw Failure{Status::usage, fmt::format("no number leads only to span {}", to.name)};
    }
    routes.push_back({{from.name, from.type},
                      {to.name, to.type},
                      settings.exchange.national_prefix + (*called)->default_number()});
  }
  return routes;
}

void draw_load_progress(ProgressBar& bar, const load::Plan& plan, const load::Report& report) {
  const double by_calls = plan.calls ? 1.0 * report.attempted / *plan.calls : 0;
  const double by_time = (report.elapsed / 1.0s) / std::max(plan.time / 1.0s, 1e-3L);
  bar.draw(std::max(by_calls, by_time),
           fmt::format("{} calls completed, {} active", report.completed, report.active));
}

Reply load_reply(const load::Report& report) {
  const auto delay = [&](double percent) {
    return report.setup_delay.count() == 0 ? Cell{}
                                           : Cell{report.setup_delay.percentile(percent) / 1us};
  };
  Reply reply{
      {{"attempted", report.attempted},
       {"completed", report.completed},
       {"failed", report.failed()},
       {"most_active", report.most_active},
       {"seconds", Duration{std::chrono::round<std::chrono::milliseconds>(report.elapsed)}},
       {"calls_per_second", std::lround(report.completed / std::max(report.elapsed / 1.0s, 1e-3L))},
       {"setup_median_us", delay(50)},
       {"setup_99th_us", delay(99)}}};
  Table failures{{"cause", "meaning", "calls"}, {}, "failures"};
  for (const auto& [cause, count] : report.failures) {
    failures.rows.push_back({static_cast<int>(cause), name_of(cause), count});
  }
  reply.tables.push_back(std::move(failures));
  return reply;
}

Status run_load(Invocation& invocation) {
  const Request& request = invocation.request;
  load::Plan plan{quantity(request, "rate", 100'000, 10), seconds(request, "hold", 0),
                  seconds(request, "seconds", request.has("calls") ? 10'000'000 : 10)};
  if (request.has("calls")) {
    plan.calls = request.whole("calls", 1, 1'000'000'000);
  }
  const auto routes = load_routes(invocation.settings(), request.all("span"));
  invocation.ask({"show spans"});  // says it best if no daemon runs

  terminal::Loop loop;
  load::Generator generator{loop, invocation.exchange().run_dir, routes};
  ProgressBar bar;
  const load::Report report = generator.run(plan, [&](const load::Report& so_far) {
    if (bar.is_due()) {
      draw_load_progress(bar, plan, so_far);
    }
    return !is_interrupted();
  });
  bar.clear();
  invocation.print(load_reply(report));
  return report.failed() == 0 ? Status::done : Status::failed;
}

}  // namespace

Command load_command() {
  return {"load",
          "Make many calls between libpri PBXs on virtual spans, and time them",
          {{"SPAN", "In pairs, the caller first; default: all virtual spans", Arity::any},
           {"--rate N", "Calls a second on each pair; default 10, and 0 is flat out"},
           {"--hold SECONDS", "How long each call stays connected; default 0"},
           {"--seconds SECONDS", "How long to make calls; default 10"},
           {"--calls N", "Stop after so many calls"}},
          {"load", "load office lab --rate 0 --calls 10000"},
          run_load};
}

}  // namespace isdnx::cli
