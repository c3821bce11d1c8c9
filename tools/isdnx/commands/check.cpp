#include <fmt/core.h>

#include "tools/isdnx/command.hpp"
#include "tools/isdnx/output/render.hpp"

namespace isdnx::cli {
namespace {

Table problem_table(const std::vector<settings::Problem>& problems) {
  Table table{{"severity", "file", "line", "key", "text"}, {}, "problems"};
  for (const settings::Problem& problem : problems) {
    table.rows.push_back({problem.is_error ? "error" : "warning", problem.file,
                          problem.line == 0 ? Cell{} : Cell{problem.line},
                          control::unless_empty(problem.key), problem.text});
  }
  return table;
}

Status check_file(Invocation& invocation) {
  const settings::Loaded& loaded = invocation.loaded();
  Reply reply = loaded.settings
                    ? Reply::saying(fmt::format("{} is correct: {}.", invocation.config_path,
                                                settings::summary(*loaded.settings)))
                    : Reply::saying(to_string(loaded.problems), Status::usage);
  if (loaded.settings && !loaded.problems.empty()) {
    fmt::print(stderr, "{}\n", harmless_lines(to_string(loaded.problems)));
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
