#include "services/store/mailbox.hpp"

#include <fmt/format.h>

namespace isdnx::store {

Path recordings_folder(std::string_view state_dir) {
  Path path{state_dir};
  path.append("/voicemail");
  return path;
}

// The time keeps a new database's identifiers off the files of an old one.
Path file_of(std::string_view state_dir, const Recording& recording) {
  const auto seconds = std::chrono::floor<std::chrono::seconds>(recording.time.time_since_epoch());
  fmt::memory_buffer name;
  fmt::format_to(fmt::appender{name}, "/{}-{}-{}{}.wav", recording.number.view(), seconds.count(),
                 recording.id, recording.is_greeting ? "-greeting" : "");
  Path path = recordings_folder(state_dir);
  path.append({name.data(), name.size()});
  return path;
}

}  // namespace isdnx::store
