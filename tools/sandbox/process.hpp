#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace isdnx::sandbox {

std::string read_file(const std::filesystem::path& path);

// A child that writes to two files. It is killed with this object, or when its parent dies.
class Process {
 public:
  Process(const std::vector<std::string>& command, const std::filesystem::path& output,
          const std::filesystem::path& errors);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t id() const { return id_; }
  void signal(int number);
  // Nothing while it runs; then its exit status, or 128 plus the signal that ended it.
  std::optional<int> status();

 private:
  pid_t id_;
  std::optional<int> status_;
};

}  // namespace isdnx::sandbox
