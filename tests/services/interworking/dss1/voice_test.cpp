#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using VoicePath = Town;

TEST_F(VoicePath, HasDialToneFromSetupAcknowledgeToTheFirstDigit) {
  alice.dials("");
  EXPECT_THAT(alice.receives(), Is(setup_acknowledge, Has("1e 02 82 88")));
  EXPECT_EQ(alice.hears(), "dial tone");
  alice.sends(information, called("9"));
  EXPECT_EQ(alice.hears(), "nothing");
}

TEST_F(VoicePath, RingsThenIsThroughBothWaysFromTheAnswerUntilClearing) {
  alice.dials(carols);
  carol.alerts();
  EXPECT_THAT(alice.receives(alerting), Has("1e 02 82 88"));
  EXPECT_EQ(alice.hears(), "ringing tone");
  EXPECT_EQ(carol.hears(), "nothing");
  carol.answers();
  EXPECT_EQ(alice.hears(), "shop/1");
  EXPECT_EQ(carol.hears(), "office/1");
  carol.hangs_up();
  EXPECT_EQ(carol.hears(), "nothing");
  EXPECT_EQ(alice.hears(), "busy tone");
  alice.is_cleared();
  EXPECT_EQ(alice.hears(), "nothing");
}

TEST_F(VoicePath, IsThroughBackwardsOnlyWhenTheCalledSideAnnouncesInBandInformation) {
  alice.dials(carols);
  carol.receives();
  carol.sends(alerting, "1e 02 81 88");
  EXPECT_THAT(alice.receives(alerting), testing::AllOf(Has("1e 02 81 88"), Not(Has("82 88"))));
  EXPECT_EQ(alice.hears(), "shop/1");
  EXPECT_EQ(carol.hears(), "nothing");
}

TEST_F(VoicePath, HasBusyToneUnderT306) {
  alice.dials(carols);
  carol.receives();
  carol.sends(release_complete, "08 02 80 91");
  EXPECT_THAT(alice.receives(disconnect), Has("08 02 80 91 1e 02 82 88"));
  elapse(30s - 1ms);
  EXPECT_EQ(alice.hears(), "busy tone");
  elapse(1ms);
  EXPECT_THAT(alice.receives(), Is(release));
  EXPECT_EQ(alice.hears(), "nothing");
}

TEST_F(VoicePath, HasCongestionToneForAnUnallocatedNumber) {
  alice.dials("700");
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  EXPECT_THAT(alice.receives(), Is(disconnect, Because(1), Has("1e 02 82 88")));
  EXPECT_EQ(alice.hears(), "congestion tone");
}

TEST_F(VoicePath, OfADataCallHasNoTones) {
  alice.opens(setup, data_bearer);
  EXPECT_THAT(alice.receives(), Is(setup_acknowledge, Lacks(ie::progress)));
  alice.sends(information, called(carols));
  carol.alerts();
  EXPECT_THAT(alice.receives(alerting), Lacks(ie::progress));
  EXPECT_EQ(alice.hears(), "nothing");
  carol.hangs_up(21);
  EXPECT_THAT(alice.receives(), Is(disconnect, Lacks(ie::progress)));
}

}  // namespace
}  // namespace isdnx::test
