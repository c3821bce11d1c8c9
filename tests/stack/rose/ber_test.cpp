#include "stack/rose/ber.hpp"

#include <gtest/gtest.h>

#include <cstdint>

#include "tests/support/hex.hpp"

namespace isdnx::rose {
namespace {

using test::hex;

std::optional<std::string> first_contents(const test::Bytes& bytes) {
  Octets input{bytes};
  const auto element = take_element(input);
  return element ? std::optional{to_hex(element->contents)} : std::nullopt;
}

TEST(Ber, ReadsEveryFormOfLength) {
  EXPECT_EQ(first_contents(hex("30 03 02 01 07 ff")), "02 01 07");
  EXPECT_EQ(first_contents(hex("30 81 03 02 01 07")), "02 01 07");
  EXPECT_EQ(first_contents(hex("30 83 00 00 03 02 01 07")), "02 01 07");
  EXPECT_EQ(first_contents(hex("30 80 04 02 00 00 00 00 ff")), "04 02 00 00");
  EXPECT_EQ(first_contents(hex("bf 87 68 02 05 00")), "05 00");
}

TEST(Ber, RefusesAnElementWithoutAnEnd) {
  for (const auto* text : {"", "30", "30 02 00", "30 82 01", "30 80 05 00", "30 80 05 00 00",
                           "04 80 00 00", "1f 81", "30 89 01 00 00 00 00 00 00 00 00"}) {
    EXPECT_EQ(first_contents(hex(text)), std::nullopt) << text;
  }
}

TEST(Ber, LimitsNesting) {
  std::string nested;
  for (int depth = 0; depth < max_nesting; ++depth) {
    nested.insert(0, "30 80 ").append(" 00 00");
  }
  EXPECT_TRUE(first_contents(hex(nested)));
  EXPECT_FALSE(first_contents(hex("30 80 " + nested + " 00 00")));
}

TEST(Ber, IntegersTakeTheFewestOctets) {
  const std::pair<std::int32_t, const char*> cases[] = {
      {0, "02 01 00"},    {127, "02 01 7f"},     {128, "02 02 00 80"},
      {-128, "02 01 80"}, {-129, "02 02 ff 7f"}, {INT32_MIN, "02 04 80 00 00 00"}};
  for (const auto& [value, text] : cases) {
    Encoding encoding;
    Writer{encoding}.integer(value);
    EXPECT_EQ(to_hex(encoding), text);
    bool ok = true;
    EXPECT_EQ(Reader(encoding, ok).integer(INT32_MIN, INT32_MAX), value);
    EXPECT_TRUE(ok);
  }
}

TEST(Ber, WritesTheLongFormFrom128Octets) {
  Encoding encoding;
  Writer out{encoding};
  out.nest(tag::sequence, [&] { out.string(test::Bytes(127, 0x55)); });
  EXPECT_TRUE(to_hex(encoding).starts_with("30 81 81 04 7f 55"));
  EXPECT_EQ(encoding.size(), 132U);
}

TEST(Ber, AMismatchInsideFailsTheWhole) {
  const auto bytes = hex("30 03 02 01 09 05 00");
  bool ok = true;
  Reader in{bytes, ok};
  in.enter(tag::sequence).integer(0, 8);
  EXPECT_FALSE(ok);
  EXPECT_FALSE(in.more());
}

}  // namespace
}  // namespace isdnx::rose
