// Q.931 5.3.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

const std::string charge = " 95 1A 02 C4 03";
ElementList with_charge() { return ElementList{}.add(ie::charged_units, 3); }

TEST_F(Primary, TheFirstAnswerRefusesWithReleaseComplete) {
  reach(State::call_initiated);
  call().disconnect(cause_of(1));
  EXPECT_EQ(party->heard.take(), "") << "a request must not call the listener back";
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 81");
  EXPECT_EQ(heard(), "no channel | gone");
  EXPECT_TRUE(idle());
}

TEST_F(Primary, AnAnnouncementKeepsTheChannelUntilItIsCutShort) {
  reach(State::call_initiated);
  call().disconnect(cause_of(1), with_tone());
  EXPECT_EQ(sent(), "CALL PROCEEDING 18 03 A9 83 81 | DISCONNECT 08 02 82 81 1E 02 82 88");
  EXPECT_EQ(call().channel(), 1);
  EXPECT_FALSE(call().disconnect(cause_of(16)));
  call().release(cause_of(16));
  EXPECT_EQ(sent(), "RELEASE 08 02 82 81");
}

TEST_F(Basic, TheChargeIsRepeatedOnT305AndT308) {
  reach(State::active);
  call().disconnect(cause_of(16), with_charge());
  wait(t305);
  wait(t308);
  const std::string elements = " 08 02 82 90" + charge;
  EXPECT_EQ(sent(), "DISCONNECT" + elements + " | RELEASE" + elements + " | RELEASE" + elements);
}

TEST_F(Basic, TheChargeIsSentOnlyOnceWhenTheUserResponds) {
  reach(State::active);
  call().disconnect(cause_of(16), with_charge());
  user_sends(Type::release);
  EXPECT_EQ(sent(), "DISCONNECT 08 02 82 90" + charge + " | RELEASE COMPLETE");
}

TEST_F(Basic, TheListenerAddsToWhicheverMessageAnswersTheUser) {
  reach(State::active).farewell = with_charge();
  user_sends(Type::release, "08 02 80 90");
  EXPECT_EQ(sent(), "RELEASE COMPLETE" + charge);
  reach(State::active).farewell = with_charge();
  user_sends(Type::disconnect, "08 02 80 90");
  wait(t308);
  EXPECT_EQ(sent(), "RELEASE" + charge + " | RELEASE" + charge);
}

TEST_F(Primary, TheCauseComesUpUnchangedWithItsMessage) {
  reach(State::active);
  user_sends(Type::disconnect, "08 03 81 D8 04 7E 02 04 'x'");
  EXPECT_EQ(party->cause,
            (Cause{CauseValue::incompatible_destination, Location::local_private, {0x04}}));
  EXPECT_EQ(party->elements, "08 03 81 D8 04 7E 02 04 78");
}

TEST_F(Primary, InformationAndFacilityPassAfterDisconnect) {
  reach(State::disconnect_indication);
  call().information(ElementList{}.add(ie::display, "OK"));
  call().facility(tei, with_facility());
  EXPECT_EQ(sent(), "INFORMATION 28 02 4F 4B | FACILITY " + facility_element);
}

TEST_F(Primary, AnUnansweredReleaseRestartsTheChannel) {
  reach(State::release_request);
  wait(t308);
  wait(t308);
  EXPECT_EQ(sent(), "RELEASE 08 02 82 90 | RESTART #0 18 03 A9 83 81 79 01 80");
  EXPECT_EQ(heard(), "no channel | gone");
  EXPECT_EQ(channel(1), ChannelState::restarting);
  user_sends_raw("08 02 80 00 4E 18 03 A9 83 81 79 01 80");
  EXPECT_TRUE(idle());
}

TEST_F(Bus, AnUnansweredReleaseFreesTheChannel) {
  reach(State::release_request);
  wait(t308);
  wait(t308);
  EXPECT_EQ(sent(), "64: RELEASE 08 02 82 90");
  EXPECT_TRUE(idle());
}

TEST_F(Bus, ShuttingDownEndsEverythingAtOnce) {
  Party& active = reach(State::active);
  user_opens(Type::registration, facility_element);
  reach(State::call_received);
  interface.handle_shutdown();
  EXPECT_EQ(active.heard.take(), "cleared 41 | no channel | gone");
  EXPECT_EQ(registration, nullptr);
  EXPECT_EQ(
      sent(),
      "64: RELEASE #1 08 02 82 A9 | 64: RELEASE 08 02 82 A9 | 64: RELEASE COMPLETE #2 08 02 82 A9");
  EXPECT_TRUE(idle());
}

}  // namespace
}  // namespace isdnx::q931
