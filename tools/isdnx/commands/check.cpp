#include <fmt/core.h>

#include "tools/isdnx/commands/problems.hpp"

namespace isdnx::cli {
namespace {

Status check_file(Invocation& invocation) {
  const settings::Loaded& loaded = invocation.loaded();
  Reply reply = loaded.settings
                    ? Reply::saying(fmt::format("{} is correct: {}.", invocation.config_path,
                                                settings::summary(*loaded.settings)))
                    : Reply::saying(to_string(loaded.problems), Status::usage);
  if (loaded.settings) {
    print_warnings(loaded.problems);
  }
  if (invocation.json) {
    reply.tables.push_back(problem_table(loaded.problems));
  }
  return invocation.print(reply);
}

}  // namespace

Command check_command() {
  return {"check",
          "Check the configuration; needs no daemon",
          {},
          {"check", "-c lab.toml check"},
          check_file};
}

}  // namespace isdnx::cli
