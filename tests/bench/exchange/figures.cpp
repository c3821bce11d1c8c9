#include "tests/bench/exchange/figures.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace isdnx::bench {
namespace {

using namespace std::chrono_literals;

constexpr double line_rate = 50;
constexpr int channels_a_span = 30;
constexpr Duration no_limit = 24h;

// Every channel busy at once, for long enough to be charged, so that every pool has its size.
load::Plan full_house(const Options& options, Duration hold) {
  return {channels_a_span, hold, no_limit, channels_a_span * options.setup.pairs};
}

load::Plan flat_out(std::uint64_t calls) { return {0, 0s, no_limit, calls}; }

double slow_setup(const Run& run) { return run.report.setup_delay.percentile(99) / 1.0us; }

Setup baseline_of(Setup setup) {
  setup.baseline = true;
  return setup;
}

// Runs of two exchanges in turn, so that whatever else the machine does falls on both.
class Comparison {
 public:
  Comparison(const Options& options, const Setup& subject, const Setup& yardstick, double rate,
             bool random = false) {
    std::array<Rig, 2> rigs{Rig{subject}, Rig{yardstick}};
    for (int round = 0; round < options.rounds; ++round) {
      for (std::size_t side = 0; side < rigs.size(); ++side) {
        runs_.at(side).push_back(rigs.at(side).run({rate, 0s, options.time, {}, random}));
      }
    }
  }

  template <class Gauge>
  Figure figure(std::string name, const Gauge& microseconds, std::optional<double> limit,
                std::string aim) const {
    const double subject = median(runs_[0], microseconds);
    const double yardstick = median(runs_[1], microseconds);
    return {
        std::move(name),
        fmt::format("{:.2f} ({:.0f} against {:.0f} us)", subject / yardstick, subject, yardstick),
        limit ? fmt::format("{:.1f}", *limit) : "", std::move(aim),
        !limit || subject / yardstick <= *limit};
  }

  double calls_a_second() const {
    return median(runs_[0], [](const Run& run) {
      return run.report.completed / (run.report.elapsed / 1.0s);
    });
  }

 private:
  template <class Gauge>
  static double median(const std::vector<Run>& runs, const Gauge& gauge) {
    std::vector<double> values(runs.size());
    std::ranges::transform(runs, values.begin(), gauge);
    std::ranges::sort(values);
    return values.at(values.size() / 2);
  }

  std::array<std::vector<Run>, 2> runs_;
};

}  // namespace

Figures measure_line_rate(const Options& options) {
  const Comparison runs{options, options.setup, baseline_of(options.setup), line_rate};
  return {
      runs.figure(fmt::format("CPU a call at line rate ({:.0f} calls/s)", runs.calls_a_second()),
                  &Run::microseconds_a_call, 1.0, "0.5"),
      runs.figure("SETUP in to SETUP out at line rate, 99th percentile", slow_setup, 1.5, "1.0")};
}

// It has no limit: it shows what `Watch::rest` costs a SETUP that meets other traffic on its span.
Figures measure_random_arrivals(const Options& options) {
  const Comparison runs{options, options.setup, baseline_of(options.setup), line_rate, true};
  return {runs.figure("CPU a call with random arrivals", &Run::microseconds_a_call, {}, ""),
          runs.figure("SETUP delay with random arrivals, 99th percentile", slow_setup, {}, "")};
}

Figures measure_flat_out(const Options& options) {
  const Comparison runs{options, options.setup, baseline_of(options.setup), 0};
  return {runs.figure(fmt::format("CPU a call flat out ({:.0f} calls/s)", runs.calls_a_second()),
                      &Run::microseconds_a_call, 0.8, "0.5")};
}

Figures measure_allocations(const Options& options) {
  Setup setup = options.setup;
  setup.counts_allocations = true;
  Rig rig{setup};
  const auto exercise = [&] {
    return rig.run(full_house(options, 2 * charging_period)).report.completed +
           rig.run({0, 0s, options.time}).report.completed;
  };
  exercise();
  const std::uint64_t warm = rig.allocations();
  const std::uint64_t calls = exercise();
  const std::uint64_t made = rig.allocations() - warm;
  return {{"Allocations on the signalling thread, once warm",
           fmt::format("{} in {} calls", made, calls), "0", "", made == 0}};
}

Figures measure_full_house(const Options& options) {
  Rig rig{options.setup};
  const load::Plan plan = full_house(options, options.time + 2 * charging_period);
  double resident = 0;
  Duration next_look{};
  const Run run = rig.run(plan, [&](const load::Report& report) {
    if (report.active == plan.calls && report.elapsed >= next_look) {
      resident = std::max(resident, rig.resident_mebibytes());
      next_look = report.elapsed + 1s;
    }
    return true;
  });
  const load::Histogram& lateness = run.report.charge_lateness;
  const double late = lateness.percentile(99) / 1.0ms;
  return {
      {fmt::format("Lateness of T500 with {} calls, 99th percentile", run.report.most_active),
       fmt::format("{:.2f} ms in {} messages", late, lateness.count()), "10 ms", "2 ms",
       lateness.count() > 0 && late <= 10},
      {fmt::format("Resident memory with {} channels busy", 2 * run.report.most_active),
       fmt::format("{:.1f} MiB", resident), "64 MiB", "32 MiB", resident > 0 && resident <= 64}};
}

Figures measure_soak(const Options& options) {
  Rig rig{options.setup};
  rig.run(full_house(options, 2 * charging_period));
  // Until SQLite's cache has filled.
  rig.run(flat_out(options.soak_calls / 10));
  const double before = rig.resident_mebibytes();
  rig.run(flat_out(options.soak_calls));
  const double after = rig.resident_mebibytes();
  return {{fmt::format("Growth of resident memory over {} calls", options.soak_calls),
           fmt::format("{:.1f} MiB, to {:.1f} MiB", after - before, after), "1 MiB", "",
           after - before <= 1}};
}

Figures measure_idle(const Options& options) {
  // Long enough for T203 to poll every link.
  const double percent = 100 * Rig{options.setup}.idle_load(std::max<Duration>(options.time, 11s));
  return {{fmt::format("CPU when idle with {} spans up", 2 * options.setup.pairs),
           fmt::format("{:.3f}% of a core", percent), "1%", "", percent < 1}};
}

Figures measure_scale(const Options& options) {
  Setup large = options.setup;
  large.numbers *= 10;
  large.stored_records = options.stored_records;
  return {Comparison{options, large, options.setup, 0}.figure(
      fmt::format("CPU a call with {} numbers and {} records", large.numbers, large.stored_records),
      &Run::microseconds_a_call, 1.2, "")};
}

Figures measure_isup(const Options& options) {
  Setup joined = options.setup;
  joined.trunks = true;
  return {Comparison{options, joined, options.setup, line_rate}.figure(
      "CPU a call over ISUP, in each exchange, to a local call", &Run::microseconds_a_call, {},
      "")};
}

}  // namespace isdnx::bench
