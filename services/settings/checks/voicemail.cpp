#include <fmt/format.h>

#include <filesystem>
#include <set>

#include "hal/media/wav.hpp"
#include "services/settings/checks/checks.hpp"
#include "services/voicemail/prompts.hpp"

namespace isdnx::settings {
namespace {

// Warnings only: the service goes on without a prompt, and the rest of the exchange needs none.
void check_prompts(const Prompts& prompts, Language language, const Value& tables) {
  const std::string_view code = language == Language::es ? "es" : "en";
  const PromptFiles& files = language == Language::es ? prompts.es : prompts.en;
  std::error_code fault;
  const bool has_folder = std::filesystem::is_directory(files.folder, fault);
  if (!has_folder && files.replaced.size() < voicemail::scripts().size()) {
    tables[code]["folder"].warn(fmt::format(
        "the prompts are missing: there is no folder {}; install asterisk-core-sounds-{}-wav",
        files.folder, code));
  }
  std::set<std::string> tried;
  for (const voicemail::Script& script : voicemail::scripts()) {
    const auto try_file = [&](std::string_view file) {
      const auto [name, is_new] = tried.emplace(file);
      if (const std::string error = is_new ? hal::WavFile::open(*name).error() : "";
          !error.empty()) {
        tables[code][script.name].warn("the prompt cannot be played: " + error);
      }
    };
    if (has_folder || files.replaced.contains(script.name)) {
      for_each_file(prompts, language, script.prompt, try_file);
    }
  }
}

}  // namespace

void check_voicemail(const Settings& settings, const Value& file) {
  std::set<Language> spoken;
  for (const Subscriber& subscriber : settings.subscribers) {
    if (subscriber.has(Service::voicemail)) {
      spoken.insert(subscriber.spoken_language());
    }
  }
  for (const Language language : spoken) {
    check_prompts(settings.voicemail.prompts, language, file["voicemail"]["prompts"]);
  }
  const std::string& prefix = settings.exchange.national_prefix;
  if (!spoken.empty() && !prefix.empty() && settings.voicemail.number.starts_with(prefix)) {
    file["voicemail"]["number"].warn(fmt::format(
        "a national number that starts with {} reaches voicemail when dialled digit by digit",
        settings.voicemail.number));
  }
}

}  // namespace isdnx::settings
