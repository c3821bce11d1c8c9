#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

struct Hunting : Town {
  static constexpr std::string_view daves = "915550400";

  Hunting() {
    with({.rest = R"(
[span.first]
type = "bri"
[span.second]
type = "t1"
[subscriber.dave]
spans = ["first", "second"]
numbers = ["915550400"])"});
  }
};

TEST_F(Hunting, TakesTheNextSpanWhenOneIsFullAndEndsWith34) {
  Terminal first{exchange, "first"};
  Terminal second{exchange, "second"};
  for (int call = 0; call < 25; ++call) {
    alice.dials(daves);
  }
  EXPECT_EQ(first.receives_all().size(), 2);
  EXPECT_EQ(second.receives_all().size(), 23);
  alice.receives_all();
  alice.dials(daves);
  EXPECT_THAT(alice.is_cleared(), Because(34));
}

TEST_F(Hunting, PassesOverASpanThatIsDown) {
  Terminal second{exchange, "second"};
  alice.dials(daves);
  EXPECT_THAT(second.receives(), Is(setup));
}

TEST_F(Hunting, AFullBasicAccessIsABusyUser) {
  Terminal first{exchange, "first"};
  alice.dials(daves);
  alice.dials(daves);
  alice.dials(daves);
  EXPECT_THAT(alice.is_cleared(), Because(17));
}

TEST_F(Hunting, SpeechToTheOtherLawSaysSoAndDataIsNeverTouched) {
  Terminal second{exchange, "second"};
  alice.dials(daves);
  EXPECT_THAT(second.receives(), Has("04 03 80 90 a2"));
  second.answers();
  EXPECT_EQ(second.channel().transfer, hal::Transfer::voice);

  alice.opens(setup, "04 03 88 90 a3" + called(daves));
  EXPECT_THAT(second.receives(), Has("04 03 88 90 a3"));
  second.answers();
  EXPECT_EQ(second.channel().transfer, hal::Transfer::transparent);
  EXPECT_EQ(alice.channel().transfer, hal::Transfer::transparent);
}

}  // namespace
}  // namespace isdnx::test
