#include "services/settings/keys/sections.hpp"
#include "services/voicemail/prompts.hpp"

namespace isdnx::settings {
namespace {

// `folder`, and a key for each prompt.
Reader<PromptFiles> prompt_files(const PromptFiles& defaults) {
  std::vector<std::string_view> known{"folder"};
  for (const voicemail::Script& script : voicemail::scripts()) {
    known.push_back(script.name);
  }
  const auto read = [defaults, known](const Value& value) {
    std::optional<PromptFiles> files = defaults;
    if (!check_table(value, known)) {
      return files;
    }
    for (const std::string_view key : known) {
      if (const auto file =
              check_key(value, key, Need::optional) ? path().read(value[key]) : std::nullopt) {
        (key == known.front() ? files->folder : files->replaced[std::string{key}]) = *file;
      }
    }
    return files;
  };
  return {read, {known.begin(), known.end()}};
}

Keys<Prompts> prompt_keys() {
  const Prompts defaults;
  return {
      {"es", &Prompts::es, prompt_files(defaults.es)},
      {"en", &Prompts::en, prompt_files(defaults.en)},
  };
}

}  // namespace

Keys<Voicemail> voicemail_keys() {
  const Reader<Duration> length = seconds(std::chrono::seconds{1});
  return {
      {"number", &Voicemail::number, digits(1, 15)},
      // All of a mailbox can be erased at once: see Store::max_pending.
      {"max_messages", &Voicemail::max_messages, whole(1, 200)},
      {"max_length", &Voicemail::max_length, length},
      {"silence", &Voicemail::silence, length},
      {"lock_after", &Voicemail::lock_after, whole(1, 100)},
      {"lock_time", &Voicemail::lock_time, length},
      {"prompts", &Voicemail::prompts, table(prompt_keys())},
  };
}

}  // namespace isdnx::settings
