// Q.931 5.8.8 to 5.8.11.
#include "stack/q931/call/states.hpp"
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Primary, AnEnquiryIsSentTwiceAndThenTheCallIsCleared) {
  reach(State::active);
  EXPECT_TRUE(call().status_enquiry());
  EXPECT_FALSE(call().status_enquiry());
  user_sends(Type::status, "08 02 80 E3 14 01 0A");  // not an answer
  wait(t322);
  wait(t322);
  EXPECT_EQ(sent(), "STATUS ENQUIRY | STATUS ENQUIRY | RELEASE 08 02 82 A9");
  EXPECT_EQ(heard(), "cleared 41");
}

TEST_F(Primary, JudgesTheStateThatTheUserReports) {
  for (const auto& [ours, asked, theirs, compatible] :
       std::vector<std::tuple<State, bool, std::string, bool>>{
           {State::active, true, "0A", true},
           {State::active, false, "03", true},  // CONNECT is on its way
           {State::active, true, "03", false},
           {State::active, false, "07", false},
           {State::active, false, "0B", false},
           {State::outgoing_call_proceeding, false, "0A", false},
           {State::call_present, false, "09", true},
           {State::call_received, true, "08", false},
           {State::call_received, false, "0A", false},
           {State::disconnect_indication, false, "0A", true},
           {State::release_request, false, "0A", true}}) {
    reach(ours);
    if (asked) {
      call().status_enquiry();
      sent();
    }
    user_sends(Type::status, "08 02 80 9E 14 01 " + theirs);
    EXPECT_EQ(sent(), compatible ? "" : "RELEASE 08 02 82 E5") << name_of(ours) << " " << theirs;
    user_sends(Type::release_complete);
  }
}

TEST_F(Primary, ALinkResetClearsOnlyCallsThatAreBeingDialled) {
  reach(State::active);
  reach(State::disconnect_indication);
  reach(State::overlap_sending);
  interface.handle_established(0);
  EXPECT_EQ(sent(), "STATUS ENQUIRY #1 | DISCONNECT 08 02 82 A9");
  EXPECT_EQ(heard(), "cleared 41");
}

TEST(LineCut, EveryChannelComesBackInEveryState) {
  for (const Access& access : {Access::e1(), Access::basic(), Access::basic_bus()}) {
    for (Octet value = 1; value <= 25; ++value) {
      const auto state = static_cast<State>(value);
      if (!states::all.contains(state)) {
        continue;
      }
      SCOPED_TRACE(name_of(state));
      Bench bench{access};
      bench.reach(state);
      bench.interface.handle_layer1(false);
      bench.interface.handle_released(bench.tei);
      EXPECT_EQ(bench.interface.busy_channels(), state == State::active ? 1 : 0);
      EXPECT_EQ(bench.interface.refusal(), CauseValue::destination_out_of_order);
      bench.wait(t309);
      EXPECT_EQ(bench.heard(), states::clearing.contains(state) ? "no channel | gone"
                                                                : "cleared 27 | no channel | gone");
      EXPECT_TRUE(bench.idle());
    }
  }
}

TEST_F(Primary, ALinkThatReturnsWithinT309KeepsItsActiveCalls) {
  reach(State::active);
  interface.handle_released(0);
  EXPECT_EQ(sent(), "establish 0");
  EXPECT_EQ(interface.refusal(), CauseValue::destination_out_of_order);
  interface.handle_released(0);
  EXPECT_EQ(sent(), "");
  elapse(1s);
  interface.handle_established(0);
  EXPECT_EQ(sent(), "establish 0 | STATUS ENQUIRY");
  user_sends(Type::status, "08 02 80 9E 14 01 0A");
  elapse(1h);
  EXPECT_EQ(heard(), "");
  EXPECT_EQ(interface.refusal(), std::nullopt);
}

TEST_F(Primary, T309IsNotRestartedByFurtherFailures) {
  reach(State::active);
  interface.handle_released(0);
  elapse(environment.durations[t309] - 1ms);
  interface.handle_released(0);
  EXPECT_EQ(heard(), "");
  elapse(1ms);
  EXPECT_EQ(heard(), "cleared 27 | no channel | gone");
}

TEST_F(Primary, TheFarPartyHangsUpWhileTheLineIsOut) {
  reach(State::active);
  interface.handle_layer1(false);
  call().disconnect(cause_of(16));
  interface.handle_layer1(true);
  interface.handle_established(0);
  EXPECT_EQ(sent(), "establish 0 | DISCONNECT 08 02 82 90");
  user_sends(Type::release);
  reach(State::active);
  interface.handle_layer1(false);
  call().disconnect(cause_of(16));
  wait(t309);
  EXPECT_TRUE(idle());
}

TEST_F(Basic, IsOfferedCallsWhileItsLinkIsReleased) {
  interface.handle_released(0);
  offer();
  interface.handle_established(0);
  EXPECT_EQ(sent(), "SETUP " + speech + "18 01 81");
}

TEST_F(Bus, ALostTerminalTakesOnlyItsOwnPart) {
  Party& own = reach(State::active);
  reach(State::call_received);
  terminal_sends(65, Type::alerting);
  interface.handle_tei_removed(64);
  EXPECT_EQ(heard(), "65 alerts | 64 left");
  EXPECT_EQ(own.heard.take(), "cleared 27 | no channel | gone");
  terminal_sends(65, Type::connect);
  EXPECT_EQ(sent(), "65: CONNECT ACKNOWLEDGE");
}

}  // namespace
}  // namespace isdnx::q931
