#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <iterator>
#include <sstream>

#include "tests/bench/exchange/figures.hpp"

namespace isdnx::bench {
namespace {

void print_row(const Figure& figure, std::string_view verdict) {
  fmt::print("{:<56} {:<29} {:<11} {:<7} {}\n", figure.name, figure.measured, figure.limit,
             figure.aim, verdict);
  std::fflush(stdout);
}

bool print_table(const Options& options, const std::vector<std::string>& chosen) {
  print_row({"Figure", "Measured", "Must reach", "Aim"}, "");
  bool all_reached = true;
  for (const Measurement& measurement : measurements) {
    if (chosen.empty() || std::ranges::count(chosen, measurement.name) != 0) {
      for (const Figure& figure : measurement.measure(options)) {
        print_row(figure, figure.limit.empty() ? "" : figure.reached ? "ok" : "MISSED");
        all_reached = all_reached && figure.reached;
      }
    }
  }
  return all_reached;
}

int run_bench(int count, char** words) {
  Options options{{std::filesystem::read_symlink("/proc/self/exe").parent_path()}};
  double seconds = 5;
  std::string wrapper;
  std::vector<std::string> chosen;
  std::vector<std::string> names;
  names.reserve(measurements.size());
  for (const Measurement& measurement : measurements) {
    names.emplace_back(measurement.name);
  }

  CLI::App app{"Measures isdnxd, and the least exchange that libpri allows, under libpri PBXs"};
  app.option_defaults()->always_capture_default();
  app.add_option("--pairs", options.setup.pairs, "Pairs of E1 spans")->check(CLI::Range(1, 400));
  app.add_option("--seconds", seconds, "Of each timed run")->check(CLI::PositiveNumber);
  app.add_option("--rounds", options.rounds, "Of each comparison")->check(CLI::PositiveNumber);
  app.add_option("--soak-calls", options.soak_calls, "Calls over which memory must stay flat")
      ->check(CLI::PositiveNumber);
  app.add_option("--records", options.stored_records, "Stored before the run at scale")
      ->check(CLI::PositiveNumber);
  app.add_option("--under", wrapper, "A profiler's command line to run each exchange in");
  app.add_option("measurement", chosen, "Default: all")->check(CLI::IsMember(names));
  CLI11_PARSE(app, count, words);

  options.time = duration_cast<Duration>(std::chrono::duration<double>{seconds});
  std::istringstream wrapper_words{wrapper};
  options.setup.wrapper.assign(std::istream_iterator<std::string>{wrapper_words}, {});
  return print_table(options, chosen) ? 0 : 1;
}

}  // namespace
}  // namespace isdnx::bench

int main(int count, char** words) {
  try {
    return isdnx::bench::run_bench(count, words);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 1;
  }
}
