#include "tools/sandbox/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <system_error>

#include "kernel-shim/descriptor.hpp"

namespace isdnx::sandbox {
namespace {

shim::Descriptor open_for_appending(const std::filesystem::path& path) {
  return shim::checked(open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600),
                       path.c_str());
}

}  // namespace

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream{path}.rdbuf();
  return text.str();
}

Process::Process(const std::vector<std::string>& command, const std::filesystem::path& output,
                 const std::filesystem::path& errors) {
  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t index = 0; index < command.size(); ++index) {
    arguments[index] = const_cast<char*>(command[index].c_str());
  }
  const auto output_file = open_for_appending(output);
  const auto error_file = open_for_appending(errors);
  id_ = fork();
  if (id_ < 0) {
    throw std::system_error{errno, std::generic_category(), "cannot start " + command.front()};
  }
  if (id_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(output_file.get(), STDOUT_FILENO);
    dup2(error_file.get(), STDERR_FILENO);
    execvp(arguments.front(), arguments.data());
    std::perror(arguments.front());
    _exit(127);
  }
}

Process::~Process() {
  if (!status()) {
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }
}

void Process::signal(int number) {
  if (!status()) {
    kill(id_, number);
  }
}

std::optional<int> Process::status() {
  int result = 0;
  if (!status_ && waitpid(id_, &result, WNOHANG) == id_) {
    status_ = WIFEXITED(result) ? WEXITSTATUS(result) : 128 + WTERMSIG(result);
  }
  return status_;
}

}  // namespace isdnx::sandbox
