#include <gmock/gmock.h>

#include "stack/core/bearer.hpp"
#include "stack/core/cause.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx {
namespace {

using test::hex;

TEST(Bounded, RefusesWhatDoesNotFitAndKeepsWhatItHas) {
  Text<4> text{"abc"};
  EXPECT_FALSE(text.append("de"));
  EXPECT_EQ(text.view(), "abc");
  EXPECT_EQ(Text<4>::from("abcde"), std::nullopt);
}

TEST(Printable, LetsNoEscapeSequenceThrough) { EXPECT_EQ(printable("a\x1b[2J"), "a\\x1b[2J"); }

TEST(Cause, SkipsTheRecommendationOctet) {
  EXPECT_EQ(decode_cause(hex("02 80 91 aa")),
            (Cause{CauseValue::user_busy, Location::local_public, {0xAA}}));
  EXPECT_EQ(decode_cause(hex("02 80")), std::nullopt);
}

TEST(Cause, ReadsTheSameInTshark) {
  test::Bytes message = hex("08 01 01 45 08 02");
  const auto contents = encode({CauseValue::no_answer, Location::remote_public});
  message.insert(message.end(), contents.begin(), contents.end());
  EXPECT_THAT(test::tshark_fields(test::Protocol::q931, {message},
                                  {"q931.cause_value", "q931.cause_location"}),
              testing::ElementsAre("19\t4"));
}

TEST(Bearer, ChangesItsLawOnlyForVoice) {
  EXPECT_EQ(to_hex(Bearer::decode(hex("90 90 a3"))->with_law(Layer1Protocol::mulaw).contents()),
            "90 90 a2");
  EXPECT_EQ(to_hex(Bearer::decode(hex("88 90 a3"))->with_law(Layer1Protocol::mulaw).contents()),
            "88 90 a3");
}

TEST(Bearer, KnowsWhatOneChannelCarries) {
  EXPECT_TRUE(Bearer::decode(hex("88 90 21 8f"))->is_one_channel());
  EXPECT_FALSE(Bearer::decode(hex("88 98 86"))->is_one_channel());
  EXPECT_FALSE(Bearer::decode(hex("88 c0 c6 e6"))->is_one_channel());
  EXPECT_EQ(Bearer::decode(hex("80")), std::nullopt);
}

}  // namespace
}  // namespace isdnx
