#include "services/stimulus/keypad.hpp"

#include <gtest/gtest.h>

namespace isdnx::stimulus {
namespace {

using Action = Code::Action;
using store::Kind;

TEST(Keypad, ReadsEachServicesThreeProcedures) {
  for (const auto& [number, kind] : {std::pair<std::string, Kind>{"21", Kind::cfu},
                                     {"67", Kind::cfb},
                                     {"61", Kind::cfnr},
                                     {"53", Kind::hotline}}) {
    EXPECT_EQ(parse_code("*" + number + "*123#", false), (Code{Action::put, kind, Digits{"123"}}));
    EXPECT_EQ(parse_code("*" + number + "*123*4A#", false),
              (Code{Action::put, kind, Digits{"123"}, {0xA0, '4', 'A'}}));
    EXPECT_EQ(parse_code("*#" + number + "#", false), (Code{Action::verify, kind}));
    EXPECT_EQ(parse_code("#" + number + "#", false), (Code{Action::erase, kind}));
  }
}

TEST(Keypad, WaitsForTheFinalMarkExceptAfterTheHotlinesShortCodes) {
  for (const char* keys : {"*", "#", "*#", "*#21", "#21", "*21*123", "*53", "#5", "*99"}) {
    EXPECT_EQ(parse_code(keys, false), std::nullopt) << keys;
  }
  EXPECT_EQ(parse_code("*#53", false), (Code{Action::verify, Kind::hotline}));
  EXPECT_EQ(parse_code("#53", false), (Code{Action::erase, Kind::hotline}));
}

TEST(Keypad, KnowsTheServiceOfAMalformedCode) {
  for (const char* keys : {"*21#", "*21*1", "*21*1*#", "*21*1*2*3#", "*21*1#1", "#21", "#21*1#",
                           "*#21##", "*21*1*123456789012345678901#"}) {
    EXPECT_EQ(parse_code(keys, true), (Code{Action::malformed, Kind::cfu})) << keys;
  }
  for (const char* keys : {"", "21", "*", "##", "*99#", "*210*1#", "**21*1#"}) {
    EXPECT_EQ(parse_code(keys, true), Code{}) << keys;
  }
}

TEST(Keypad, Clause14_1_1_ACodeHasAtMost32Keys) {
  const std::string start = "*21*12345678901234567890*";
  EXPECT_EQ(parse_code(start + "123456#", false).value().action, Action::put);
  EXPECT_EQ(parse_code(start + "1234567#", false).value().action, Action::malformed);
  EXPECT_EQ(parse_code(start + "1234567", false).value().action, Action::malformed);
}

// Every way to go on with up to `depth` more pieces.
void expect_decisions_after(const std::string& start, int depth) {
  for (const char* piece : {"*", "#", "21", "53", "1234567890", "\xff"}) {
    const std::string keys = start + piece;
    const auto early = parse_code(keys, false);
    const auto last = parse_code(keys, true);
    ASSERT_TRUE(last.has_value() && (early ? early == last : keys.size() < most_keys)) << keys;
    if (depth > 1) {
      expect_decisions_after(keys, depth - 1);
    }
  }
}

TEST(Keypad, DecidesOnAnyKeysThatAreCompleteOrTooMany) { expect_decisions_after("", 7); }

}  // namespace
}  // namespace isdnx::stimulus
