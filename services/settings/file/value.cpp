#include "services/settings/file/value.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace isdnx::settings {
namespace {

constexpr std::size_t most_problems = 200;

}  // namespace

void Reading::report(bool is_error, unsigned line, std::string key, std::string text) {
  std::vector<Problem>& kept = is_error ? errors_ : warnings_;
  if (kept.size() < most_problems) {
    kept.push_back({is_error, path, line, std::move(key), std::move(text)});
  } else if (is_error) {
    ++errors_left_out_;
  }
}

std::vector<Problem> Reading::problems() const {
  std::vector<Problem> all = failed() ? errors_ : warnings_;
  std::stable_sort(all.begin(), all.end(), [](const Problem& left, const Problem& right) {
    return left.line < right.line;
  });
  if (errors_left_out_ > 0) {
    all.push_back({.file = path, .text = fmt::format("and {} more", errors_left_out_)});
  }
  return all;
}

Value Value::operator[](std::string_view key) const {
  const auto& children = node_->children;
  const auto found = std::find_if(children.begin(), children.end(),
                                  [key](const Node& child) { return child.key == key; });
  return below(found == children.end() ? *node_ : *found, key);
}

Value Value::operator[](std::size_t position) const {
  if (position >= node_->children.size()) {
    return *this;
  }
  const Node& child = node_->children[position];
  return below(child, child.key);
}

Value Value::below(const Node& node, std::string_view key) const {
  const std::string_view dot = key_.empty() || key.empty() ? "" : ".";
  return {node, *reading_, fmt::format("{}{}{}", key_, dot, printable(key))};
}

}  // namespace isdnx::settings
