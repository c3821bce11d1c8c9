#pragma once

#include <ostream>
#include <string_view>
#include <vector>

#include "stack/core/octets.hpp"

namespace isdnx {

// How GoogleTest shows these types.
template <std::size_t Capacity>
void PrintTo(const OctetString<Capacity>& octets, std::ostream* out) {
  *out << to_hex(octets);
}

template <std::size_t Capacity>
void PrintTo(const Text<Capacity>& text, std::ostream* out) {
  *out << '"' << printable(text) << '"';
}

}  // namespace isdnx

namespace isdnx::test {

using Bytes = std::vector<Octet>;

// hex("08 01 01 05 70 04 81 '123'"): pairs of digits, and IA5 text in single quotes.
Bytes hex(std::string_view text);

}  // namespace isdnx::test
