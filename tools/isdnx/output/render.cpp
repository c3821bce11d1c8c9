#include "tools/isdnx/output/render.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <span>

namespace isdnx::cli {
namespace {

using control::Cell;
using control::Row;
using control::Table;

constexpr std::string_view bold = "1";

// The colour of a state, by its word.
constexpr std::pair<std::string_view, std::string_view> state_colours[] = {
    {"up", "32"},      {"active", "32"},   {"established", "32"},
    {"blocked", "33"}, {"alerting", "33"}, {"restarting", "33"},
    {"down", "31"},    {"alarm", "1;31"},  {"out of service", "31"},
};

std::string paint(const std::string& text, std::string_view code, bool colour) {
  return colour && !code.empty() ? fmt::format("\x1B[{}m{}\x1B[0m", code, text) : text;
}

std::string_view colour_of(std::string_view text) {
  const auto* const found = std::find_if(std::begin(state_colours), std::end(state_colours),
                                         [text](const auto& state) { return state.first == text; });
  return found == std::end(state_colours) ? "" : found->second;
}

std::string label(std::string name, bool capitals) {
  std::replace(name.begin(), name.end(), '_', ' ');
  for (char& letter :
       std::span{name}.first(capitals ? name.size() : std::min<size_t>(name.size(), 1))) {
    letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  }
  return harmless(name);
}

// In characters of UTF-8.
std::size_t width_of(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

bool is_number(const Cell& cell) {
  return std::holds_alternative<std::int64_t>(cell.value) ||
         std::holds_alternative<double>(cell.value);
}

struct Layout {
  std::size_t width = 0;
  bool to_the_right = false;
};

std::string render_line(const std::vector<std::string>& texts, const std::vector<Layout>& layouts,
                        bool is_heading, bool colour) {
  std::string line;
  for (std::size_t column = 0; column < texts.size(); ++column) {
    const std::string& text = texts[column];
    const std::string gap(layouts[column].width - width_of(text), ' ');
    const std::string painted = paint(text, is_heading ? bold : colour_of(text), colour);
    line += (layouts[column].to_the_right ? gap + painted : painted + gap) + "  ";
  }
  return line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
}

std::string render_facts(const std::vector<control::Fact>& facts, bool colour) {
  std::size_t width = 0;
  for (const control::Fact& fact : facts) {
    width = std::max(width, fact.cell == Cell{} ? 0 : fact.name.size());
  }
  std::string lines;
  for (const control::Fact& fact : facts) {
    if (fact.cell != Cell{}) {
      const std::string text = harmless(to_text(fact.cell));
      lines += fmt::format("{:{}}  {}\n", label(fact.name, false) + ':', width + 1,
                           paint(text, colour_of(text), colour));
    }
  }
  return lines;
}

std::string escape_controls(std::string_view text, bool keep_line_ends) {
  std::string safe;
  unsigned char before = 0;
  for (const unsigned char byte : text) {
    // The C1 controls, alone or in UTF-8. After other bytes these are part of a character.
    const bool is_c1 = byte >= 0x80 && byte < 0xA0 && (before < 0x80 || before == 0xC2);
    const bool is_c0 = (byte < ' ' && !(keep_line_ends && byte == '\n')) || byte == 0x7F;
    safe +=
        is_c0 || is_c1 ? fmt::format("\\x{:02X}", byte) : std::string(1, static_cast<char>(byte));
    before = is_c1 ? 0 : byte;
  }
  return safe;
}

}  // namespace

bool wants_colour() {
  const char* const refused = std::getenv("NO_COLOR");
  const char* const terminal = std::getenv("TERM");
  return isatty(STDOUT_FILENO) != 0 && (refused == nullptr || *refused == '\0') &&
         (terminal == nullptr || terminal != std::string_view{"dumb"});
}

std::string harmless(std::string_view text) { return escape_controls(text, false); }

std::string harmless_lines(std::string_view text) { return escape_controls(text, true); }

std::string render(const Table& table, bool colour) {
  std::vector<Layout> layouts;
  std::vector<std::vector<std::string>> lines(1);
  for (const std::string& column : table.columns) {
    layouts.push_back({lines.front().emplace_back(label(column, true)).size()});
  }
  for (const Row& row : table.rows) {
    std::vector<std::string>& texts = lines.emplace_back();
    for (std::size_t column = 0; column < std::min(row.size(), layouts.size()); ++column) {
      Layout& layout = layouts[column];
      layout.width =
          std::max(layout.width, width_of(texts.emplace_back(harmless(to_text(row[column])))));
      layout.to_the_right |= is_number(row[column]);
    }
  }
  std::string text;
  for (const auto& texts : lines) {
    text += render_line(texts, layouts, text.empty(), colour);
  }
  return text;
}

std::string render(const control::Reply& reply, bool colour) {
  if (reply.is_list() && !reply.tables.front().rows.empty()) {
    return render(reply.tables.front(), colour);
  }
  std::string text = render_facts(reply.facts, colour);
  for (const Table& table : reply.tables) {
    if (!table.rows.empty()) {
      text +=
          fmt::format("{}{}\n{}", text.empty() ? "" : "\n",
                      paint(label(table.name, false) + ':', bold, colour), render(table, colour));
    }
  }
  return reply.message.empty() ? text : text + harmless_lines(reply.message) + '\n';
}

std::string csv_line(const Row& row) {
  std::vector<std::string> fields;
  for (const Cell& cell : row) {
    std::string text = cell == Cell{} ? "" : harmless(to_text(cell));
    if (!is_number(cell) && text.find_first_of("=+-@") == text.find_first_not_of(' ') &&
        !text.empty()) {
      text.insert(0, "'");
    }
    if (text.find_first_of(",;\"") != std::string::npos) {
      std::string quoted;
      for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
      }
      text = '"' + quoted + '"';
    }
    fields.push_back(std::move(text));
  }
  return fmt::format("{}\n", fmt::join(fields, ","));
}

}  // namespace isdnx::cli
