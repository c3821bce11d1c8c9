#pragma once

#include <csignal>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/sandbox/process.hpp"
#include "tools/terminal/loop.hpp"

namespace isdnx::sandbox {

// How a command ended.
struct Outcome {
  int status = -1;  // -1: it was still running when time ran out
  std::string output;
  std::string errors;
};

// A daemon of one's own in a temporary folder, for the demo, the benchmark and the system tests.
// The loop runs during every wait, so that terminals keep their links.
class Sandbox {
 public:
  // `programs` is the folder of isdnx; isdnxd is in it or in the sbin beside it.
  Sandbox(terminal::Loop& loop, std::filesystem::path programs);
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  const std::filesystem::path& folder() const { return folder_; }
  std::filesystem::path configuration() const { return folder_ / "isdnx.toml"; }
  std::filesystem::path run_dir() const { return folder_ / "run"; }
  std::filesystem::path state_dir() const { return folder_ / "state"; }
  std::filesystem::path daemon_program() const;
  // What the daemon has written, over all its runs.
  std::string log() const { return read_file(folder_ / "log"); }

  // Writes the file, adding `run_dir` and `state_dir` to [exchange] unless it has them.
  void configure(std::string_view text);
  // Returns once the daemon is ready, or throws with its log. `wrapper` is a command to run it in.
  void start(std::vector<std::string> wrapper = {});
  // Returns the exit status, as `Outcome` has it.
  int stop(int signal = SIGTERM);
  // Null unless started and not yet stopped.
  Process* daemon() { return daemon_ ? &*daemon_ : nullptr; }

  // The command line of `isdnx -c FILE ARGUMENTS...`.
  std::vector<std::string> tool(std::vector<std::string> arguments) const;
  Outcome run(const std::vector<std::string>& command);

 private:
  terminal::Loop& loop_;
  std::filesystem::path programs_;
  std::filesystem::path folder_;
  std::optional<Process> daemon_;
  int commands_ = 0;
};

}  // namespace isdnx::sandbox
