#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/load.hpp"

namespace isdnx::draft {

using Notes = std::vector<settings::Problem>;

// A line "key = value" of one of DAHDI's or Asterisk's files.
struct Entry {
  std::string file;
  unsigned line = 0;
  std::string key;  // in lower case
  std::string value;

  // In lower case, and without quotes.
  std::string word() const;
  // The words between its commas.
  std::vector<std::string> words() const;
  // "1-15, 17-31". What follows a colon is not part of it. A wrong list is noted, and empty.
  std::vector<unsigned> channels(Notes& notes) const;
  // What Asterisk takes for true.
  bool is_true() const;

  // Once, however often an inherited or included line is met.
  void note(Notes& notes, std::string text) const;
};

// The lines of a file, decoded as the configuration is. Throws std::runtime_error.
std::vector<std::string> lines_of(const std::string& path);

std::string lower_case(std::string_view text);
std::optional<unsigned> whole_number(std::string_view text);

}  // namespace isdnx::draft
