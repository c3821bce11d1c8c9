#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "hal/span.hpp"
#include "stack/core/cause.hpp"
#include "tools/load/histogram.hpp"
#include "tools/terminal/loop.hpp"

namespace isdnx::load {

struct Line {
  std::string span;
  hal::SpanType type = hal::SpanType::e1;
};

// One PBX calls `number`, and another answers at once.
struct Route {
  Line from;
  Line to;
  std::string number;
};

struct Plan {
  double rate = 0;  // calls a second on each route; 0: as fast as channels come free
  Duration hold{};  // from the answer until the caller hangs up
  Duration time{};  // how long new calls are made
  std::optional<std::uint64_t> calls;  // stop after so many, over all routes
  bool random = false;                 // calls arrive as a Poisson stream, not evenly
};

struct Report {
  std::uint64_t attempted = 0;
  std::uint64_t completed = 0;  // connected, and then cleared by the caller
  std::map<CauseValue, std::uint64_t> failures;
  std::uint64_t active = 0;
  std::uint64_t most_active = 0;
  Duration elapsed{};
  Histogram setup_delay;  // from a SETUP into the exchange until it comes out
  // Every running charge: its time since the answer, less that many periods of `charging_period`.
  Histogram charge_lateness;

  std::uint64_t failed() const { return attempted - completed; }
};

class Traffic;

// libpri PBXs on virtual spans that call each other.
class Generator {
 public:
  // Returns once every link is up, or throws.
  Generator(terminal::Loop& loop, const std::filesystem::path& run_dir,
            const std::vector<Route>& routes, Duration charging_period = {});
  ~Generator();

  // Returns when the calls have ended. `watch` is called often, and ends the run by returning
  // false.
  Report run(const Plan& plan, const std::function<bool(const Report&)>& watch = {});

 private:
  terminal::Loop& loop_;
  Report report_;
  std::vector<std::unique_ptr<Traffic>> routes_;
};

}  // namespace isdnx::load
