#pragma once

#include <string>

#include "stack/rose/ber.hpp"

// SET OF and SEQUENCE OF, in a static_vector.
namespace isdnx::rose {

// Fills `list` from what is left in `in`, calling `read_item(in, item)` for each.
template <class List, class ReadItem>
void read_list(Reader in, List& list, const ReadItem& read_item) {
  while (in.more() && list.size() < list.capacity()) {
    read_item(in, list.emplace_back());
  }
  in.require(!in.more());
}

template <class List, class Words>
std::string list_words(const List& list, const Words& item_words) {
  std::string text;
  for (const auto& item : list) {
    text += (text.empty() ? "" : "; ") + item_words(item);
  }
  return list.empty() ? "none" : text;
}

}  // namespace isdnx::rose
