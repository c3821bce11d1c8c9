#pragma once

#include <cstdint>
#include <filesystem>
#include <list>
#include <optional>
#include <string>
#include <vector>

#include "tools/load/generator.hpp"
#include "tools/sandbox/cable.hpp"
#include "tools/sandbox/sandbox.hpp"

namespace isdnx::bench {

inline constexpr std::chrono::seconds charging_period{1};

struct Setup {
  std::filesystem::path programs;
  int pairs = 32;
  bool baseline = false;  // libpri's exchange in place of isdnxd
  bool trunks = false;    // two exchanges, with an ISUP trunk between the PBXs of each pair
  int numbers = 10'000;
  int stored_records = 0;
  bool counts_allocations = false;
  std::vector<std::string> wrapper;  // a command to run the exchange in
};

struct Run {
  load::Report report;
  Duration cpu{};  // of all the exchange's threads; with trunks, the mean of the two exchanges

  double microseconds_a_call() const;
};

// An exchange with a libpri PBX on each of its spans, and the gauges on it.
class Rig {
 public:
  explicit Rig(Setup setup);
  ~Rig();

  // Throws if a call fails.
  Run run(const load::Plan& plan, const std::function<bool(const load::Report&)>& watch = {});
  // The share of a core that it takes with no calls.
  double idle_load(Duration time);
  double resident_mebibytes();
  // So far, on the signalling thread.
  std::uint64_t allocations();

 private:
  void start_baseline();
  void start_daemon();
  void start_far_exchange();
  pid_t process();
  Duration cpu_time();

  Setup setup_;
  terminal::Loop loop_;
  sandbox::Sandbox sandbox_;
  std::optional<sandbox::Sandbox> far_;
  std::list<sandbox::Cable> cables_;
  std::optional<sandbox::Process> baseline_;
  std::optional<load::Generator> generator_;
};

}  // namespace isdnx::bench
