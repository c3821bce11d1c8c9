#include <fmt/format.h>

#include <algorithm>

#include "tools/isdnxd/commands/counts.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

bool is_in_progress(const call::Call& call) {
  return call.state() != call::State::ended && call.state() != call::State::serving;
}

Cell line_of(const call::Leg* leg) { return leg != nullptr ? Cell{leg->line()} : Cell{}; }

}  // namespace

std::size_t calls_in_progress(Plant& plant) {
  const auto& calls = plant.exchange().switchboard().calls();
  return std::count_if(calls.begin(), calls.end(), is_in_progress);
}

Table call_table(Plant& plant, std::size_t most) {
  using control::unless_empty;
  Table table{{"id", "calling", "called", "state", "from", "to", "bearer", "seconds", "units"}};
  for (const call::Call& call : plant.exchange().switchboard().calls()) {
    if (is_in_progress(call) && table.rows.size() < most) {
      const call::Setup& setup = call.setup();
      table.rows.push_back({call.id(), unless_empty(call::written(setup.calling.number)),
                            unless_empty(call::written(setup.called)), name_of(call.state()),
                            line_of(call.calling_leg()), line_of(call.called_leg()),
                            name_of(setup.bearer.capability()),
                            std::chrono::floor<std::chrono::seconds>(call.length()).count(),
                            call.units()});
    }
  }
  return table;
}

void show_calls(Plant& plant, Job& job) {
  job.reply = Reply::of(call_table(plant, SIZE_MAX), "No calls.");
}

void release_call(Plant& plant, Job& job) {
  const std::uint64_t id = job.request.whole("id", 1, INT64_MAX);
  const auto cause = static_cast<CauseValue>(job.request.whole("cause", 1, 127, 16));
  for (call::Call& call : plant.exchange().switchboard().calls()) {
    if (call.id() == id && is_in_progress(call)) {
      call.logger().info("released by the operator");
      call.release({{cause}});
      job.reply.message = fmt::format("Call {} is released with cause {}, {}.", id,
                                      static_cast<int>(cause), name_of(cause));
      return;
    }
  }
  throw Failure{Status::failed, fmt::format("there is no call {}; see `isdnx show calls`", id)};
}

}  // namespace isdnx::daemon
