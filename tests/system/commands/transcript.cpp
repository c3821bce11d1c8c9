#include "tests/system/commands/transcript.hpp"

#include <fmt/core.h>

#include <span>
#include <sstream>

namespace isdnx::test {
namespace {

std::vector<std::string> split_lines(std::string_view text) {
  std::istringstream in{std::string{text}};
  std::vector<std::string> lines;
  for (std::string line; std::getline(in, line);) {
    lines.push_back(line);
  }
  return lines;
}

// Whether `items` fit `pattern`, in which a `gap` takes any number of them.
template <class Item, class Same>
bool fits(std::span<const Item> pattern, std::span<const Item> items, const Item& gap, Same same) {
  if (pattern.empty()) {
    return items.empty();
  }
  if (pattern.front() == gap) {
    return fits(pattern.subspan(1), items, gap, same) ||
           (!items.empty() && fits(pattern, items.subspan(1), gap, same));
  }
  return !items.empty() && same(pattern.front(), items.front()) &&
         fits(pattern.subspan(1), items.subspan(1), gap, same);
}

bool line_fits(const std::string& pattern, const std::string& line) {
  return fits<char>(pattern, line, '~',
                    [](char wanted, char seen) { return wanted == '?' || wanted == seen; });
}

}  // namespace

std::string Transcript::shell(const std::string& command) {
  const std::filesystem::path programs =
      std::filesystem::path{exchange.tool({}).front()}.parent_path();
  const sandbox::Outcome outcome = exchange.run(
      {"env", "-C", exchange.folder(), "ISDNX_CONFIG=isdnx.toml", "TZ=UTC", "bash", "-o",
       "pipefail", "-c", fmt::format("PATH='{}':$PATH; {}", programs.string(), command)});
  return outcome.output + outcome.errors +
         (outcome.status == 0 ? "" : fmt::format("[exit {}]\n", outcome.status));
}

void Transcript::expect(std::string_view transcript) {
  const std::vector<std::string> lines = split_lines(transcript);
  const auto is_prompt = [](const std::string& line) { return line.starts_with("$ "); };
  for (auto prompt = std::ranges::find_if(lines, is_prompt); prompt != lines.end();) {
    const auto next = std::find_if(prompt + 1, lines.end(), is_prompt);
    const std::span<const std::string> wanted{prompt + 1, next};
    const bool may_repeat =
        prompt->starts_with("$ isdnx show") || prompt->starts_with("$ isdnx trace");
    std::string shown;
    const auto matches = [&] {
      shown = shell(prompt->substr(2));
      return fits<std::string>(wanted, split_lines(shown), "...", line_fits);
    };
    bool matched = matches();
    const auto deadline = std::chrono::steady_clock::now() + (HasFailure() ? Duration{} : patience);
    while (!matched && may_repeat && std::chrono::steady_clock::now() < deadline) {
      loop.run_until([] { return false; }, std::chrono::milliseconds{200});
      matched = matches();
    }
    EXPECT_TRUE(matched) << *prompt << '\n' << shown;
    prompt = next;
  }
}

}  // namespace isdnx::test
