#include "stack/rose/component.hpp"

#include <gmock/gmock.h>

#include "stack/rose/describe.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::rose {
namespace {

using testing::ElementsAre;

std::vector<std::string> lines_of(std::string_view text) {
  return describe_facility(test::hex(text));
}

TEST(Components, ComeInOrderAndABadOneDoesNotHideTheNext) {
  EXPECT_THAT(lines_of("91 a1 06 02 01 01 02 01 63  a1 06 02 01 02 02 01 03  a2 03 02 01 09"),
              ElementsAre("component 1: unrecognized operation (operation 99)",
                          "invoke 2 MCIDRequest", "result 9"));
}

TEST(Components, MayHaveIndefiniteLengths) {
  EXPECT_THAT(lines_of("91 a1 80 02 01 05 02 01 0d 30 80 30 80 a1 80 0a 01 02 12 03 '123'"
                       "00 00 00 00 01 01 00 00 00 00 00"),
              ElementsAre("invoke 5 CallDeflection: to 123, own number restricted"));
}

TEST(Components, MayLeaveOutDefaultsAndAddExtensions) {
  EXPECT_THAT(lines_of("91 a1 0d 02 01 01 02 01 0b 30 05 0a 01 01 05 00"),
              ElementsAre("invoke 1 InterrogationDiversion: CFB of all numbers for all services"));
  EXPECT_THAT(lines_of("91 a1 18 02 01 01 02 01 07 30 10 0a 01 02 0a 01 01 30 03 80 01 '7' 05 00"
                       "02 01 14"),
              ElementsAre("invoke 1 ActivationDiversion: CFNR of all numbers for speech to 7"));
  EXPECT_THAT(lines_of("91 a2 08 02 01 04 30 03 02 01 01"), ElementsAre("result 4"));
}

TEST(Components, GlobalValuesAreRead) {
  EXPECT_THAT(lines_of("91 a1 0b 02 01 01 06 06 04 00 82 67 01 02"),
              ElementsAre("component 1: unrecognized operation (operation {0 4 0 359 1 2})"));
  EXPECT_THAT(lines_of("91 a3 0b 02 01 01 06 06 04 00 82 67 01 14"),
              ElementsAre("error 1: unknown error"));
}

TEST(Components, OfAForeignProfileAreIgnored) {
  for (const auto* text : {"9f aa 06 80 01 00 82 01 00 a1 06 02 01 01 02 01 03",
                           "91 aa 06 80 01 00 82 01 00 a1 06 02 01 01 02 01 03",
                           "91 8b 01 00 a1 06 02 01 01 02 01 03", "92 a1 06 02 01 01 02 01 03"}) {
    EXPECT_FALSE(ComponentReader{test::hex(text)}.next()) << text;
    EXPECT_THAT(lines_of(text), ElementsAre(testing::StartsWith("another protocol profile")));
  }
  EXPECT_THAT(lines_of(""), ElementsAre("no component"));
}

TEST(Components, EachFaultHasItsProblem) {
  const std::pair<const char*, std::optional<Reject>> cases[] = {
      {"91 a7 03 02 01 01", Reject{{}, Problem::unrecognized_component}},
      {"91 a1 09 02 01 01", Reject{{}, Problem::badly_structured_component}},
      {"91 a1 06 02 01 01 02 05 03", Reject{1, Problem::badly_structured_component}},
      {"91 a1 03 02 01 01", Reject{1, Problem::mistyped_component}},
      {"91 a1 06 04 01 01 02 01 03", Reject{{}, Problem::mistyped_component}},
      {"91 a1 08 02 03 01 00 00 02 01 03", Reject{{}, Problem::mistyped_component}},
      {"91 a1 09 02 01 01 80 01 07 02 01 03", Reject{1, Problem::unrecognized_linked_id}},
      {"91 a1 06 02 01 01 02 01 0d", Reject{1, Problem::mistyped_argument}},
      {"91 a1 09 02 01 01 02 01 1e 0a 01 03", Reject{1, Problem::mistyped_argument}},
      {"91 a1 0b 02 01 01 02 01 02 30 03 82 01 ff", Reject{1, Problem::mistyped_argument}},
      {"91 a1 0b 02 01 01 02 01 02 30 03 02 01 05", Reject{1, Problem::mistyped_argument}},
      {"91 a2 00", Reject{{}, Problem::mistyped_component}},
      {"91 a2 0b 02 01 01 30 06 02 01 01 02 01 00", Reject{1, Problem::mistyped_result}},
      {"91 a3 03 02 01 01", Reject{1, Problem::mistyped_component}},
      {"91 a4 03 02 01 01", std::nullopt},
      {"91 a4 09 05 00", std::nullopt},
  };
  for (const auto& [text, answer] : cases) {
    const auto contents = test::hex(text);
    ComponentReader components{contents};
    const auto component = components.next();
    ASSERT_TRUE(component && std::holds_alternative<Faulty>(*component)) << text;
    EXPECT_EQ(std::get<Faulty>(*component).answer, answer) << text;
    EXPECT_FALSE(components.next()) << text;
  }
}

TEST(Components, OneThatDoesNotFitIsNotEncoded) {
  ServedUserNumbers list;
  list.numbers.assign(14, Number{Digits{"915550100"}});
  EXPECT_FALSE(encode(Result{1, list}).empty());
  list.numbers.push_back(list.numbers.front());
  EXPECT_TRUE(encode(Result{1, list}).empty());
}

}  // namespace
}  // namespace isdnx::rose
