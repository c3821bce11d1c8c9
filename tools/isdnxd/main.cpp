#include <fmt/core.h>
#include <getopt.h>
#include <pthread.h>

#include <array>
#include <future>

#include "services/settings/load.hpp"
#include "tools/control/reply.hpp"
#include "tools/isdnxd/daemon.hpp"
#include "tools/isdnxd/process.hpp"

namespace isdnx::daemon {
namespace {

using control::Status;

constexpr std::string_view usage = R"(Usage: isdnxd [-c FILE]

The isdnx telephone exchange. It stays in the foreground and logs to standard
error. SIGTERM clears the calls and stops it; SIGHUP reloads the file.

  -c, --config FILE  The configuration; else $ISDNX_CONFIG, else /etc/isdnx/isdnx.toml
  -h, --help         Print this
      --version      Print the version

Exit status: 0 stopped as asked, 1 failed, 2 wrong usage or configuration.
)";

Status serve(const std::string& path) {
  settings::Loaded loaded = settings::load_file(path);
  if (!loaded.settings) {
    fmt::print(stderr, "{}\n", to_string(loaded.problems));
    return Status::usage;
  }
  try {
    // On a thread of its own, since naming the first thread would rename the process.
    std::async(std::launch::async, [&path, &loaded] {
      pthread_setname_np(pthread_self(), "isdnx-signal");
      run_daemon(path, std::move(*loaded.settings), loaded.problems);
    }).get();
    return Status::done;
  } catch (const std::exception& error) {
    fmt::print(stderr, "isdnxd: {}\n", error.what());
    return Status::failed;
  }
}

Status run_command_line(int count, char** words) {
  constexpr std::array<option, 4> options{{{"config", required_argument, nullptr, 'c'},
                                           {"help", no_argument, nullptr, 'h'},
                                           {"version", no_argument, nullptr, 'V'}}};
  std::string path;
  int letter = 0;
  while ((letter = getopt_long(count, words, "c:h", options.data(), nullptr)) == 'c') {
    path = optarg;
  }
  if (letter == 'h' || letter == 'V') {
    fmt::print("{}", letter == 'h' ? usage : "isdnxd " ISDNX_VERSION "\n");
    return Status::done;
  }
  if (letter != -1 || optind != count) {
    fmt::print(stderr, "{}", usage);
    return Status::usage;
  }
  block_signals();
  return serve(settings::choose_path(path));
}

}  // namespace
}  // namespace isdnx::daemon

int main(int count, char** words) {
  try {
    return static_cast<int>(isdnx::daemon::run_command_line(count, words));
  } catch (const std::exception&) {
    return static_cast<int>(isdnx::control::Status::failed);  // not even an error can be printed
  }
}
