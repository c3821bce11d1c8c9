#include "stack/rose/ber.hpp"

#include <algorithm>
#include <array>

namespace isdnx::rose {
namespace {

constexpr Octet long_form = 0x80;
constexpr Octet constructed_bit = 0x20;
constexpr Octet high_tag_number = 0x1F;

std::optional<Octet> take_octet(Octets& input) {
  if (input.empty()) {
    return std::nullopt;
  }
  const Octet first = input.front();
  input = input.subspan(1);
  return first;
}

// X.690 8.1.2.
std::optional<Tag> take_tag(Octets& input) {
  const auto first = take_octet(input);
  if (first && (*first & high_tag_number) == high_tag_number) {
    while ((take_octet(input).value_or(0) & long_form) != 0) {
    }
  }
  return first;
}

// X.690 8.1.3.4 and 8.1.3.5.
std::optional<Octets> take_definite(Octets& input, Octet first) {
  std::size_t length = first;
  if ((first & long_form) != 0) {
    length = 0;
    for (int count = first - long_form; count > 0; --count) {
      const auto next = take_octet(input);
      if (!next || length > input.size()) {
        return std::nullopt;
      }
      length = length << 8 | *next;
    }
  }
  if (length > input.size()) {
    return std::nullopt;
  }
  const Octets contents = input.first(length);
  input = input.subspan(length);
  return contents;
}

std::optional<Element> take_nested(Octets& input, int depth);

// X.690 8.1.3.6.
std::optional<Octets> take_indefinite(Octets& input, int depth) {
  const Octets start = input;
  while (input.size() < 2 || input[0] != 0 || input[1] != 0) {
    if (!take_nested(input, depth)) {
      return std::nullopt;
    }
  }
  const Octets contents = start.first(start.size() - input.size());
  input = input.subspan(2);
  return contents;
}

std::optional<Element> take_nested(Octets& input, int depth) {
  const auto identifier = take_tag(input);
  const auto length = take_octet(input);
  if (!identifier || !length) {
    return std::nullopt;
  }
  std::optional<Octets> contents;
  if (*length != long_form) {
    contents = take_definite(input, *length);
  } else if ((*identifier & constructed_bit) != 0 && depth < max_nesting) {
    contents = take_indefinite(input, depth + 1);
  }
  return contents ? std::optional{Element{*identifier, *contents}} : std::nullopt;
}

}  // namespace

std::optional<Element> take_element(Octets& input) { return take_nested(input, 0); }

Octets Reader::take(Tag expected) {
  const auto element = at(expected) ? take_element(rest_) : std::nullopt;
  require(element.has_value());
  return element ? element->contents : Octets{};
}

bool Reader::skip_null(Tag expected) {
  const bool present = at(expected);
  if (present) {
    require(take(expected).empty());
  }
  return present;
}

bool Reader::boolean(Tag expected) {
  const Octets contents = take(expected);
  require(contents.size() == 1);
  return *ok_ && contents[0] != 0;
}

std::int32_t Reader::integer(std::int32_t least, std::int32_t most, Tag expected) {
  const Octets contents = take(expected);
  require(!contents.empty() && contents.size() <= sizeof(std::int32_t));
  if (!*ok_) {
    return least;
  }
  std::int64_t value = contents[0] >= 0x80 ? -1 : 0;
  for (const Octet octet : contents) {
    value = value * 256 + octet;
  }
  require(value >= least && value <= most);
  return *ok_ ? static_cast<std::int32_t>(value) : least;
}

void Writer::string(Octets contents, Tag identifier) {
  nest(identifier, [&] { raw(contents); });
}

void Writer::boolean(bool value, Tag identifier) {
  string(std::array{static_cast<Octet>(value ? 0xFF : 0x00)}, identifier);
}

// X.690 8.3.2: two's complement in the fewest octets.
void Writer::integer(std::int32_t value, Tag identifier) {
  int shift = 0;
  while (value >> shift >= 0x80 || value >> shift < -0x80) {
    shift += 8;
  }
  nest(identifier, [&] {
    for (; shift >= 0; shift -= 8) {
      raw(std::array{static_cast<Octet>(value >> shift)});
    }
  });
}

std::size_t Writer::open(Tag identifier) {
  raw(std::array{identifier, Octet{0}});
  return output_.size();
}

void Writer::close(std::size_t start) {
  const auto length = static_cast<Octet>(output_.size() - start);
  const bool is_long = length >= long_form;
  if (is_long) {
    raw(std::array{length});
  }
  if (!fits_) {
    return;
  }
  output_[start - 1] = is_long ? long_form + 1 : length;
  if (is_long) {
    Octet* contents = &output_[start];
    std::rotate(contents, contents + length, contents + length + 1);
  }
}

}  // namespace isdnx::rose
