#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/file/readers.hpp"

namespace isdnx::settings {

enum class Need : std::uint8_t { optional, required };

// A row of a key table: {"limit", &Diversion::limit, whole(1, 5)}. A key that is left out keeps the
// member's default.
template <class Section>
struct Key {
  template <class Member, class Result>
  Key(std::string_view key, Member Section::*member, const Reader<Result>& reader,
      Need needed = Need::optional)
      : name{key}, need{needed}, keys{reader.keys} {
    read = [member, reader](const Value& value, Section& section) {
      if (auto result = reader.read(value)) {
        section.*member = std::move(*result);
      }
    };
  }

  std::string_view name;
  Need need;
  std::vector<std::string> keys;
  std::function<void(const Value&, Section&)> read;
};

template <class Section>
using Keys = std::vector<Key<Section>>;

// Each reports what is wrong, and returns whether there is something to read.
bool check_table(const Value& value, const std::vector<std::string_view>& known);
bool check_key(const Value& table, std::string_view key, Need need);
bool check_name(const Value& value);

// "name", or "name.below" for each key below it.
void add_keys(std::vector<std::string>& all, std::string_view name,
              const std::vector<std::string>& below);

template <class Section>
void read_table(const Value& value, const Keys<Section>& keys, Section& section) {
  if (check_table(value, names(keys))) {
    for (const Key<Section>& key : keys) {
      if (check_key(value, key.name, key.need)) {
        key.read(value[key.name], section);
      }
    }
  }
}

// [section]
template <class Section>
Reader<Section> table(const Keys<Section>& keys) {
  Reader<Section> reader{[keys](const Value& value) {
    std::optional<Section> section{std::in_place};
    read_table(value, keys, *section);
    return section;
  }};
  for (const Key<Section>& key : keys) {
    add_keys(reader.keys, key.name, key.keys);
  }
  return reader;
}

// [section.NAME], any number of times.
template <class Section>
Reader<std::vector<Section>> named(const Keys<Section>& keys) {
  Reader<std::vector<Section>> reader{[keys](const Value& value) {
    std::optional<std::vector<Section>> all{std::in_place};
    if (value.node().kind != Node::Kind::table) {
      value.error("needs a name, in single brackets, as in [" + value.node().key + ".NAME]");
      return all;
    }
    all->resize(value.node().children.size());
    for (std::size_t position = 0; position < all->size(); ++position) {
      const Value one = value[position];
      (*all)[position].name = one.node().key;
      if (check_name(one)) {
        read_table(one, keys, (*all)[position]);
      }
    }
    return all;
  }};
  add_keys(reader.keys, "NAME", table(keys).keys);
  return reader;
}

}  // namespace isdnx::settings
