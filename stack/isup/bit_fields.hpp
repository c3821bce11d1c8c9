#pragma once

#include <cstdint>
#include <string_view>
#include <tuple>

#include "stack/isup/parameter_list.hpp"

namespace isdnx::isup {

// One field of a parameter of one or two octets. Bit 0 is Q.763's bit A, and bit 8 its bit I.
// `words` is what a trace says of a flag that is set, what it calls a number, or the names of an
// enumeration's values from 0 on, between bars.
template <class Owner, class Value>
struct Bits {
  Value Owner::*member;
  unsigned first;
  unsigned width;
  std::string_view words;

  constexpr unsigned mask() const { return ((1U << width) - 1) << first; }
};

template <class Owner, class Value>
Bits(Value Owner::*, unsigned, unsigned, const char*) -> Bits<Owner, Value>;

// A parameter made of bit fields lists them in `layout()`, and gets its codec and its description
// from that. Its `other_bits` keeps what is spare or national, so that it is passed on.
template <class T>
concept BitFields = requires {
  T::layout();
};

template <BitFields T, class Visitor>
constexpr void for_each_field(Visitor visit) {
  std::apply([&](const auto&... field) { (visit(field), ...); }, T::layout());
}

template <BitFields T>
OctetString<2> encode(const T& value) {
  unsigned word = value.other_bits;
  for_each_field<T>([&](const auto& field) {
    word |= static_cast<unsigned>(value.*field.member) << field.first & field.mask();
  });
  OctetString<2> contents{static_cast<Octet>(word), static_cast<Octet>(word >> 8U)};
  contents.truncate(T::length);
  return contents;
}

template <BitFields T>
bool decode(Octets contents, T& value) {
  if (contents.empty()) {
    return false;
  }
  // Blue Book equipment sends the redirection information without its second octet.
  unsigned word = contents[0] | (T::length > 1 && contents.size() > 1 ? contents[1] << 8U : 0U);
  for_each_field<T>([&]<class Value>(const Bits<T, Value>& field) {
    value.*field.member = static_cast<Value>((word & field.mask()) >> field.first);
    word &= ~field.mask();
  });
  value.other_bits = static_cast<std::uint16_t>(word);
  return true;
}

}  // namespace isdnx::isup
