// Q.931 5.6.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Bus, ACallIsResumedByAnotherTerminalEvenAfterTheLineWasDown) {
  reach(State::active);
  user_sends(Type::suspend, "10 02 '42'");
  EXPECT_FALSE(call().information({}));
  user_sends(Type::information);
  EXPECT_EQ(sent(), "64: SUSPEND ACKNOWLEDGE | 64: RELEASE COMPLETE 08 02 82 D1");
  interface.handle_layer1(false);
  interface.handle_layer1(true);
  tei = 70;
  user_opens(Type::resume, "10 02 '42'");
  wait(t307);
  call().disconnect(cause_of(16));
  EXPECT_EQ(sent(), "70: RESUME ACKNOWLEDGE 18 01 89 | 70: DISCONNECT 08 02 82 90");
  EXPECT_EQ(heard(), "suspended | resumed");
}

TEST_F(Basic, EachRefusalHasItsCause) {
  user_opens(Type::resume);
  EXPECT_EQ(sent(), "RESUME REJECT 08 02 82 D5");
  const Party& suspended = reach(State::suspended);
  user_opens(Type::resume, "10 01 '1'");
  EXPECT_EQ(sent(), "RESUME REJECT 08 02 82 D3");
  reach(State::active);
  user_sends(Type::suspend);
  EXPECT_EQ(sent(), "SUSPEND REJECT 08 02 82 D4");
  call().hold();
  user_sends(Type::suspend, "10 01 '1'");
  EXPECT_EQ(sent(), "SUSPEND REJECT 08 02 82 9D");
  suspended.call->disconnect(cause_of(16), with_tone());
  user_opens(Type::resume);
  EXPECT_EQ(sent(), "RESUME REJECT 08 02 82 D6");
  EXPECT_EQ(channel(1), ChannelState::free);
}

TEST_F(Basic, AClearedCallIsForgottenWithT307) {
  reach(State::suspended).call->disconnect(cause_of(16));
  wait(t307);
  user_opens(Type::resume);
  EXPECT_EQ(sent(), "RESUME REJECT 08 02 82 D5");
  EXPECT_TRUE(idle());
}

TEST_F(Basic, ALongCallIdentityIsCutToEightOctets) {
  reach(State::active);
  user_sends(Type::suspend, "10 09 '12345678a'");
  user_opens(Type::resume, "10 09 '12345678b'");
  EXPECT_EQ(heard(), "suspended | resumed");
}

TEST_F(Primary, HasNoCallRearrangement) {
  reach(State::active);
  user_sends(Type::suspend);
  EXPECT_EQ(sent(), "SUSPEND REJECT 08 02 82 BF");
  EXPECT_EQ(call().state(), State::active);
}

}  // namespace
}  // namespace isdnx::q931
