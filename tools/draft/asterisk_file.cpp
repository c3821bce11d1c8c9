#include "tools/draft/asterisk_file.hpp"

#include <fmt/format.h>
#include <glob.h>

#include <algorithm>
#include <iterator>

#include "services/settings/file/text_file.hpp"
#include "services/settings/words.hpp"

namespace isdnx::draft {
namespace {

namespace fs = std::filesystem;
using settings::trimmed;

constexpr unsigned most_includes = 1000;
constexpr std::size_t most_entries = 100'000;  // of a section; templates can double it at each step

// ";" starts a comment, unless it is "\;". One from ";--" to "--;" spans lines, and nests.
std::string strip_comments(std::string_view line, unsigned& depth) {
  std::string kept;
  while (!line.empty()) {
    std::size_t taken = 1;
    if (line.starts_with(";--") && !line.starts_with(";---")) {
      ++depth;
      taken = 3;
    } else if (depth > 0 && line.starts_with("--;")) {
      --depth;
      taken = 3;
    } else if (depth == 0 && line.front() == ';') {
      break;
    } else if (depth == 0) {
      taken = line.starts_with("\\;") ? 2 : 1;
      kept += line[taken - 1];
    }
    line.remove_prefix(taken);
  }
  return kept;
}

std::vector<std::string> matching_files(const fs::path& pattern) {
  glob_t found{};
  std::vector<std::string> paths;
  if (glob(pattern.c_str(), 0, nullptr, &found) == 0) {
    paths.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  }
  globfree(&found);
  return paths;
}

fs::path identity_of(const std::string& path) {
  std::error_code fault;
  const fs::path real = fs::canonical(path, fault);
  return fault ? fs::path{path} : real;
}

}  // namespace

bool has_sections(const std::vector<std::string>& lines) {
  return std::ranges::any_of(lines, [](const std::string& line) { return line.starts_with('['); });
}

void AsteriskFiles::read(const std::string& path, const std::vector<std::string>& lines) {
  if (!seen_.contains(identity_of(path))) {
    folder_ = fs::path{path}.parent_path();
    current_ = sections_.size();
    sections_.push_back({"channels"});
    read_lines(path, lines);
  }
}

void AsteriskFiles::read_lines(const std::string& path, const std::vector<std::string>& lines) {
  const fs::path identity = identity_of(path);
  seen_.insert(identity);
  open_.insert(identity);
  unsigned depth = 0;
  unsigned comment_start = 0;
  for (unsigned number = 1; number <= lines.size(); ++number) {
    comment_start = depth == 0 ? number : comment_start;
    const std::string line = strip_comments(lines[number - 1], depth);
    read_line({path, number}, trimmed(line));
  }
  if (depth > 0) {
    Entry{path, comment_start}.note(notes_, "no --; ends this comment, so it hides all below it");
  }
  open_.erase(identity);
}

void AsteriskFiles::read_line(Entry entry, std::string_view line) {
  const std::size_t equals = line.find('=');
  if (line.starts_with('[')) {
    begin_section(entry, line);
  } else if (line.starts_with('#')) {
    obey(std::move(entry), line);
  } else if (equals != std::string_view::npos) {
    entry.key = lower_case(trimmed(line.substr(0, equals)));
    entry.value = trimmed(line.substr(equals + (line.substr(equals).starts_with("=>") ? 2 : 1)));
    sections_[current_].entries.push_back(std::move(entry));
  } else if (!line.empty() && !line.starts_with("```")) {
    entry.note(notes_, "this line is not KEY=VALUE");
  }
}

// [name], [name](!) for a template, [name](+) to go on with it, [name](template,template).
void AsteriskFiles::begin_section(const Entry& entry, std::string_view line) {
  const std::size_t end = std::min(line.find(']'), line.size());
  const std::string_view rest = trimmed(line.substr(std::min(end + 1, line.size())));
  Section section{lower_case(trimmed(line.substr(1, end - 1)))};
  const Entry options{
      .value = std::string{rest.starts_with('(') ? rest.substr(1, rest.find(')') - 1) : ""}};
  current_ = sections_.size();
  for (const std::string& option : options.words()) {
    const std::string& wanted = option == "+" ? section.name : option;
    const auto found = std::find_if(sections_.rbegin(), sections_.rend(),
                                    [&wanted](const Section& one) { return one.name == wanted; });
    if (option == "!") {
      section.is_template = true;
    } else if (found == sections_.rend()) {
      entry.note(notes_, fmt::format("there is no section {} above", settings::in_quotes(wanted)));
    } else if (option == "+") {
      current_ = sections_.rend() - found - 1;
    } else if (section.entries.size() + found->entries.size() > most_entries) {
      entry.note(notes_, fmt::format("its templates hold more than {} lines", most_entries));
    } else {
      section.entries.insert(section.entries.end(), found->entries.begin(), found->entries.end());
    }
  }
  if (current_ == sections_.size()) {
    sections_.push_back(std::move(section));
  } else {
    std::ranges::move(section.entries, std::back_inserter(sections_[current_].entries));
  }
}

// Asterisk skips a directive that it does not know, so people also write comments with "#".
void AsteriskFiles::obey(Entry entry, std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(" \t\"<"), line.size());
  entry.key = lower_case(line.substr(0, end));
  if (entry.key == "#exec") {
    entry.note(notes_, "no program is run; import what it prints as a further file");
  }
  if (entry.key != "#include" && entry.key != "#tryinclude") {
    return;
  }
  std::string name{trimmed(line.substr(end))};
  std::erase_if(name, [](char letter) { return letter == '"' || letter == '<' || letter == '>'; });
  // Files that were copied from another machine still name /etc/asterisk.
  constexpr std::string_view home = "/etc/asterisk/";
  std::vector<std::string> paths =
      matching_files(folder_ / name.substr(name.starts_with(home) ? home.size() : 0));
  if (paths.empty() && name.starts_with(home)) {
    paths = matching_files(name);
  }
  if (paths.empty() && entry.key == "#include") {
    entry.note(notes_, fmt::format("{} is not there, so its settings are missing",
                                   settings::in_quotes(name)));
  }
  for (const std::string& path : paths) {
    include(entry, path);
  }
}

void AsteriskFiles::include(const Entry& entry, const std::string& path) {
  try {
    if (open_.contains(identity_of(path))) {
      throw std::runtime_error{"it includes itself"};
    }
    if (++includes_ > most_includes) {
      throw std::runtime_error{fmt::format("more than {} files are included", most_includes)};
    }
    read_lines(path, lines_of(path));
  } catch (const std::runtime_error& error) {
    entry.note(notes_, fmt::format("{}: {}", printable(path), error.what()));
  }
}

}  // namespace isdnx::draft
