#include "tools/isdnxd/folders.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

namespace isdnx::daemon {
namespace {

namespace fs = std::filesystem;

// The kernel drops the lock however the process ends, and names its holder.
shim::Descriptor claim_folder(const std::string& folder, std::string_view key) {
  std::error_code fault;
  if (fs::create_directories(folder, fault)) {
    fs::permissions(folder, fs::perms::group_write, fs::perm_options::remove, fault);
  }
  const std::string path = fmt::format("{}/{}.lock", folder, key);
  shim::Descriptor file{open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600)};
  if (!file) {
    throw std::runtime_error{fmt::format(
        "cannot use {} as {}: {}; give this user the folder, or set another in [exchange]", folder,
        key, fault ? fault.message() : std::generic_category().message(errno))};
  }
  struct flock lock {
    .l_type = F_WRLCK
  };
  if (fcntl(file.get(), F_SETLK, &lock) != 0) {
    if (errno != EACCES && errno != EAGAIN) {
      throw std::system_error{errno, std::generic_category(), "cannot lock " + path};
    }
    fcntl(file.get(), F_GETLK, &lock);
    throw std::runtime_error{fmt::format(
        "another isdnxd (process {}) is already running with {} {}", lock.l_pid, key, folder)};
  }
  return file;
}

bool is_name_of_ours(const fs::path& path) {
  const std::string ending = path.extension();
  return path.filename() == "control" || ending == ".d" ||
         (ending.starts_with(".b") &&
          ending.find_first_not_of("0123456789", 2) == std::string::npos);
}

// Left by a daemon that was killed, perhaps for spans that are no longer in the file.
void remove_stale_sockets(const std::string& run_dir) {
  for (const fs::directory_entry& entry : fs::directory_iterator{run_dir}) {
    if (is_name_of_ours(entry.path()) && fs::is_socket(entry.symlink_status())) {
      fs::remove(entry.path());
    }
  }
}

}  // namespace

Folders::Folders(const settings::Exchange& exchange) {
  umask(S_IRWXO);
  run_lock_ = claim_folder(exchange.run_dir, "run_dir");
  state_lock_ = claim_folder(exchange.state_dir, "state_dir");
  remove_stale_sockets(exchange.run_dir);
}

void Folders::mark_running(bool running) const {
  if (ftruncate(state_lock_.get(), running ? 1 : 0) == 0) {
    fsync(state_lock_.get());
  }
}

bool Folders::last_run_crashed() const { return lseek(state_lock_.get(), 0, SEEK_END) > 0; }

}  // namespace isdnx::daemon
