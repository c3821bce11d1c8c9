// Q.931 5.5.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Primary, RestartOfSeveralChannelsEndsOnlyTheirCalls) {
  for (const std::string channels : {"18 04 A9 83 01 83", "18 06 A9 93 00 00 00 0A"}) {
    Party& first = reach(State::active);
    Party& second = reach(State::active);
    Party& third = reach(State::call_received);
    user_sends_raw("08 02 00 00 46" + channels + "79 01 80");
    EXPECT_EQ(sent(), "RESTART ACKNOWLEDGE #0 " + channels + " 79 01 80");
    EXPECT_EQ(first.heard.take(), "cleared 41 | no channel | gone");
    EXPECT_EQ(third.call, nullptr);
    turn_to(second);
    user_sends(Type::release_complete, "08 02 80 90");
    EXPECT_EQ(heard(), "cleared 16 | no channel | gone");
    EXPECT_TRUE(idle());
  }
}

TEST_F(Basic, RestartOfTheInterfaceEndsCallsWithoutAChannelToo) {
  reach(State::active).call->hold();
  reach(State::suspended);
  user_opens(Type::registration, facility_element);
  user_sends_raw("08 01 00 46 79 01 87");
  EXPECT_EQ(sent(), "RESTART ACKNOWLEDGE #0 79 01 87");
  EXPECT_TRUE(idle());
}

TEST_F(Bus, ATerminalRestartsOnlyItsOwnCalls) {
  const Party& other = reach(State::active);
  tei = 65;
  reach(State::active);
  user_sends_raw("08 01 00 46 79 01 86");
  EXPECT_EQ(sent(), "65: RESTART ACKNOWLEDGE #0 79 01 86");
  EXPECT_EQ(interface.channels()[1].owner, other.call);
  EXPECT_EQ(channel(2), ChannelState::free);
}

TEST_F(Primary, AFaultyMessageOnTheGlobalReferenceDrawsStatus) {
  for (const auto& [message, cause] : std::vector<std::pair<std::string, std::string>>{
           {"46", "08 03 82 E0 79"},
           {"46 79 01 83", "08 03 82 E4 79"},
           {"46 79 01 80", "08 03 82 E0 18"},
           {"46 18 01 A9 79 01 80", "08 03 82 E4 18"},
           {"46 18 03 A9 83 90 79 01 80", "08 02 82 D2"},
           {"05" + speech, "08 02 82 D1"}}) {
    user_sends_raw("08 02 00 00" + message);
    EXPECT_EQ(sent(), "STATUS #0 " + cause + " 14 01 00") << message;
  }
  user_sends_raw("08 02 00 00 7D 08 02 80 E5 14 01 3D");
  user_sends_raw("08 02 80 00 4E 79 01 87");
  EXPECT_EQ(sent(), "");
}

TEST_F(Primary, TheAcknowledgementWaitsUntilTheChannelsAreIdle) {
  idles_at_once = false;
  user_sends_raw("08 02 00 00 46 79 01 87");
  EXPECT_EQ(interface_heard.take(), "restart 1-15, 17-31");
  EXPECT_EQ(interface.free_channels(), 0);
  user_sends_raw("08 02 00 00 46 79 01 87");
  EXPECT_EQ(sent(), "STATUS #0 08 03 82 E5 46 14 01 3E");
  interface.complete_restart();
  EXPECT_EQ(sent(), "RESTART ACKNOWLEDGE #0 79 01 87");
  EXPECT_TRUE(idle());
}

TEST_F(Primary, ChannelsThatAreNotIdleWithinT317GoOutOfService) {
  idles_at_once = false;
  user_sends_raw("08 02 00 00 46 18 03 A9 83 82 79 01 80");
  wait(t317);
  interface.complete_restart();
  EXPECT_EQ(sent(), "");
  EXPECT_THAT(interface.channels()[2].reason, testing::HasSubstr("T317"));
}

TEST_F(Primary, TheOperatorRestartsChannelsOneRequestAfterAnother) {
  reach(State::active);
  interface.restart(0b110);
  EXPECT_EQ(sent(), "RESTART #0 18 04 A9 83 01 82 79 01 80");
  EXPECT_EQ(heard(), "cleared 41 | no channel | gone");
  interface.restart(only(9));
  user_sends_raw("08 02 80 00 4E 18 03 A9 83 81 79 01 80");
  EXPECT_EQ(sent(), "");
  EXPECT_EQ(channel(1), ChannelState::free);
  user_sends_raw("08 02 80 00 4E 18 03 A9 83 82 79 01 80");
  EXPECT_EQ(sent(), "RESTART #0 18 03 A9 83 89 79 01 80");
}

TEST_F(Bus, TheOperatorsRestartReleasesTheCalls) {
  reach(State::active);
  interface.restart(only(1));
  EXPECT_EQ(sent(), "64: RELEASE 08 02 82 A9");
  user_sends(Type::release_complete);
  EXPECT_TRUE(idle());
}

TEST_F(Primary, RestartsThatCrossBothSucceed) {
  interface.restart(ChannelSet{}.set());
  EXPECT_EQ(sent(), "RESTART #0 79 01 87");
  user_sends_raw("08 02 00 00 46 79 01 87");
  EXPECT_EQ(sent(), "RESTART ACKNOWLEDGE #0 79 01 87");
  reach(State::active);
  user_sends_raw("08 02 80 00 4E 79 01 87");
  EXPECT_EQ(channel(1), ChannelState::busy);
}

// B1's RESTART was never acknowledged.
struct OutOfService : Primary {
  OutOfService() {
    interface.restart(only(1));
    wait(t316);
    EXPECT_EQ(sent(), restart + " | " + restart);
    wait(t316);
  }

  const std::string restart = "RESTART #0 18 03 A9 83 81 79 01 80";
};

TEST_F(OutOfService, RaisesAnAlarmWithItsReason) {
  EXPECT_EQ(channel(1), ChannelState::out_of_service);
  EXPECT_THAT(interface.channels()[1].reason, testing::HasSubstr("T316"));
  EXPECT_THAT(log.warnings, testing::ElementsAre(testing::HasSubstr("B channel 1 out of service")));
  EXPECT_EQ(clock.running(), 0);
  EXPECT_EQ(offer().call->channel(), 2);
}

TEST_F(OutOfService, EndsWithALateAcknowledgement) {
  user_sends_raw("08 02 80 00 4E 18 03 A9 83 81 79 01 80");
  EXPECT_TRUE(idle());
}

TEST_F(OutOfService, EndsWithTheUsersOwnRestart) {
  user_sends_raw("08 02 00 00 46 79 01 87");
  EXPECT_TRUE(idle());
}

TEST_F(OutOfService, IsTriedAgainByTheOperatorAndOnANewLink) {
  interface.unblock(only(1));
  EXPECT_EQ(sent(), restart);
  wait(t316);
  wait(t316);
  sent();
  interface.handle_established(0);
  EXPECT_EQ(sent(), restart);
}

TEST(RestartAtStart, IsSentOnceAndHoldsUpNoCall) {
  Options options;
  options.restart_at_start = true;
  Bench bench{Access::e1(), options};
  EXPECT_EQ(bench.sent(), "");
  bench.elapse(std::chrono::seconds{1});
  EXPECT_EQ(bench.sent(), "RESTART #0 79 01 87");
  bench.reach(State::active);
  bench.user_sends_raw("08 02 80 00 4E 79 01 87");
  bench.wait(t316);
  EXPECT_EQ(bench.channel(1), ChannelState::busy);
  bench.interface.handle_established(0);
  EXPECT_EQ(bench.sent(), "STATUS ENQUIRY");
}

}  // namespace
}  // namespace isdnx::q931
