#include "tools/isdnx/output/render.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <cstdlib>
#include <span>

#include "tools/ladder/ladder.hpp"

namespace isdnx::cli {
namespace {

using control::Cell;
using control::Row;
using control::Table;

// The colour of a state, by its word.
constexpr std::pair<std::string_view, Colour> state_colours[] = {
    {"up", Colour::good},
    {"active", Colour::good},
    {"established", Colour::good},
    {"available", Colour::good},
    {"blocked", Colour::doubtful},
    {"alerting", Colour::doubtful},
    {"restarting", Colour::doubtful},
    {"down", Colour::bad},
    {"alarm", Colour::bad},
    {"out of service", Colour::bad},
};

Colour colour_of(std::string_view text) {
  const auto* const found = std::find_if(std::begin(state_colours), std::end(state_colours),
                                         [text](const auto& state) { return state.first == text; });
  return found == std::end(state_colours) ? Colour::plain : found->second;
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

// For text that starts in column `indent`. Where there is too little room, the terminal wraps it.
std::string wrapped(std::string_view text, std::size_t indent, std::size_t width) {
  constexpr std::size_t least_room = 16;
  const std::size_t room = width >= indent + least_room ? width - indent : SIZE_MAX;
  std::string lines{ladder::take_words(text, room)};
  while (!text.empty()) {
    lines.append("\n").append(indent, ' ').append(ladder::take_words(text, room));
  }
  return lines;
}

struct Layout {
  std::size_t width = 0;
  bool to_the_right = false;
};

std::string render_line(const std::vector<std::string>& texts, const std::vector<Layout>& layouts,
                        bool is_heading, bool colour, std::size_t width) {
  std::string line;
  std::size_t indent = 0;
  for (std::size_t column = 0; column < texts.size(); ++column) {
    const std::string& text = texts[column];
    const std::string gap(layouts[column].width - width_of(text), ' ');
    const std::string painted =
        paint(column + 1 == layouts.size() ? wrapped(text, indent, width) : text,
              is_heading ? Colour::bold : colour_of(text), colour);
    indent += layouts[column].width + 2;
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
      lines += fmt::format(
          "{:{}}  {}\n", label(fact.name, false) + ':', width + 1,
          paint(wrapped(text, width + 3, terminal_size().columns), colour_of(text), colour));
    }
  }
  return lines;
}

// The bytes of the character that `text` starts with, if it is sound UTF-8 and no control; else 0.
std::size_t harmless_length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t length = std::countl_one(first);
  if (length == 0) {
    return first >= ' ' && first != 0x7F ? 1 : 0;
  }
  if (length == 1 || length > std::min<std::size_t>(text.size(), 4)) {
    return 0;
  }
  std::uint32_t code = first & 0x7FU >> length;
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) {
      return 0;
    }
    code = code << 6U | (byte & 0x3F);
  }
  constexpr std::array<std::uint32_t, 3> least{0xA0, 0x800, 0x10000};
  const bool turns_text = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return code >= least.at(length - 2) && !turns_text ? length : 0;
}

std::string escape_controls(std::string_view text, bool keep_line_ends) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = keep_line_ends && text.front() == '\n' ? 1 : harmless_length(text);
    safe += length > 0 ? std::string{text.substr(0, length)}
                       : fmt::format("\\x{:02X}", static_cast<unsigned char>(text.front()));
    text.remove_prefix(std::max<std::size_t>(length, 1));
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

std::string paint(const std::string& text, Colour colour, bool wanted) {
  constexpr std::array<std::string_view, 5> codes{"", "1", "32", "33", "31"};
  return wanted && colour != Colour::plain
             ? fmt::format("\x1B[{}m{}\x1B[0m", codes.at(static_cast<std::size_t>(colour)), text)
             : text;
}

ScreenSize terminal_size() {
  winsize size{};
  const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col * size.ws_row > 0;
  return known ? ScreenSize{size.ws_col, size.ws_row} : ScreenSize{};
}

std::string harmless(std::string_view text) { return escape_controls(text, false); }

std::string harmless_lines(std::string_view text) { return escape_controls(text, true); }

std::string render(const Table& table, bool colour, std::size_t width) {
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
    text += render_line(texts, layouts, text.empty(), colour, width);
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
      text += fmt::format("{}{}\n{}", text.empty() ? "" : "\n",
                          paint(label(table.name, false) + ':', Colour::bold, colour),
                          render(table, colour));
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
