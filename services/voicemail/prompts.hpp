#pragma once

#include <algorithm>
#include <span>
#include <string_view>

#include "services/settings/subscriber.hpp"
#include "services/settings/voicemail.hpp"
#include "services/store/mailbox.hpp"

namespace isdnx::voicemail {

// All that the service can say.
enum class Prompt : Octet {
  no_reply,
  busy,
  invitation,
  beep,
  full,
  saved,
  goodbye,
  enter_pin,
  wrong_pin,
  locked,
  new_messages,
  no_new_messages,
  no_more_messages,
  deleted,
  message_menu,
  options_menu,
  change_initial_pin,
  new_pin,
  repeat_pin,
  pins_differ,
  pin_changed,
  record_greeting,
  greeting_erased,
  enter_time,
  done,
  not_understood,
  failed,
};

// A prompt's key in the settings, and the core sounds that it is made of unless it is replaced.
struct Script {
  Prompt prompt;
  std::string_view name;
  std::string_view es;
  std::string_view en;
};

std::span<const Script> scripts();

// Calls `visit` with the path of each of the prompt's files, in order. Touches no disk.
template <class Visitor>
void for_each_file(const settings::Prompts& prompts, settings::Language language, Prompt prompt,
                   Visitor visit) {
  const bool spanish = language == settings::Language::es;
  const settings::PromptFiles& files = spanish ? prompts.es : prompts.en;
  const Script& script = *std::ranges::find(scripts(), prompt, &Script::prompt);
  if (const auto own = files.replaced.find(script.name); own != files.replaced.end()) {
    visit(std::string_view{own->second});
    return;
  }
  for (std::string_view rest = spanish ? script.es : script.en; !rest.empty();) {
    const std::string_view sound = rest.substr(0, rest.find(' '));
    rest.remove_prefix(std::min(sound.size() + 1, rest.size()));
    store::Path path{files.folder};
    path.push_back('/');
    path.append(sound);
    path.append(".wav");
    visit(path.view());
  }
}

}  // namespace isdnx::voicemail
