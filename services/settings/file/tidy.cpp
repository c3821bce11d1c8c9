#include "services/settings/file/tidy.hpp"

#include <algorithm>

namespace isdnx::settings {
namespace {

constexpr std::string_view no_break_space = "\u00A0";
constexpr std::string_view opening_quote = "\u201C";
constexpr std::string_view closing_quote = "\u201D";

bool looks_like_a_number(std::string_view word) {
  const bool dotted = std::count(word.begin(), word.end(), '.') > 1;
  return word.find_first_of("+0123456789") == 0 && !word.starts_with("0x") &&
         word.find_first_not_of(dotted ? "0123456789xX-." : "0123456789xX-", 1) ==
             std::string_view::npos;
}

class Tidier {
 public:
  explicit Tidier(std::string_view text) : rest_{text} {}

  std::string run() {
    while (!rest_.empty()) {
      step();
    }
    return std::move(out_);
  }

 private:
  void step() {
    const char next = rest_.front();
    if (next == '#' || rest_.starts_with("```")) {
      take(rest_.find('\n'));
    } else if (next == '"' || next == '\'') {
      copy_string();
    } else if (rest_.starts_with(no_break_space)) {
      replace(no_break_space, ' ');
    } else if (rest_.starts_with(opening_quote)) {
      copy_typographic_string();
    } else if (const std::size_t end = rest_.find_first_of(" \t\n#\"'=,[]{}\xC2"); end != 0) {
      copy_word(take(end));
    } else {
      follow_punctuation(next);
      out_ += take(1);
    }
  }

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void replace(std::string_view found, char plain) {
    take(found.size());
    out_ += plain;
  }

  void copy_word(std::string_view word) {
    const std::string_view quote = in_value_ && looks_like_a_number(word) ? "\"" : "";
    out_.append(quote).append(word).append(quote);
  }

  void copy_string() {
    const bool long_form = rest_.starts_with(R"(""")") || rest_.starts_with("'''");
    const std::string_view quote = rest_.substr(0, long_form ? 3 : 1);
    out_ += take(quote.size());
    while (!rest_.empty() && (long_form || rest_.front() != '\n')) {
      if (rest_.starts_with(quote)) {
        out_ += take(quote.size());
        return;
      }
      out_ += take(rest_.front() == '\\' && quote.front() == '"' ? 2 : 1);
    }
  }

  void copy_typographic_string() {
    replace(opening_quote, '"');
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    out_ += take(std::min(line.find(closing_quote), line.size()));
    if (rest_.starts_with(closing_quote)) {
      replace(closing_quote, '"');
    }
  }

  // Digits can be a key too, as in [span.1], and must then stay as they are.
  void follow_punctuation(char mark) {
    if (mark == '=') {
      in_value_ = true;
    } else if (in_value_ && (mark == '[' || mark == '{')) {
      open_ += mark;
      in_value_ = mark == '[';
    } else if (!open_.empty() && (mark == ']' || mark == '}')) {
      open_.pop_back();
      in_value_ = true;
    } else if (mark == ',' && !open_.empty()) {
      in_value_ = open_.back() == '[';
    } else if (mark == '\n' && open_.empty()) {
      in_value_ = false;
    }
  }

  std::string_view rest_;
  std::string out_;
  std::string open_;  // the brackets of the lists and tables that a value is within
  bool in_value_ = false;
};

}  // namespace

std::string tidy(std::string_view text) { return Tidier{text}.run(); }

}  // namespace isdnx::settings
