#include "services/settings/file/parse.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "services/settings/file/text_file.hpp"
#include "services/settings/file/tidy.hpp"

namespace isdnx::settings {
namespace {

constexpr unsigned most_faults_of_syntax = 20;
constexpr unsigned most_dots = 64;
constexpr std::size_t longest_quoted = 80;
constexpr std::string_view set_aside = "-set-aside-";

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

// A line that the parser has refused.
struct FaultyLine {
  FaultyLine(std::string_view file, unsigned number) {
    for (unsigned line = 1; line <= number && start <= file.size(); ++line) {
      const std::string_view whole = file.substr(start, file.find('\n', start) - start);
      size = whole.size();
      text = trimmed(whole);
      if (line < number && start + size < file.size()) {
        section = is_header() ? text.substr(0, text.find(']')) : section;
        start += size + 1;
      }
    }
    section.remove_prefix(std::min(section.find_first_not_of("[ "), section.size()));
    if (const std::size_t equals = text.find('='); equals != std::string_view::npos) {
      key = trimmed(text.substr(0, equals));
      value = trimmed(text.substr(equals + 1));
    }
  }

  bool is_header() const { return text.starts_with('[') && text.find('=') == std::string::npos; }
  // "subscriber.acme.numbers", or a section's name.
  std::string place() const {
    if (is_header()) {
      return printable(text.substr(0, longest_quoted));
    }
    const bool plain_section = !section.empty() && section.find(set_aside) == std::string::npos;
    return key.empty() ? ""
                       : printable(fmt::format("{}{}{}", plain_section ? section : "",
                                               plain_section ? "." : "", key)
                                       .substr(0, longest_quoted));
  }

  std::size_t start = 0;
  std::size_t size = 0;
  std::string_view text;
  std::string_view section;
  std::string_view key;
  std::string_view value;
};

// The likely fix, where the parser's own words would not give it.
std::string explain(std::string_view fault, const FaultyLine& line) {
  const auto mentions = [fault](std::string_view words) {
    return fault.find(words) != std::string_view::npos;
  };
  const bool has_key = !line.key.empty();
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
  if (line.text.starts_with(';') || line.text.starts_with("//")) {
    return "a comment starts with #";
  }
  if (mentions("table header")) {
    return "a section's name is words and dots in brackets, as in [span.office]";
  }
  if (mentions("expected '='")) {
    return "a line is key = value, as in type = \"e1\"";
  }
  if (has_key && line.value.empty()) {
    return "the value is missing";
  }
  if (std::count(line.value.begin(), line.value.end(), '"') % 2 != 0) {
    return "a closing quote is missing";
  }
  if (has_key && line.value.find_first_of("\"'[{") == std::string_view::npos) {
    return fmt::format("text needs quotes: \"{}\"",
                       printable(line.value.substr(0, longest_quoted)));
  }
  if (mentions("expected a comment or whitespace")) {
    return "more follows the value; a list needs brackets, a number with spaces needs quotes, and "
           "a "
           "fraction has a point";
  }
  return mentions("could not determine value type") ? "text needs quotes"
                                                    : "this is not TOML: " + printable(fault);
}

// Reports the fault, and takes its line out if the rest of the file makes sense without it. The
// keys below a faulty header go to a section that nobody reads.
bool skip_fault(std::string& text, const toml::parse_error& fault, Reading& reading) {
  const unsigned number = fault.source().begin.line;
  const FaultyLine line{text, number};
  reading.report(true, number, line.place(), explain(fault.description(), line));
  reading.lines_lost = true;
  const auto count = [&line](char mark) {
    return std::count(line.text.begin(), line.text.end(), mark);
  };
  const bool in_list = fault.description().find("array") != std::string_view::npos;
  const bool stands_alone = (!in_list && (line.is_header() || count('[') == count(']'))) ||
                            (line.value.starts_with('[') && line.value.ends_with(']'));
  const bool was_blank = line.text.empty();
  text.replace(line.start, line.size,
               line.is_header() ? fmt::format("[{}.{}]", set_aside, number) : "");
  return stands_alone && !was_blank;
}

// Each dot of a key is a level of recursion, and the parser sets no limit to them.
std::optional<unsigned> line_nested_too_deeply(std::string_view text) {
  unsigned line = 1;
  unsigned dots = 0;
  for (const char letter : text) {
    line += letter == '\n' ? 1 : 0;
    dots = letter == '\n' || letter == ',' ? 0 : dots + (letter == '.' ? 1 : 0);
    if (dots > most_dots) {
      return line;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Node> parse(std::string_view text, Reading& reading) {
  if (text.find('\0') != std::string_view::npos) {
    reading.report(true, 0, {}, "this is not a text file; save it as UTF-8");
    return std::nullopt;
  }
  std::string strict = tidy(text);
  if (const auto line = line_nested_too_deeply(strict)) {
    reading.report(true, *line, {}, fmt::format("a key or value has at most {} dots", most_dots));
    return std::nullopt;
  }
  for (unsigned faults = 0; faults < most_faults_of_syntax; ++faults) {
    try {
      toml::table file = toml::parse(strict);
      if (faults > 0) {
        file.erase(set_aside);
      }
      return convert(file, {});
    } catch (const toml::parse_error& fault) {
      if (!skip_fault(strict, fault, reading)) {
        break;
      }
    }
  }
  return std::nullopt;
}

}  // namespace isdnx::settings
