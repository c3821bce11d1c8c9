#include "tests/bench/exchange/rig.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <cstring>
#include <ctime>
#include <stdexcept>

#include "tests/bench/allocations/counts.hpp"

namespace isdnx::bench {
namespace {

using namespace std::chrono_literals;

std::string number_of(int span, int index) { return fmt::format("91{:03}{:04}", span, index); }

// Each span's own trunk leads to its partner, in the other exchange.
std::string trunk_of(int span) {
  return fmt::format(R"([span.t{0}]
type = "e1"
[trunk.t{0}]
spans = ["t{0}"]
point_code = {1}
peer_point_code = {2}
routes = ["91{3:03}"]
)",
                     span, span + 1, (span ^ 1) + 1, span ^ 1);
}

// With trunks, the callers' exchange has the even spans, and the other, from 1, the odd ones.
std::string configuration(const Setup& setup, int first_span = 0) {
  std::string text = fmt::format("[timers]\nT500 = {}\n[[tariff]]\nseconds_per_unit = 1\n",
                                 charging_period.count());
  const int spans = 2 * setup.pairs;
  for (int span = first_span; span < spans; span += setup.trunks ? 2 : 1) {
    text += setup.trunks ? trunk_of(span) : "";
    // Single numbers with gaps between them, so that none folds into a range.
    std::vector<std::string> numbers(std::clamp(setup.numbers / spans, 1, 5000));
    for (std::size_t index = 0; index < numbers.size(); ++index) {
      numbers[index] = number_of(span, 2 * index);
    }
    text += fmt::format(R"([span.s{0}]
type = "e1"
[subscriber.s{0}]
spans = ["s{0}"]
services = ["clip", "colp", "aoc-d", "aoc-e"]
numbers = ["{1}"]
)",
                        span, fmt::join(numbers, "\", \""));
  }
  return text;
}

void store_records(const std::filesystem::path& file, int count) {
  const std::string statement = fmt::format(R"(
WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < {})
INSERT INTO calls (call, start_ms, calling, called, answered, length_ms, cause, units, from_line,
                   to_line)
SELECT n, n * 1000, 910000000 + n % 9973, 910010000 + n % 9967, 1, 60000, 16, 2, 's0', 's1'
FROM counter)",
                                            count);
  sqlite3* database = nullptr;
  const bool stored = sqlite3_open(file.c_str(), &database) == SQLITE_OK &&
                      sqlite3_exec(database, statement.c_str(), {}, {}, {}) == SQLITE_OK;
  const std::string error = sqlite3_errmsg(database);
  sqlite3_close(database);
  if (!stored) {
    throw std::runtime_error{"cannot store the records: " + error};
  }
}

}  // namespace

double Run::microseconds_a_call() const { return cpu / 1.0us / report.completed; }

Rig::Rig(Setup setup) : setup_{std::move(setup)}, sandbox_{loop_, setup_.programs} {
  if (setup_.baseline) {
    start_baseline();
  } else {
    start_daemon();
  }
  if (setup_.trunks) {
    start_far_exchange();
  }
  std::vector<load::Route> routes(setup_.pairs);
  for (int pair = 0; pair < setup_.pairs; ++pair) {
    const int called = 2 * pair + 1;
    routes[pair] = {
        {fmt::format("s{}", 2 * pair)}, {fmt::format("s{}", called)}, number_of(called, 0)};
  }
  generator_.emplace(loop_, sandbox_.run_dir(), routes, charging_period);
  // Trunks take a moment to align and to reset their circuits.
  for (int tries = setup_.trunks ? 30 : 0; tries > 0; --tries) {
    if (generator_->run({1, 0s, 1s}).failed() == 0) {
      break;
    }
  }
}

// Each ends in good order, so that a profiler around it can write its results.
Rig::~Rig() {
  generator_.reset();
  sandbox_.stop();
  loop_.run_until([&] { return !baseline_ || baseline_->status(); }, 10s);
}

void Rig::start_baseline() {
  std::filesystem::create_directory(sandbox_.run_dir());
  std::vector<std::string> command = setup_.wrapper;
  command.insert(command.end(), {setup_.programs / "bench_baseline", sandbox_.run_dir(),
                                 std::to_string(2 * setup_.pairs)});
  baseline_.emplace(command, sandbox_.folder() / "log", sandbox_.folder() / "log");
  const auto last = sandbox_.run_dir() / fmt::format("s{}.d", 2 * setup_.pairs - 1);
  loop_.run_until([&] { return std::filesystem::exists(last) || baseline_->status(); }, 60s);
  // The socket has its name a moment before it listens.
  loop_.run_for(100ms);
}

void Rig::start_daemon() {
  sandbox_.configure(configuration(setup_));
  if (setup_.stored_records > 0) {
    sandbox_.start();
    sandbox_.stop();
    store_records(sandbox_.state_dir() / "isdnx.db", setup_.stored_records);
  }
  std::vector<std::string> wrapper = setup_.wrapper;
  if (setup_.counts_allocations) {
    wrapper = {"env", "LD_PRELOAD=" + (setup_.programs / "libbench_allocations.so").string(),
               fmt::format("{}={}/allocations", counts_variable, sandbox_.folder().string())};
  }
  sandbox_.start(wrapper);
}

void Rig::start_far_exchange() {
  far_.emplace(loop_, setup_.programs);
  far_->configure(configuration(setup_, 1));
  far_->start();
  for (int span = 1; span < 2 * setup_.pairs; span += 2) {
    cables_.emplace_back(
        loop_, terminal::connect_d_channel(sandbox_.run_dir(), fmt::format("t{}", span - 1)),
        terminal::connect_d_channel(far_->run_dir(), fmt::format("t{}", span)));
    // The PBXs look for all their lines in one folder.
    const std::string line = fmt::format("s{}.d", span);
    std::filesystem::create_symlink(far_->run_dir() / line, sandbox_.run_dir() / line);
  }
}

Run Rig::run(const load::Plan& plan, const std::function<bool(const load::Report&)>& watch) {
  const Duration before = cpu_time();
  Run result{generator_->run(plan, watch)};
  // The last records are part of the cost.
  loop_.run_for(1s);
  result.cpu = cpu_time() - before;
  if (result.report.failed() != 0) {
    const auto& causes = result.report.failures;
    throw std::runtime_error{fmt::format(
        "{} of {} calls failed ({})\n{}", result.report.failed(), result.report.attempted,
        causes.empty() ? "they never ended" : name_of(causes.begin()->first), sandbox_.log())};
  }
  return result;
}

double Rig::idle_load(Duration time) {
  const Duration before = cpu_time();
  loop_.run_for(time);
  return ((cpu_time() - before) / 1.0s) / (time / 1.0s);
}

double Rig::resident_mebibytes() {
  constexpr std::string_view label = "VmRSS:";
  const std::string status = sandbox::read_file(fmt::format("/proc/{}/status", process()));
  return std::stod(status.substr(status.find(label) + label.size())) / 1024;
}

std::uint64_t Rig::allocations() {
  AllocationCounts counts;
  const std::string file = sandbox::read_file(sandbox_.folder() / "allocations");
  std::memcpy(counts.data(), file.data(), std::min(file.size(), sizeof counts));
  for (const ThreadCount& count : counts) {
    const auto path = fmt::format("/proc/{}/task/{}/comm", process(), count.thread);
    if (sandbox::read_file(path).find("signal") != std::string::npos) {
      return count.allocations;
    }
  }
  throw std::runtime_error{"the signalling thread was not counted"};
}

pid_t Rig::process() { return (baseline_ ? &*baseline_ : sandbox_.daemon())->id(); }

Duration Rig::cpu_time() {
  const auto used_by = [this](pid_t id) {
    clockid_t clock{};
    timespec time{};
    if (clock_getcpuclockid(id, &clock) != 0 || clock_gettime(clock, &time) != 0) {
      throw std::runtime_error{"the exchange has gone:\n" + sandbox_.log()};
    }
    return std::chrono::seconds{time.tv_sec} + Duration{time.tv_nsec};
  };
  return far_ ? (used_by(process()) + used_by(far_->daemon()->id())) / 2 : used_by(process());
}

}  // namespace isdnx::bench
