#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tools/control/reply.hpp"

namespace isdnx::cli {

// Standard output is a terminal, and NO_COLOR is not set.
bool wants_colour();

enum class Colour : std::uint8_t { plain, bold, good, doubtful, bad };

std::string paint(const std::string& text, Colour colour, bool wanted);

struct ScreenSize {
  std::size_t columns = SIZE_MAX;
  std::size_t rows = SIZE_MAX;
};

// Of standard output: without bounds, unless it is a terminal.
ScreenSize terminal_size();

// Control characters, and bytes that are not UTF-8, become \xNN, so that no escape sequence reaches
// a terminal.
std::string harmless(std::string_view text);
// The same, but that line ends stay.
std::string harmless_lines(std::string_view text);

// For people. Each line ends with a line end. Words at the end of a line wrap within their column
// to keep within `width`.
std::string render(const control::Table& table, bool colour,
                   std::size_t width = terminal_size().columns);
std::string render(const control::Reply& reply, bool colour);

// RFC 4180, with a line end. Text that a spreadsheet would take for a formula gets an apostrophe.
std::string csv_line(const control::Row& row);

}  // namespace isdnx::cli
