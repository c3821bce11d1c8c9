#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace isdnx::test {

// A new folder, which goes with this object.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& root() const { return folder_; }
  std::string path(std::string_view name) const { return folder_ / name; }
  // Returns the file's path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace isdnx::test
