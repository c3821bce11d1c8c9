#include "services/settings/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <numeric>

#include "stack/core/octets.hpp"

namespace isdnx::settings {
namespace {

constexpr std::size_t longest_word = 60;
constexpr std::size_t most_choices_listed = 24;

bool same_letter(char left, char right) {
  const auto fold = [](unsigned char letter) { return letter == '_' ? '-' : std::tolower(letter); };
  return fold(left) == fold(right);
}

// Letters to add, drop, change or swap.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> before(to.size() + 1);
  std::vector<std::size_t> last(to.size() + 1);
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= from.size(); ++i) {
    before.swap(last);
    last.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      const std::size_t change = same_letter(from[i - 1], to[j - 1]) ? 0 : 1;
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + change});
      if (i > 1 && j > 1 && same_letter(from[i - 1], to[j - 2]) &&
          same_letter(from[i - 2], to[j - 1])) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

bool same_word(std::string_view left, std::string_view right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(), same_letter);
}

std::string suggest(std::string_view wrong, const std::vector<std::string_view>& choices) {
  wrong = wrong.substr(0, longest_word);
  std::optional<std::string_view> nearest;
  std::size_t least = wrong.size() / 3 + 2;
  for (const std::string_view choice : choices) {
    const std::size_t distance = edit_distance(wrong, choice);
    // Of two that are as near, a wrong letter is likelier than one too many or too few.
    const bool nearer =
        distance < least || (nearest && distance == least && choice.size() == wrong.size() &&
                             nearest->size() != wrong.size());
    if (nearer && distance < std::max(wrong.size(), choice.size())) {
      least = distance;
      nearest = choice;
    }
  }
  if (nearest) {
    return fmt::format("did you mean {}?", in_quotes(*nearest));
  }
  if (choices.empty()) {
    return "there are none";
  }
  if (choices.size() > most_choices_listed) {
    return fmt::format("none of the {} is like it", choices.size());
  }
  return fmt::format("the choices are {}", fmt::join(choices, ", "));
}

std::string in_quotes(std::string_view text) {
  return fmt::format("\"{}{}\"", printable(text.substr(0, longest_word)),
                     text.size() > longest_word ? "..." : "");
}

}  // namespace isdnx::settings
