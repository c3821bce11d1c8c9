// Q.932 6.2, EN 300 196-1 10.1 and ITE-CD-005 9.1.1.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Bus, HoldAndRetrieveByMessage) {
  reach(State::active);
  user_sends(Type::hold);
  EXPECT_EQ(call().hold_state(), HoldState::hold_request);
  EXPECT_EQ(call().hold(), std::nullopt);
  EXPECT_EQ(heard(), "64: HOLD | no channel");
  EXPECT_EQ(channel(1), ChannelState::reserved);
  user_sends(Type::hold);
  user_sends(Type::retrieve, "18 01 8A");
  EXPECT_EQ(call().retrieve(), std::nullopt);
  EXPECT_EQ(
      sent(),
      "64: HOLD ACKNOWLEDGE | 64: HOLD REJECT 08 02 82 E5 | 64: RETRIEVE ACKNOWLEDGE 18 01 8A");
  EXPECT_EQ(heard(), "64: RETRIEVE | B2");
  EXPECT_EQ(channel(1), ChannelState::free);
}

TEST_F(Basic, TheUpperLayerMayRefuse) {
  reach(State::active);
  EXPECT_FALSE(call().refuse(cause_of(50)));
  user_sends(Type::hold);
  call().refuse(cause_of(50));
  EXPECT_EQ(call().hold_state(), HoldState::idle);
  call().hold();
  user_sends(Type::retrieve);
  call().refuse(cause_of(29));
  EXPECT_EQ(call().hold_state(), HoldState::held);
  EXPECT_EQ(sent(), "HOLD REJECT 08 02 82 B2 | RETRIEVE REJECT 08 02 82 9D");
}

TEST_F(Basic, AfterAKeypadRetrieveInformationNamesTheChannelOnce) {
  reach(State::active);
  EXPECT_EQ(call().retrieve(), CauseValue::message_wrong_in_state);
  call().hold();
  call().information({});
  call().retrieve();
  call().information({});
  call().information({});
  EXPECT_EQ(sent(), "INFORMATION | INFORMATION 18 01 89 | INFORMATION");
}

TEST_F(Bus, AReservedChannelServesOnlyItsTerminalAndComesBackToIt) {
  const Party& held = reach(State::active);
  call().hold();
  tei = 65;
  reach(State::active);
  user_opens(Type::setup, speech);
  EXPECT_EQ(sent(), "65: RELEASE COMPLETE 08 02 82 A2");
  tei = 64;
  const Party& enquiry = reach(State::active);
  EXPECT_EQ(call().channel(), 1);
  turn_to(held);
  user_sends(Type::retrieve);
  EXPECT_EQ(call().retrieve(), CauseValue::no_channel_available);
  EXPECT_EQ(sent(), "64: RETRIEVE REJECT 08 02 82 A2");
  turn_to(enquiry);
  user_sends(Type::release_complete, "08 02 80 90");
  EXPECT_EQ(channel(1), ChannelState::reserved);
  turn_to(held);
  user_sends(Type::release_complete, "08 02 80 90");
  EXPECT_EQ(channel(1), ChannelState::free);
}

TEST_F(Primary, HoldReservesNothing) {
  reach(State::active);
  call().hold();
  EXPECT_EQ(interface.free_channels(), 30);
}

// Terminals 64 and 65 have B1 and B2, and both alert for a waiting call.
struct Waiting : Bus {
  Waiting() {
    first = &reach(State::active);
    tei = 65;
    second = &reach(State::active);
    offer({.may_wait = true, .alerting_limit = 60s});
    EXPECT_EQ(sent(), "all: SETUP " + speech + "18 01 80");
    terminal_sends(66, Type::release_complete, "08 02 80 A2");
    terminal_sends(64, Type::alerting);
    terminal_sends(65, Type::alerting);
    EXPECT_EQ(heard(), "64 alerts | 64: ALERTING | 65 alerts");
  }

  Party* first;
  Party* second;
};

TEST_F(Waiting, IsAcceptedByReleasing) {
  user_sends_raw("08 01 02 5A 08 02 80 90");
  user_sends(Type::connect);
  EXPECT_EQ(sent(), "65: CONNECT ACKNOWLEDGE 18 01 8A | 64: RELEASE 08 02 82 9A");
  EXPECT_EQ(heard(), "B2 | 65: CONNECT");
}

TEST_F(Waiting, IsAcceptedByHoldingAndOnlyByTheTerminalThatHolds) {
  first->call->hold();
  terminal_sends(65, Type::connect);
  terminal_sends(64, Type::connect);
  EXPECT_EQ(sent(), "65: RELEASE 08 02 82 A2 | 64: CONNECT ACKNOWLEDGE 18 01 89");
}

TEST_F(Waiting, IsRejectedByOneAndIgnoredByTheOther) {
  user_sends(Type::release, "08 02 80 95");
  elapse(60s);
  EXPECT_EQ(sent(), "65: RELEASE COMPLETE | 64: RELEASE 08 05 82 E6 33 30 31");
  EXPECT_EQ(heard(), "65 left | cleared 21 | gone");
}

TEST_F(Bus, ConnectMayNameTheReservedChannelInPlaceOfTheOfferedOne) {
  const Party& earlier = reach(State::active);
  reach(State::call_received);
  earlier.call->hold();
  user_sends(Type::connect, "18 01 89");
  EXPECT_EQ(sent(), "64: CONNECT ACKNOWLEDGE 18 01 89");
  EXPECT_EQ(heard(), "B1 | 64: CONNECT");
  EXPECT_EQ(channel(2), ChannelState::free);
}

}  // namespace
}  // namespace isdnx::q931
