#pragma once

#include <span>

#include "tools/isdnx/command.hpp"

namespace isdnx::cli {

// Fills in `invocation` and returns its command; null once the help or the version is printed.
// Throws a Failure of usage.
const Command* parse_command_line(std::span<char*> words, Invocation& invocation);

}  // namespace isdnx::cli
