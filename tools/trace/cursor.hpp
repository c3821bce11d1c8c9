#pragma once

#include <cstdint>

#include "stack/core/octets.hpp"

namespace isdnx::trace {

// Reads a capture's fields in turn. Past the end it gives zeros and no octets, and remembers that.
class Cursor {
 public:
  explicit Cursor(Octets octets, bool high_first = true) : rest_{octets}, high_first_{high_first} {}

  Octets take(std::size_t size) {
    overran_ |= size > rest_.size();
    const Octets taken = rest_.first(std::min(size, rest_.size()));
    rest_ = rest_.subspan(taken.size());
    return taken;
  }

  // As `take`, and steps over the padding to a multiple of four, if it is there.
  Octets take_padded(std::size_t size) {
    const Octets taken = take(size);
    take(std::min(-size % 4, rest_.size()));
    return taken;
  }

  std::uint32_t number(std::size_t size) {
    const Octets octets = take(size);
    std::uint32_t value = 0;
    for (std::size_t index = 0; index < octets.size(); ++index) {
      value = value << 8U | octets[high_first_ ? index : octets.size() - 1 - index];
    }
    return value;
  }

  Octets rest() const { return rest_; }
  bool overran() const { return overran_; }

 private:
  Octets rest_;
  bool high_first_;
  bool overran_ = false;
};

}  // namespace isdnx::trace
