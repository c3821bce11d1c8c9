#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/settings.hpp"

namespace isdnx::settings {

struct Problem {
  bool is_error = true;  // else a warning
  std::string file;
  unsigned line = 0;  // 0: the file as a whole
  std::string key;    // "subscriber.acme.profile"; empty for a fault of syntax
  std::string text;
};

// isdnx.toml:12: error: span.office.type: "e2" is not known; did you mean "e1"?
std::string to_string(const Problem& problem);
// A line each, with no line end after the last.
std::string to_string(const std::vector<Problem>& problems);

// "2 spans, 2 subscribers, 1 trunk"
std::string summary(const Settings& settings);

struct Loaded {
  std::optional<Settings> settings;  // none if there is an error
  std::vector<Problem> problems;     // by line: every error, or else every warning
  std::optional<Exchange> exchange;  // that section, whatever is wrong with the others
};

Loaded load_file(const std::string& path);
// `path` is the name in messages, and relative paths start at its folder.
Loaded load_text(std::string_view text, const std::string& path = "isdnx.toml");

// `given` unless it is empty, then $ISDNX_CONFIG, then /etc/isdnx/isdnx.toml.
std::string choose_path(const std::string& given);

// Every key that the file may hold, as "subscriber.NAME.cug.groups.index".
std::vector<std::string> all_keys();
// Every timer that [timers] may set.
std::vector<const TimerSpec*> all_timers();

}  // namespace isdnx::settings
