#include "services/settings/file/key_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace isdnx::settings {
namespace {

constexpr std::size_t longest_name = 32;

}  // namespace

bool check_table(const Value& value, const std::vector<std::string_view>& known) {
  if (value.node().kind != Node::Kind::table) {
    refuse(value, "a table of keys");
    return false;
  }
  const std::vector<Node>& children = value.node().children;
  for (std::size_t position = 0; position < children.size(); ++position) {
    const std::string& key = children[position].key;
    if (std::find(known.begin(), known.end(), key) == known.end()) {
      value[position].error("unknown key; " + suggest(key, known));
    }
  }
  return true;
}

bool check_key(const Value& table, std::string_view key, Need need) {
  const std::vector<Node>& children = table.node().children;
  const bool present = std::any_of(children.begin(), children.end(),
                                   [key](const Node& child) { return child.key == key; });
  if (!present && need == Need::required && !table.reading().lines_lost) {
    table[key].error("this key is missing, and has no default");
  }
  return present;
}

// A name becomes part of a socket's path, and a word in the log.
bool check_name(const Value& value) {
  if (value.node().kind != Node::Kind::table) {
    value.error("the section above this key needs a name, as in [span.office]");
    return false;
  }
  const std::string& name = value.node().key;
  const auto allowed = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '-' || letter == '_';
  };
  if (name.empty() || name.size() > longest_name ||
      !std::all_of(name.begin(), name.end(), allowed)) {
    value.error(
        fmt::format("a name is 1 to {} letters without accents, digits, - and _", longest_name));
  }
  return true;
}

void add_keys(std::vector<std::string>& all, std::string_view name,
              const std::vector<std::string>& below) {
  if (below.empty()) {
    all.emplace_back(name);
  }
  for (const std::string& key : below) {
    all.push_back(fmt::format("{}.{}", name, key));
  }
}

}  // namespace isdnx::settings
