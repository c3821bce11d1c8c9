#pragma once

#include <vector>

#include "tools/isdnx/command.hpp"

namespace isdnx::cli {

// The field "problems" of a reply in JSON.
Table problem_table(const std::vector<settings::Problem>& problems);

// On standard error, a line each.
void print_warnings(const std::vector<settings::Problem>& warnings);

}  // namespace isdnx::cli
