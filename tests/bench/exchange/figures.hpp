#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "tests/bench/exchange/rig.hpp"

namespace isdnx::bench {

struct Options {
  Setup setup;
  Duration time{};  // of each timed run
  int rounds = 3;   // of each comparison, whose median counts
  std::uint64_t soak_calls = 1'000'000;
  int stored_records = 1'000'000;
};

// A row of the table.
struct Figure {
  std::string name;
  std::string measured;
  std::string limit;
  std::string aim;
  bool reached = true;
};

using Figures = std::vector<Figure>;

Figures measure_line_rate(const Options& options);
Figures measure_random_arrivals(const Options& options);
Figures measure_flat_out(const Options& options);
Figures measure_allocations(const Options& options);
Figures measure_full_house(const Options& options);
Figures measure_soak(const Options& options);
Figures measure_idle(const Options& options);
Figures measure_scale(const Options& options);
Figures measure_isup(const Options& options);

struct Measurement {
  std::string_view name;
  Figures (*measure)(const Options& options);
};

inline constexpr std::array measurements{
    Measurement{"line-rate", measure_line_rate},
    Measurement{"random", measure_random_arrivals},
    Measurement{"flat-out", measure_flat_out},
    Measurement{"allocations", measure_allocations},
    Measurement{"full-house", measure_full_house},
    Measurement{"soak", measure_soak},
    Measurement{"idle", measure_idle},
    Measurement{"scale", measure_scale},
    Measurement{"isup", measure_isup},
};

}  // namespace isdnx::bench
