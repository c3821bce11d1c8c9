// Q.931 5.2, point to point.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Primary, OffersACall) {
  offer();
  EXPECT_EQ(sent(), "SETUP " + speech + "18 03 A1 83 81");
  user_sends(Type::call_proceeding, "18 03 A9 83 81");
  user_sends(Type::alerting);
  user_sends(Type::connect, "18 03 A1 83 81");
  EXPECT_EQ(sent(), "CONNECT ACKNOWLEDGE");
  EXPECT_EQ(heard(), "CALL PROCEEDING | 0 alerts | ALERTING | CONNECT");
  EXPECT_EQ(clock.running(), 0);
}

TEST_F(Primary, GivesUpAfterTheSecondSetup) {
  reach(State::call_present);
  wait(t303);
  wait(t303);
  EXPECT_EQ(sent(), "SETUP " + speech + "18 03 A1 83 81 | DISCONNECT 08 05 82 E6 33 30 33");
  EXPECT_EQ(heard(), "cleared 18");
}

TEST_F(Primary, TheFirstResponseMayChooseAnotherChannel) {
  reach(State::call_present);
  user_sends(Type::call_proceeding, "18 03 A9 83 87");
  EXPECT_EQ(heard(), "B7 | CALL PROCEEDING");
  EXPECT_EQ(channel(1), ChannelState::free);
  user_sends(Type::alerting, "18 03 A9 83 88");
  EXPECT_EQ(call().channel(), 7);
}

TEST_F(Primary, ReleasesAUserThatChoosesABusyChannel) {
  reach(State::active);
  reach(State::call_present);
  user_sends(Type::alerting, "18 03 A9 83 81");
  EXPECT_EQ(sent(), "RELEASE 08 02 82 86");
  EXPECT_EQ(heard(), "cleared 34");
}

TEST_F(Primary, AnExclusiveOfferFromTheTopCannotBeMoved) {
  Options options;
  options.hunt_downwards = true;
  options.exclusive_offers = true;
  interface.set_options(options);
  offer();
  user_sends(Type::call_proceeding, "18 03 A9 83 82");
  EXPECT_EQ(sent(), "SETUP " + speech + "18 03 A9 83 9F | RELEASE 08 02 82 86");
}

TEST_F(Primary, TheOfferedCallWinsACollision) {
  const Party& offered = reach(State::call_present);
  user_opens(Type::setup, speech + "18 03 A9 83 81");
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 AC");
  EXPECT_EQ(offered.call->channel(), 1);
}

TEST_F(Primary, EachDigitSentRestartsT304) {
  reach(State::overlap_receiving);
  elapse(19s);
  call().information(ElementList{}.add(ie::called_number, {.digits = Digits{"7"}}));
  elapse(19s);
  EXPECT_EQ(sent(), "INFORMATION 70 02 81 37");
  elapse(1s);
  EXPECT_EQ(heard(), "cleared 28");
}

TEST_F(Primary, AnOfferMayHaveItsOwnAlertingLimit) {
  offer({.alerting_limit = 7s});
  user_sends(Type::alerting);
  elapse(7s);
  EXPECT_EQ(heard(), "0 alerts | ALERTING | cleared 19");
}

TEST_F(Primary, UsesEveryChannelOnce) {
  ChannelSet used;
  for (int calls = 0; calls < 30; ++calls) {
    used.set(*offer().call->channel());
  }
  EXPECT_EQ(used, Access::e1().channels);
  EXPECT_EQ(interface.refusal(), CauseValue::no_channel_available);
  int listed = 0;
  interface.for_each_call([&](const Call& each) { listed += each.outgoing() ? 0 : 1; });
  EXPECT_EQ(listed, 30);
}

TEST_F(Basic, NoCallWaitsForChannelsThatAreBlocked) {
  interface.block(0b110);
  EXPECT_EQ(offer({.may_wait = true}).refusal, CauseValue::no_channel_available);
}

TEST_F(Primary, TheListenerMayClearFromWithinAnyNotice) {
  for (const std::string moment : {"B7", "0 alerts", "ALERTING"}) {
    reach(State::call_present);
    party->reaction = [&](const std::string& event) {
      if (event == moment) {
        call().release(cause_of(31));
      }
    };
    user_sends(Type::alerting, "18 03 A9 83 87");
    EXPECT_THAT(heard(), testing::EndsWith(moment));
    EXPECT_EQ(sent(), "RELEASE 08 02 82 9F");
    user_sends(Type::release_complete);
    EXPECT_TRUE(idle());
  }
}

}  // namespace
}  // namespace isdnx::q931
