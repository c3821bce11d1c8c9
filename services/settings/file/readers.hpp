#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "services/settings/file/value.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {

// Turns a place in the file into a value, or reports why it cannot.
template <class Result>
struct Reader {
  std::function<std::optional<Result>(const Value&)> read;
  std::vector<std::string> keys;  // those that can come below it
};

// Without the spaces around it. `wanted` ends the sentence "this must be ...".
std::optional<std::string> read_scalar(const Value& value, std::string_view wanted);
std::nullopt_t refuse(const Value& value, std::string_view wanted);

Reader<bool> flag();
Reader<unsigned> whole(unsigned least, unsigned most);
// Seconds, up to a day, with fractions.
Reader<Duration> seconds(Duration least);
Reader<std::string> any_text();
// Printable ASCII, which is all that a display or a keypad element holds.
Reader<std::string> ia5_text(std::size_t least, std::size_t most);
// Made absolute: a relative one starts at the file's folder.
Reader<std::string> path();
Reader<std::string> ip_address();

// These take the spaces, hyphens and brackets that people write in numbers.
Reader<std::string> digits(std::size_t least, std::size_t most);
// A national number in which x is any digit. This country's international form is taken too.
Reader<std::string> number_pattern();
// Of national numbers, or after "+" of international ones.
Reader<std::string> prefix();
// Digits, * and #.
Reader<std::string> keypad_code();

template <class Meaning, std::size_t Count>
Reader<Meaning> word(const Word<Meaning> (&words)[Count]) {
  return {[&words](const Value& value) -> std::optional<Meaning> {
    const auto text = read_scalar(value, "one word");
    const auto meaning = text ? meaning_of(words, *text) : std::nullopt;
    if (text && !meaning) {
      value.error(in_quotes(*text) + " is not known; " + suggest(*text, spellings(words)));
    }
    return meaning;
  }};
}

// One item may stand without its brackets.
template <class Item>
Reader<std::vector<Item>> list(const Reader<Item>& item, std::size_t least = 0) {
  const auto read = [item, least](const Value& value) -> std::optional<std::vector<Item>> {
    const bool is_list = value.node().kind == Node::Kind::list;
    const std::size_t count = is_list ? value.node().children.size() : 1;
    if (count < least) {
      value.error("the list is empty");
      return std::nullopt;
    }
    std::vector<Item> items;
    items.reserve(count);
    for (std::size_t position = 0; position < count; ++position) {
      if (auto one = item.read(is_list ? value[position] : value)) {
        items.push_back(std::move(*one));
      }
    }
    return items.size() == count ? std::optional{std::move(items)} : std::nullopt;
  };
  return {read, item.keys};
}

// What `reader` reads, passed through `convert`.
template <class Result, class Read, class Convert>
Reader<Result> converted(const Reader<Read>& reader, Convert convert) {
  const auto read = [reader, convert](const Value& value) -> std::optional<Result> {
    const auto result = reader.read(value);
    return result ? std::optional<Result>{convert(*result)} : std::nullopt;
  };
  return {read, reader.keys};
}

Reader<BasicServices> basic_services();

}  // namespace isdnx::settings
