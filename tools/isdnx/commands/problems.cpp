#include "tools/isdnx/commands/problems.hpp"

#include <fmt/core.h>

#include "tools/isdnx/output/render.hpp"

namespace isdnx::cli {

Table problem_table(const std::vector<settings::Problem>& problems) {
  Table table{{"severity", "file", "line", "key", "text"}, {}, "problems"};
  for (const settings::Problem& problem : problems) {
    table.rows.push_back({problem.is_error ? "error" : "warning",
                          control::unless_empty(problem.file),
                          problem.line == 0 ? Cell{} : Cell{problem.line},
                          control::unless_empty(problem.key), problem.text});
  }
  return table;
}

void print_warnings(const std::vector<settings::Problem>& warnings) {
  for (const settings::Problem& warning : warnings) {
    fmt::print(stderr, "{}\n", harmless(to_string(warning)));
  }
}

}  // namespace isdnx::cli
