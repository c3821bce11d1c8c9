#pragma once

#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <vector>

#include "services/settings/load.hpp"

namespace isdnx::settings {

// Five lines, the last of them in the subscriber's section.
inline const std::string one_pbx = R"([span.office]
type = "e1"
[subscriber.acme]
spans = ["office"]
numbers = ["915550100", "9155501xx"]
)";

inline Settings settings_in(std::string_view text) {
  const Loaded loaded = load_text(text, "/etc/lab/isdnx.toml");
  EXPECT_TRUE(loaded.settings) << to_string(loaded.problems);
  return loaded.settings.value_or(Settings{});
}

// As `check` prints them, for the file "f".
inline std::vector<std::string> problems_in(std::string_view text) {
  std::vector<std::string> lines;
  for (Problem problem : load_text(text, "/f").problems) {
    problem.file = "f";
    lines.push_back(to_string(problem));
  }
  return lines;
}

inline std::string replaced(std::string text, std::string_view old, std::string_view fresh) {
  EXPECT_NE(text.find(old), std::string::npos) << old;
  for (std::size_t at = text.find(old); at != std::string::npos;
       at = text.find(old, at + fresh.size())) {
    text.replace(at, old.size(), fresh);
  }
  return text;
}

}  // namespace isdnx::settings
