// docs/settings.md against the code. A heading names sections; a row below it has keys, and then a
// default for each of those sections.

#include <fmt/format.h>

#include <chrono>
#include <set>
#include <sstream>

#include "services/settings/file/text_file.hpp"
#include "services/settings/words.hpp"
#include "tests/services/settings/files.hpp"

namespace isdnx::settings {
namespace {

// Every section is there with the least that it needs, under the name NAME.
const std::string bare_sections = R"(span.NAME.type = "bri"
span.far.type = "e1"
subscriber.NAME.spans = "NAME"
subscriber.NAME.numbers = 915550100
subscriber.NAME.cug.groups.index = 1
subscriber.NAME.cug.groups.interlock = "0214:1"
trunk.NAME.spans = "far"
trunk.NAME.point_code = 1
trunk.NAME.peer_point_code = 2
trunk.NAME.m3ua.address = "127.0.0.1"
tariff.prefix = ""
)";

std::string manual_page() { return read_file(ISDNX_DOCS "/settings.md"); }

std::vector<std::string> parts_of(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream{text};
  for (std::string part; std::getline(stream, part, separator);) {
    parts.emplace_back(trimmed(part));
  }
  return parts;
}

std::vector<std::string> code_in(std::string text) {
  std::erase_if(text, [](char letter) { return letter == '[' || letter == ']'; });
  const std::vector<std::string> parts = parts_of(text, '`');
  std::vector<std::string> code;
  for (std::size_t part = 1; part < parts.size(); part += 2) {
    code.push_back(parts[part]);
  }
  return code;
}

// Each key, with the cell of its default.
std::vector<std::pair<std::string, std::string>> documented_keys() {
  std::vector<std::pair<std::string, std::string>> keys;
  std::vector<std::string> sections;
  for (const std::string& line : parts_of(manual_page(), '\n')) {
    if (line.starts_with('#')) {
      sections = code_in(line);
    }
    const std::vector<std::string> cells = parts_of(line, '|');
    for (std::size_t section = 0; line.starts_with("| `") && section < sections.size(); ++section) {
      for (const std::string& key : code_in(cells.at(1))) {
        keys.emplace_back(sections[section] + "." + key, cells.at(2 + section));
      }
    }
  }
  return keys;
}

TEST(Manual, HasEveryKeyAndNoOther) {
  const std::vector<std::string> keys = all_keys();
  std::set<std::string> missing{keys.begin(), keys.end()};
  for (const auto& [key, cell] : documented_keys()) {
    const bool also_plain = key == "subscriber.NAME.services";
    EXPECT_TRUE(missing.erase(key) == 1 || also_plain) << key << " is no key, or is listed twice";
  }
  EXPECT_TRUE(missing.empty()) << fmt::format("not listed: {}", fmt::join(missing, " "));
}

TEST(Manual, GivesTheTrueDefaults) {
  const Settings defaults = settings_in(bare_sections);
  for (const auto& [key, cell] : documented_keys()) {
    if (cell.starts_with('`')) {
      const std::string line = fmt::format("{} = {}", key, cell.substr(1, cell.size() - 2));
      const bool is_there = bare_sections.find(line) != std::string::npos;
      EXPECT_TRUE(is_there || settings_in(bare_sections + line) == defaults) << line;
    }
  }
}

TEST(Manual, HasEachTimerAsTheCodeHasIt) {
  const std::string page = manual_page();
  const auto in_seconds = [](Duration time) { return std::chrono::duration<double>{time}.count(); };
  std::string missing;
  for (const TimerSpec* timer : all_timers()) {
    const std::string up_to =
        timer->most == timer->least ? "" : fmt::format(" to {:g}", in_seconds(timer->most));
    const std::string row =
        fmt::format("| `{}` | {:g} | {:g}{} | {} |\n", timer->name, in_seconds(timer->standard),
                    in_seconds(timer->least), up_to, timer->meaning);
    missing += page.find(row) == std::string::npos ? row : "";
  }
  EXPECT_TRUE(missing.empty()) << "the page needs these rows:\n" << missing;
}

TEST(Manual, NamesEveryServiceAndBasicService) {
  const std::string page = manual_page();
  for (const auto& words : {spellings(service_words), spellings(basic_service_words)}) {
    for (const std::string_view word : words) {
      EXPECT_NE(page.find(fmt::format("`{}`", word)), std::string::npos) << word;
    }
  }
}

TEST(Manual, ItsExampleIsCorrect) {
  const std::string page = manual_page();
  const std::size_t start = page.find("```toml");
  EXPECT_EQ(summary(settings_in(page.substr(start, page.find("```\n", start) - start))),
            "1 span, 1 subscriber, 0 trunks");
}

}  // namespace
}  // namespace isdnx::settings
