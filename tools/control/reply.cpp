#include "tools/control/reply.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ctime>

namespace isdnx::control {
namespace {

const Cell unknown_cell;

struct TextOfCell {
  std::string operator()(std::monostate /*unknown*/) const { return "-"; }
  std::string operator()(bool flag) const { return flag ? "yes" : "no"; }
  std::string operator()(std::int64_t number) const { return std::to_string(number); }
  std::string operator()(double number) const {
    std::string text = fmt::format("{:.3f}", number);
    text.erase(text.find_last_not_of('0') + 1);
    return text.substr(0, text.size() - (text.ends_with('.') ? 1 : 0));
  }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(const Cell::List& texts) const {
    return texts.empty() ? "-" : fmt::format("{}", fmt::join(texts, ", "));
  }
};

}  // namespace

Cell::Cell(WallTime time) {
  const std::time_t seconds = std::chrono::system_clock::to_time_t(time);
  std::tm local{};
  localtime_r(&seconds, &local);
  std::array<char, 32> buffer{};
  std::string text{buffer.data(), std::strftime(buffer.data(), buffer.size(), "%FT%T%z", &local)};
  value = text.insert(text.size() - 2, ":");
}

const Cell& Table::at(const Row& row, std::string_view column) const {
  const std::size_t position = std::find(columns.begin(), columns.end(), column) - columns.begin();
  return position < row.size() ? row[position] : unknown_cell;
}

Reply Reply::from(const std::exception& error) {
  const auto* const failure = dynamic_cast<const Failure*>(&error);
  return saying(error.what(), failure != nullptr ? failure->status : Status::failed);
}

const Cell& Reply::fact(std::string_view name) const {
  const auto found = std::find_if(facts.begin(), facts.end(),
                                  [name](const Fact& one) { return one.name == name; });
  return found == facts.end() ? unknown_cell : found->cell;
}

std::string to_text(const Cell& cell) { return std::visit(TextOfCell{}, cell.value); }

std::int64_t to_integer(const Cell& cell) {
  const auto* const number = std::get_if<std::int64_t>(&cell.value);
  return number == nullptr ? 0 : *number;
}

std::string as_ranges(const std::vector<unsigned>& sorted) {
  std::vector<std::string> ranges;
  for (auto first = sorted.begin(); first != sorted.end();) {
    auto last = first;
    while (last + 1 != sorted.end() && *(last + 1) == *last + 1) {
      ++last;
    }
    ranges.push_back(first == last ? std::to_string(*first) : fmt::format("{}-{}", *first, *last));
    first = last + 1;
  }
  return fmt::to_string(fmt::join(ranges, ", "));
}

}  // namespace isdnx::control
