#pragma once

#include <cstdint>
#include <optional>

#include "stack/core/octets.hpp"

// The part of X.690 that Q.932 uses. Strings are primitive, and no tag above 30 has a meaning.
namespace isdnx::rose {

// The first identifier octet.
using Tag = Octet;

namespace tag {
inline constexpr Tag boolean = 0x01;
inline constexpr Tag integer = 0x02;
inline constexpr Tag octet_string = 0x04;
inline constexpr Tag null = 0x05;
inline constexpr Tag object_identifier = 0x06;
inline constexpr Tag enumerated = 0x0A;
inline constexpr Tag numeric_string = 0x12;
inline constexpr Tag sequence = 0x30;
inline constexpr Tag set = 0x31;

// Context-specific tags.
constexpr Tag primitive(int number) { return static_cast<Tag>(0x80 | number); }
constexpr Tag constructed(int number) { return static_cast<Tag>(0xA0 | number); }
}  // namespace tag

// How many indefinite lengths may be open at once. The deepest argument needs six.
inline constexpr int max_nesting = 10;

struct Element {
  Tag tag = 0;
  Octets contents;
};

// Removes the first element from `input`. Nothing, if its end cannot be found.
std::optional<Element> take_element(Octets& input);

// Reads elements in their expected order. The first mismatch clears `ok`, which the readers of
// nested elements share, and reading goes on with empty values: a caller checks once, at the end.
class Reader {
 public:
  Reader(Octets input, bool& ok) : rest_{input}, ok_{&ok} {}

  bool more() const { return *ok_ && !rest_.empty(); }
  bool at(Tag expected) const { return more() && rest_.front() == expected; }
  void require(bool condition) { *ok_ = *ok_ && condition; }

  Octets take(Tag expected);
  Reader enter(Tag expected) { return {take(expected), *ok_}; }
  // Takes a NULL if it comes next.
  bool skip_null(Tag expected = tag::null);
  bool boolean(Tag expected = tag::boolean);
  std::int32_t integer(std::int32_t least, std::int32_t most, Tag expected = tag::integer);

  template <class Enumeration>
  Enumeration enumerated(Enumeration last, Tag expected = tag::enumerated) {
    return static_cast<Enumeration>(integer(0, static_cast<std::int32_t>(last), expected));
  }

 private:
  Octets rest_;
  bool* ok_;
};

// As much as a Facility element can hold in a frame of 260 octets.
using Encoding = OctetString<253>;

// Appends elements with definite lengths.
class Writer {
 public:
  explicit Writer(Encoding& output) : output_{output} {}

  // False once something has found no room; the output is then of no use.
  bool fits() const { return fits_; }

  // An element that holds whatever `fill` writes.
  template <class Fill>
  void nest(Tag identifier, const Fill& fill) {
    const std::size_t start = open(identifier);
    fill();
    close(start);
  }

  void raw(Octets octets) { fits_ = fits_ && output_.append(octets); }
  void string(Octets contents, Tag identifier = tag::octet_string);
  void null(Tag identifier = tag::null) { string({}, identifier); }
  void boolean(bool value, Tag identifier = tag::boolean);
  void integer(std::int32_t value, Tag identifier = tag::integer);

  template <class Enumeration>
  void enumerated(Enumeration value, Tag identifier = tag::enumerated) {
    integer(static_cast<std::int32_t>(value), identifier);
  }

 private:
  std::size_t open(Tag identifier);
  void close(std::size_t start);

  Encoding& output_;
  bool fits_ = true;
};

}  // namespace isdnx::rose
