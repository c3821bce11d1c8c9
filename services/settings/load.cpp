#include "services/settings/load.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <stdexcept>

#include "services/settings/checks/checks.hpp"
#include "services/settings/file/parse.hpp"
#include "services/settings/file/text_file.hpp"
#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

std::string to_string(const Problem& problem) {
  const std::string line = problem.line == 0 ? "" : fmt::format(":{}", problem.line);
  return fmt::format("{}{}: {}{}", problem.file.empty() ? "" : problem.file + line + ": ",
                     problem.is_error ? "error" : "warning",
                     problem.key.empty() ? "" : problem.key + ": ", problem.text);
}

std::string to_string(const std::vector<Problem>& problems) {
  std::string lines;
  for (const Problem& problem : problems) {
    lines += (lines.empty() ? "" : "\n") + to_string(problem);
  }
  return lines;
}

std::string summary(const Settings& settings) {
  const auto counted = [](std::size_t count, std::string_view thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
  };
  return fmt::format("{}, {}, {}", counted(settings.spans.size(), "span"),
                     counted(settings.subscribers.size(), "subscriber"),
                     counted(settings.trunks.size(), "trunk"));
}

Loaded load_text(std::string_view text, const std::string& path) {
  Settings settings;
  Loaded loaded;
  Reading reading{path, settings};
  if (const std::optional<Node> root = parse(decode_text(text), reading)) {
    const Value file{*root, reading};
    read_table(file, file_keys(), settings);
    loaded.exchange = settings.exchange;
    if (!reading.lines_lost) {
      run_checks(settings, file);
    }
  }
  loaded.problems = reading.problems();
  if (!reading.failed()) {
    loaded.settings = std::move(settings);
  }
  return loaded;
}

Loaded load_file(const std::string& path) {
  try {
    const std::string text = read_file(path);
    // What a failed save leaves. To reload it would take every span away.
    if (decode_text(text).find_first_not_of(" \t\n") == std::string::npos) {
      throw std::runtime_error{"the file is empty; `isdnx init` writes one to start from"};
    }
    return load_text(text, path);
  } catch (const std::runtime_error& error) {
    return {std::nullopt, {Problem{.file = path, .text = error.what()}}};
  }
}

std::string choose_path(const std::string& given) {
  if (!given.empty()) {
    return given;
  }
  const char* const from_environment = std::getenv("ISDNX_CONFIG");
  return from_environment != nullptr && *from_environment != '\0' ? from_environment
                                                                  : "/etc/isdnx/isdnx.toml";
}

std::vector<std::string> all_keys() { return table(file_keys()).keys; }

}  // namespace isdnx::settings
