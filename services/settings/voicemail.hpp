#pragma once

#include <map>
#include <string>

#include "stack/core/time.hpp"

namespace isdnx::settings {

// [voicemail.prompts.LANGUAGE]
struct PromptFiles {
  std::string folder;                                        // of Asterisk's core sounds
  std::map<std::string, std::string, std::less<>> replaced;  // a prompt's name, and its file

  bool operator==(const PromptFiles&) const = default;
};

struct Prompts {
  PromptFiles es{"/usr/share/asterisk/sounds/es_MX_f_Allison"};
  PromptFiles en{"/usr/share/asterisk/sounds/en_US_f_Allison"};

  bool operator==(const Prompts&) const = default;
};

// [voicemail]: ITE-CD-005 16.
struct Voicemail {
  std::string number = "069";
  unsigned max_messages = 50;  // in one mailbox
  Duration max_length = std::chrono::seconds{180};
  Duration silence = std::chrono::seconds{10};  // ends a recording
  unsigned lock_after = 9;                      // wrong PINs in a row
  Duration lock_time = std::chrono::minutes{15};
  Prompts prompts;

  bool operator==(const Voicemail&) const = default;
};

}  // namespace isdnx::settings
