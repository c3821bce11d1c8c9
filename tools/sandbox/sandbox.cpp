#include "tools/sandbox/sandbox.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <system_error>

namespace isdnx::sandbox {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::seconds patience{120};

// A socket's whole path must fit in 108 octets.
fs::path make_short_folder() {
  const fs::path usual = fs::temp_directory_path();
  std::string name = (usual.native().size() <= 40 ? usual : "/tmp") / "isdnx-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw std::system_error{errno, std::generic_category(), "cannot create " + name};
  }
  return name;
}

}  // namespace

Sandbox::Sandbox(terminal::Loop& loop, fs::path programs)
    : loop_{loop}, programs_{std::move(programs)}, folder_{make_short_folder()} {}

Sandbox::~Sandbox() {
  daemon_.reset();
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

fs::path Sandbox::daemon_program() const {
  const fs::path beside = programs_ / "isdnxd";
  return fs::exists(beside) ? beside : programs_.parent_path() / "sbin" / "isdnxd";
}

void Sandbox::configure(std::string_view text) {
  constexpr std::string_view section = "[exchange]\n";
  std::string file{text};
  if (file.find(section) == std::string::npos) {
    file.insert(0, section);
  }
  for (const std::string_view name : {"run", "state"}) {
    if (file.find(fmt::format("{}_dir =", name)) == std::string::npos) {
      file.insert(file.find(section) + section.size(), fmt::format("{0}_dir = \"{0}\"\n", name));
    }
  }
  std::ofstream{configuration()} << file;
}

void Sandbox::start(std::vector<std::string> wrapper) {
  // The socket appears last, but one that a killed daemon left is there already: ask for an answer.
  const bool stale = fs::exists(run_dir() / "control");
  wrapper.insert(wrapper.end(), {daemon_program(), "-c", configuration()});
  daemon_.emplace(wrapper, folder_ / "log", folder_ / "log");
  const auto ready = [&] {
    return stale ? run(tool({"show", "spans"})).status == 0 : fs::exists(run_dir() / "control");
  };
  if (!loop_.run_until([&] { return daemon_->status() || ready(); }, patience) ||
      daemon_->status()) {
    daemon_.reset();
    throw std::runtime_error{"the exchange did not start:\n" + log()};
  }
}

int Sandbox::stop(int signal) {
  if (!daemon_) {
    return -1;
  }
  daemon_->signal(signal);
  loop_.run_until([&] { return daemon_->status().has_value(); }, patience);
  const int status = daemon_->status().value_or(-1);
  daemon_.reset();
  return status;
}

std::vector<std::string> Sandbox::tool(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), {programs_ / "isdnx", "-c", configuration()});
  return arguments;
}

Outcome Sandbox::run(const std::vector<std::string>& command) {
  const fs::path output = folder_ / fmt::format("{}.out", ++commands_);
  const fs::path errors = folder_ / fmt::format("{}.err", commands_);
  Process process{command, output, errors};
  loop_.run_until([&] { return process.status().has_value(); }, patience);
  return {process.status().value_or(-1), read_file(output), read_file(errors)};
}

}  // namespace isdnx::sandbox
