#pragma once

#include <string_view>

#include "stack/q931/codec/message.hpp"

namespace isdnx::q931 {

// What is known of an element, whichever message it is in.
struct ElementKind {
  ElementId id;
  std::string_view name;
  bool (*readable)(const RawElement& element);
  Octet most;  // how many of them count in one message (Q.931 5.8.5.2)
  // For access information, which the network only carries: the longest contents (5.8.7.2).
  std::size_t longest_carried = 0;
};

// Null for an element that is not recognised.
const ElementKind* kind_of(ElementId id);

}  // namespace isdnx::q931
