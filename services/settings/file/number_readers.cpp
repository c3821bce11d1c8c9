#include <fmt/format.h>

#include <algorithm>

#include "services/settings/file/readers.hpp"

namespace isdnx::settings {
namespace {

constexpr std::size_t longest_number = 15;  // E.164 6.1
constexpr std::size_t longest_keypad_code = 32;

// Without what people and word processors put between digits. A single dot stays: unquoted, 915.550
// is a fraction, and has lost its last zero by now.
std::string compact(std::string_view text) {
  constexpr std::string_view separators[] = {
      " ", "\t", "-", "(", ")", "\u00A0", "\u2009", "\u202F", "\u2010", "\u2011", "\u2013"};
  const bool dotted = std::count(text.begin(), text.end(), '.') > 1;
  std::string kept;
  while (!text.empty()) {
    const auto* const separator =
        std::find_if(std::begin(separators), std::end(separators),
                     [text](std::string_view one) { return text.starts_with(one); });
    const bool is_separator = separator != std::end(separators);
    if (!is_separator && !(dotted && text.front() == '.')) {
      kept += text.front() == 'X' ? 'x' : text.front();
    }
    text.remove_prefix(is_separator ? separator->size() : 1);
  }
  return kept;
}

bool made_of(const Value& value, std::string_view text, std::string_view marks, std::size_t least,
             std::size_t most) {
  const auto allowed = [marks](char key) {
    return (key >= '0' && key <= '9') || marks.find(key) != std::string_view::npos;
  };
  return value.node().kind == Node::Kind::scalar && text.size() >= least && text.size() <= most &&
         std::all_of(text.begin(), text.end(), allowed);
}

// Number analysis takes a prefix off before it looks a number up.
void warn_of_dialling_prefix(const Value& value, std::string_view number) {
  const Exchange& exchange = value.reading().so_far.exchange;
  const auto starts_with = [number](const std::string& dialled) {
    return !dialled.empty() && number.starts_with(dialled);
  };
  if (starts_with(exchange.international_prefix)) {
    value.warn(fmt::format("{} starts with the international prefix; write \"+{}\"",
                           in_quotes(number), number.substr(exchange.international_prefix.size())));
  } else if (starts_with(exchange.national_prefix)) {
    value.warn(fmt::format("{} starts with the national prefix; write \"{}\"", in_quotes(number),
                           number.substr(exchange.national_prefix.size())));
  }
}

// "915550100-199" may be meant as a range, and "0711 5551000-0" is one number.
void warn_of_range(const Value& value, std::string_view number) {
  constexpr std::size_t whole_number = 7;
  const std::string& text = value.node().text;
  const std::size_t hyphen = text.find('-');
  if (hyphen != std::string::npos && hyphen == text.rfind('-') && hyphen >= whole_number &&
      text.find_first_not_of("0123456789") == hyphen) {
    value.warn(fmt::format("{} is read as the one number {}; a range has x for any digit",
                           in_quotes(text), number));
  }
}

std::string own_country(const Value& value) {
  return "+" + value.reading().so_far.exchange.country_code;
}

}  // namespace

Reader<std::string> digits(std::size_t least, std::size_t most) {
  return {[least, most](const Value& value) -> std::optional<std::string> {
    const std::string text = compact(value.node().text);
    if (!made_of(value, text, "", least, most)) {
      return refuse(value, fmt::format("{} to {} digits", least, most));
    }
    return text;
  }};
}

Reader<std::string> number_pattern() {
  return {[](const Value& value) -> std::optional<std::string> {
    std::string text = compact(value.node().text);
    if (text.starts_with('+')) {
      const std::string country = own_country(value);
      if (!text.starts_with(country)) {
        return refuse(value, fmt::format("a number of this country ({})", country));
      }
      text.erase(0, country.size());
    }
    if (!made_of(value, text, "x", 1, longest_number)) {
      return refuse(
          value, fmt::format("one number of 1 to {} digits, with x for any digit", longest_number));
    }
    warn_of_dialling_prefix(value, text);
    warn_of_range(value, text);
    return text;
  }};
}

Reader<std::string> prefix() {
  return {[](const Value& value) -> std::optional<std::string> {
    std::string text = compact(value.node().text);
    if (!made_of(value, text.substr(text.starts_with('+') ? 1 : 0), "", 0, longest_number)) {
      return refuse(value, "the first digits of a number, after \"+\" if it is international");
    }
    // This country's international form is a national call.
    const std::string country = own_country(value);
    if (text == country) {
      return refuse(value, "a national prefix, since calls to this country are national");
    }
    if (text.starts_with(country)) {
      text.erase(0, country.size());
    }
    warn_of_dialling_prefix(value, text);
    return text;
  }};
}

Reader<std::string> keypad_code() {
  return {[](const Value& value) -> std::optional<std::string> {
    const std::string text = compact(value.node().text);
    if (!made_of(value, text, "*#", 1, longest_keypad_code)) {
      return refuse(value, fmt::format("1 to {} keys: digits, * and #", longest_keypad_code));
    }
    return text;
  }};
}

}  // namespace isdnx::settings
