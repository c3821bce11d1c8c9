#include "services/settings/file/parse.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <span>

#include "services/settings/file/text_file.hpp"
#include "services/settings/file/tidy.hpp"

namespace isdnx::settings {
namespace {

constexpr unsigned most_faults_of_syntax = 20;

std::string text_of(const toml::node& scalar) {
  if (const auto* text = scalar.as_string()) {
    return text->get();
  }
  if (const auto* integer = scalar.as_integer()) {
    return std::to_string(integer->get());
  }
  if (const auto* fraction = scalar.as_floating_point()) {
    return fmt::format("{:#}", fraction->get());
  }
  if (const auto* flag = scalar.as_boolean()) {
    return flag->get() ? "true" : "false";
  }
  return "a date";
}

Node convert(const toml::node& from, std::string_view key) {
  Node node{.line = from.source().begin.line, .key = std::string{key}};
  if (const auto* table = from.as_table()) {
    node.kind = Node::Kind::table;
    for (const auto& [name, child] : *table) {
      node.children.push_back(convert(child, name.str()));
    }
    std::stable_sort(node.children.begin(), node.children.end(),
                     [](const Node& left, const Node& right) { return left.line < right.line; });
  } else if (const auto* array = from.as_array()) {
    node.kind = Node::Kind::list;
    node.children.reserve(array->size());
    for (const toml::node& child : *array) {
      node.children.push_back(convert(child, {}));
    }
  } else {
    node.text = text_of(from);
  }
  return node;
}

std::span<char> line_of(std::string& text, unsigned number) {
  auto start = text.begin();
  for (unsigned line = 1; line < number && start != text.end(); ++start) {
    line += *start == '\n' ? 1 : 0;
  }
  return {start, std::find(start, text.end(), '\n')};
}

// The likely fix, where the parser's own words would not give it.
std::string explain(std::string_view fault, std::string_view value, bool has_key) {
  const auto mentions = [fault](std::string_view words) {
    return fault.find(words) != std::string_view::npos;
  };
  if (mentions("utf-8")) {
    return "this line is not in UTF-8; save the file as UTF-8";
  }
  if (mentions("redefine")) {
    return "this is set twice; remove one of the two";
  }
  if (mentions("expected comma")) {
    return "a comma or a bracket is missing here or on the line before; a number with spaces in it "
           "needs quotes";
  }
  if (has_key && value.empty()) {
    return "the value is missing";
  }
  if (has_key && value.find_first_of("\"'[{") == std::string_view::npos) {
    return fmt::format("text needs quotes: \"{}\"", printable(value.substr(0, 60)));
  }
  if (mentions("could not determine value type")) {
    return "text needs quotes";
  }
  return "this is not TOML: " + printable(fault);
}

// Reports the fault, and blanks its line if the rest of the file makes sense without it.
bool skip_fault(std::string& text, const toml::parse_error& fault, Reading& reading) {
  const unsigned number = fault.source().begin.line;
  const std::span<char> place = line_of(text, number);
  const std::string_view line{place.data(), place.size()};
  const std::size_t equals = line.find('=');
  const bool has_key = equals != std::string_view::npos;
  const std::string_view key = has_key ? trimmed(line.substr(0, equals)) : "";
  const std::string_view value = has_key ? trimmed(line.substr(equals + 1)) : "";
  reading.report(true, number, printable(key.substr(0, 60)),
                 explain(fault.description(), value, has_key));
  const auto count = [line](char mark) { return std::count(line.begin(), line.end(), mark); };
  const bool stands_alone = has_key && count('[') == count(']') &&
                            fault.description().find("array") == std::string_view::npos;
  std::fill(place.begin(), place.end(), ' ');
  reading.lines_lost = true;
  return stands_alone || (has_key && value.starts_with('[') && value.ends_with(']'));
}

}  // namespace

std::optional<Node> parse(std::string_view text, Reading& reading) {
  if (text.find('\0') != std::string_view::npos) {
    reading.report(true, 0, {}, "this is not a text file; save it as UTF-8");
    return std::nullopt;
  }
  std::string strict = tidy(text);
  for (unsigned faults = 0; faults < most_faults_of_syntax; ++faults) {
    try {
      return convert(toml::parse(strict), {});
    } catch (const toml::parse_error& fault) {
      if (!skip_fault(strict, fault, reading)) {
        break;
      }
    }
  }
  return std::nullopt;
}

}  // namespace isdnx::settings
