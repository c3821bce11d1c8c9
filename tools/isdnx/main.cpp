#include <cstdio>
#include <exception>

#include "tools/isdnx/command_line.hpp"

namespace isdnx::cli {
namespace {

Status run_command_line(std::span<char*> words) {
  Invocation invocation;
  try {
    const Command* const command = parse_command_line(words, invocation);
    return command == nullptr ? Status::done : command->run(invocation);
  } catch (const std::exception& error) {
    return invocation.print(Reply::from(error));
  }
}

}  // namespace
}  // namespace isdnx::cli

int main(int count, char** words) {
  using isdnx::control::Status;
  try {
    const Status status = isdnx::cli::run_command_line({words, words + count});
    if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) {
      return static_cast<int>(status);
    }
  } catch (const std::exception&) {
    // Only printing an error can get here.
  }
  std::perror("isdnx: cannot write the output");
  return static_cast<int>(Status::failed);
}
