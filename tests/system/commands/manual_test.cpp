#include <fmt/core.h>

#include <map>
#include <regex>
#include <set>

#include "tests/system/commands/transcript.hpp"

namespace isdnx::test {
namespace {

using Words = std::set<std::string>;

// The first group of each match.
Words all_of(const std::string& text, const char* pattern) {
  const std::regex expression{pattern};
  Words found;
  for (std::sregex_iterator match{text.begin(), text.end(), expression};
       match != std::sregex_iterator{}; ++match) {
    found.insert((*match)[1]);
  }
  return found;
}

// The rows of docs/commands.md, by command.
std::map<std::string, std::string> manual_rows() {
  const std::string page = sandbox::read_file(ISDNX_DOCS "/commands.md");
  std::map<std::string, std::string> rows;
  for (const std::string& row : all_of(page, R"(\n(\| `[a-z][^\n]*))")) {
    rows[*all_of(row, R"(^\| `([a-z]+( [a-z][-a-z]*)?))").begin()] = row;
  }
  return rows;
}

void add_field_names(const nlohmann::json& value, Words& names) {
  for (const auto& [name, inner] : value.items()) {
    if (value.is_object()) {
      names.insert(name);
    }
    if (inner.is_structured()) {
      add_field_names(inner, names);
    }
  }
}

class CommandsPage : public Transcript {
 protected:
  // Those at and below `command`, with their options, as the help has them.
  void add_commands(const std::string& command, std::map<std::string, Words>& commands) {
    const std::string help = shell(fmt::format("isdnx {} --help", command));
    const std::string usage = help.substr(0, help.find("\nExamples:"));
    const std::size_t list = usage.find("ommands:\n");
    if (list == std::string::npos) {
      Words& options = commands[command] = all_of(usage, R"(\n  (--[-a-z]+))");
      options.erase("--json");
      return;
    }
    for (const std::string& word : all_of(usage.substr(list), R"(\n  ([a-z][-a-z]*) )")) {
      add_commands(command.empty() ? word : fmt::format("{} {}", command, word), commands);
    }
  }
};

TEST_F(CommandsPage, HasEveryCommandWithItsOptionsAndNoOther) {
  std::map<std::string, Words> offered;
  add_commands("", offered);
  std::map<std::string, Words> documented;
  for (const auto& [command, row] : manual_rows()) {
    documented[command] = all_of(row.substr(0, row.find("` |")), "(--[-a-z]+)");
  }
  ASSERT_GT(offered.size(), 30);
  EXPECT_THAT(documented, testing::ContainerEq(offered));
}

TEST_F(CommandsPage, NamesEveryFieldOfTheJson) {
  start(std::string{office_and_home}.append(trunk_to_barcelona));
  Pbx& office = attach("office", SpanType::e1);
  connect(office, "915550200", attach("home", SpanType::bri_ptmp));
  cause_of(office.dial("917"));
  isdnx({"forward", "set", "915550200", "cfnr", "915550100"});
  isdnx({"span", "block", "office", "31"});
  std::map<std::string, std::string> rows = manual_rows();
  rows["show span"] += rows["show spans"];
  rows["top"] += rows["show status"] + rows["show calls"];

  for (const std::string line :
       {"show status", "show alarms", "show spans", "show span office", "show span ss7",
        "show channels", "show links", "show circuits", "show calls", "show subscribers",
        "show timers", "show counters", "show records", "show forwards", "top --interval 0.1",
        "trace --last", "decode q931 0801015a", "route office 915550200", "check"}) {
    Words fields;
    add_field_names(nlohmann::json::parse(shell(fmt::format("isdnx {} --json", line))), fields);
    const std::string& row = rows[*all_of(line, "^((show )?[a-z]+)").begin()];
    EXPECT_FALSE(fields.empty()) << line;
    EXPECT_THAT(fields, testing::IsSubsetOf(all_of(row, "[`{ ]([a-z_0-9]+)(?=[,}:])"))) << line;
  }
}

}  // namespace
}  // namespace isdnx::test
