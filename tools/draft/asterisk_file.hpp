#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "tools/draft/entry.hpp"

namespace isdnx::draft {

struct Section {
  std::string name;  // in lower case
  bool is_template = false;
  std::vector<Entry> entries;  // those of its templates first
};

// Asterisk's configuration syntax: comments, sections, templates and includes.
class AsteriskFiles {
 public:
  explicit AsteriskFiles(Notes& notes) : notes_{notes} {}

  // Lines above the first section count as [channels], as in dahdi-channels.conf. A file that an
  // earlier one has included is not read again.
  void read(const std::string& path, const std::vector<std::string>& lines);

  const std::vector<Section>& sections() const { return sections_; }

 private:
  void read_lines(const std::string& path, const std::vector<std::string>& lines);
  void read_line(Entry entry, std::string_view line);
  void begin_section(const Entry& entry, std::string_view line);
  void obey(Entry entry, std::string_view line);
  void include(const Entry& entry, const std::string& path);

  Notes& notes_;
  std::filesystem::path folder_;  // where relative includes start
  std::vector<Section> sections_;
  std::size_t current_ = 0;
  std::set<std::filesystem::path> seen_;
  std::set<std::filesystem::path> open_;
  unsigned includes_ = 0;
};

bool has_sections(const std::vector<std::string>& lines);

}  // namespace isdnx::draft
