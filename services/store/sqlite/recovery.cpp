#include "services/store/sqlite/recovery.hpp"

#include <filesystem>

#include "hal/media/wav.hpp"
#include "services/store/sqlite/archive.hpp"
#include "services/store/sqlite/database.hpp"

namespace isdnx::store {
namespace {

// Half a greeting must not replace a whole one.
MailboxChange settlement_of(Recording recording, const std::string& state_dir) {
  recording.length = hal::WavFile::open(std::string{file_of(state_dir, recording)}).length();
  if (recording.is_greeting || recording.length == Duration::zero()) {
    return EraseRecording{recording};
  }
  recording.state = Recording::State::unheard;
  return UpdateRecording{recording};
}

}  // namespace

void recover_recordings(const std::string& path, const Logger& logger) try {
  const std::string state_dir = std::filesystem::path{path}.parent_path();
  std::filesystem::create_directories(recordings_folder(state_dir).view());
  std::vector<Recording> cut_off = Archive{path}.recordings();
  std::erase_if(cut_off,
                [](const Recording& one) { return one.state != Recording::State::unfinished; });
  if (cut_off.empty()) {
    return;
  }
  Database database{path};
  database.transact([&] {
    for (const Recording& recording : cut_off) {
      database.write(settlement_of(recording, state_dir));
    }
  });
  logger.info("voicemail recordings cut off by a crash: {}; what reached the disk is kept",
              cut_off.size());
} catch (const std::runtime_error& error) {
  logger.error("cannot prepare the voicemail recordings: {}", error.what());
}

}  // namespace isdnx::store
