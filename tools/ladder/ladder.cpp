#include "tools/ladder/ladder.hpp"

#include <algorithm>

namespace isdnx::ladder {
namespace {

// Between two rails: room for CONNECT ACKNOWLEDGE and an arrow's ends.
constexpr std::size_t spacing = 26;
constexpr std::size_t least_text_width = 16;  // three rails and their words fit in 80 columns

void put_centred(std::string& line, std::size_t centre, std::string_view text) {
  const std::size_t start = centre - std::min(centre, text.size() / 2);
  line.resize(std::max(line.size(), start + text.size()), ' ');
  line.replace(start, text.size(), text);
}

}  // namespace

std::string_view take_words(std::string_view& text, std::size_t width) {
  const std::size_t space = text.size() <= width ? text.size() : text.rfind(' ', width);
  const bool broken = space == std::string_view::npos || space == 0;
  const std::string_view words = text.substr(0, broken ? width : space);
  text.remove_prefix(std::min(text.size(), broken ? width : space + 1));
  return words;
}

Ladder::Ladder(std::vector<std::string> parties, std::size_t margin, std::size_t width)
    : parties_{std::move(parties)}, margin_{margin}, width_{width} {}

std::string Ladder::heading() const {
  std::string line;
  for (std::size_t party = 0; party < parties_.size(); ++party) {
    put_centred(line, position(party), parties_[party].substr(0, spacing - 1));
  }
  return line + '\n';
}

std::string Ladder::arrow(std::string_view time, std::size_t from, std::size_t to,
                          const Description& message) const {
  std::string line = rails();
  time = time.substr(0, margin_);
  line.replace(margin_ - time.size(), time.size(), time);

  const std::size_t left = position(std::min(from, to)) + 1;
  const std::size_t right = std::max(position(std::max(from, to)), left + spacing - 1);
  line.replace(left, right - left, right - left, '-');
  const std::string name = message.message.empty() ? "?" : message.message;
  put_centred(line, (left + right) / 2, ' ' + name.substr(0, right - left - 4) + ' ');
  line[from < to ? right - 1 : left] = from < to ? '>' : '<';

  std::string text = message.summary;
  if (message.fault) {
    text += (text.empty() ? "!! " : " !! ") + *message.fault;
  }
  return beside(std::move(line), text);
}

std::string Ladder::fields(const Description& message) const {
  std::string lines;
  for (const auto& field : message.fields) {
    lines += note("  " + field.name + ": " + field.value);
  }
  return lines;
}

std::string Ladder::note(std::string_view text) const { return beside(rails(), text); }

std::size_t Ladder::position(std::size_t party) const { return margin_ + 2 + party * spacing; }

std::string Ladder::rails() const {
  std::string line;
  for (std::size_t party = 0; party < parties_.size(); ++party) {
    put_centred(line, position(party), "|");
  }
  return line;
}

std::string Ladder::beside(std::string first_line, std::string_view text) const {
  std::string lines = std::move(first_line);
  const std::size_t used = lines.size() + 2;
  const std::size_t room = std::max(width_, used + least_text_width) - used;
  if (!text.empty()) {
    lines.append("  ").append(take_words(text, room));
  }
  while (!text.empty()) {
    lines.append("\n").append(rails()).append("    ").append(take_words(text, room - 2));
  }
  return lines + '\n';
}

}  // namespace isdnx::ladder
