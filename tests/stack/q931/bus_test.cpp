// Q.931 5.2 on a passive bus.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Bus, TheFirstToAnswerIsSelectedAndTheRestAreReleased) {
  offer();
  EXPECT_EQ(sent(), "all: SETUP " + speech + "18 01 89");
  terminal_sends(64, Type::alerting);
  terminal_sends(65, Type::alerting);
  terminal_sends(65, Type::connect);
  terminal_sends(66, Type::connect);
  EXPECT_EQ(sent(), "65: CONNECT ACKNOWLEDGE | 64: RELEASE 08 02 82 9A | 66: RELEASE 08 02 82 9A");
  EXPECT_EQ(heard(), "64 alerts | 64: ALERTING | 65 alerts | 65: CONNECT");
  terminal_sends(64, Type::release_complete);
  wait(t308);
  EXPECT_EQ(sent(), "66: RELEASE 08 02 82 9A");
  wait(t308);
  EXPECT_EQ(interface.references_in_use(), 1);
  EXPECT_EQ(call().tei(), 65);
  EXPECT_EQ(call().state(), State::active);
}

TEST_F(Bus, NobodyResponds) {
  reach(State::call_present);
  wait(t303);
  EXPECT_EQ(sent(), "all: SETUP " + speech + "18 01 89");
  wait(t303);
  EXPECT_EQ(sent(), "");
  EXPECT_EQ(heard(), "cleared 18 | no channel | gone");
  user_sends(Type::alerting);
  EXPECT_EQ(sent(), "64: RELEASE 08 05 82 E6 33 30 33");
  user_sends(Type::release_complete);
  elapse(1999ms);
  EXPECT_EQ(interface.references_in_use(), 1) << "T312 was started again with the second SETUP";
  elapse(1ms);
  EXPECT_TRUE(idle());
}

TEST_F(Bus, ABusyTerminalIsReportedAsBusyWhenT303RunsOut) {
  reach(State::call_present);
  terminal_sends(64, Type::release_complete, "08 02 80 D8");
  terminal_sends(65, Type::release_complete, "08 02 80 91 7E 02 04 'b' 55 00");
  terminal_sends(66, Type::release_complete, "08 02 80 95");
  EXPECT_EQ(heard(), "");
  wait(t303);
  EXPECT_EQ(sent(), "");
  EXPECT_EQ(heard(), "cleared 17 | no channel | gone");
  EXPECT_EQ(party->elements, "08 02 80 91 7E 02 04 62");
}

TEST_F(Bus, ARejectionAfterAlertingWaitsForT312AndOutranksBusy) {
  reach(State::call_received);
  terminal_sends(65, Type::release_complete, "08 02 80 91");
  user_sends(Type::release, "08 02 80 95");
  EXPECT_EQ(heard(), "64 left");
  wait(t312);
  EXPECT_EQ(heard(), "cleared 21 | no channel | gone");
  EXPECT_TRUE(idle());
}

TEST_F(Bus, AfterT312TheLastRefusalClearsAtOnce) {
  reach(State::call_received).farewell.add(ie::display, "A");
  wait(t312);
  user_sends(Type::disconnect, "08 02 80 95");
  EXPECT_EQ(heard(), "64 left | cleared 21 | no channel | gone");
  EXPECT_EQ(sent(), "64: RELEASE 28 01 41");
  user_sends(Type::release_complete);
  EXPECT_TRUE(idle());
}

TEST_F(Bus, RingingInVainIsNoAnswerThoughAnotherTerminalIsBusy) {
  reach(State::call_received);
  terminal_sends(65, Type::release_complete, "08 02 80 91");
  wait(t301);
  EXPECT_EQ(sent(), "64: RELEASE 08 05 82 E6 33 30 31");
  EXPECT_EQ(heard(), "cleared 19 | no channel | gone");
}

TEST_F(Bus, EveryOrderOfRepliesFreesTheChannel) {
  std::string order = "01234";
  do {
    SCOPED_TRACE(order);
    offer();
    for (const char step : order) {
      if (step == '4' && party->call != nullptr) {
        call().disconnect(cause_of(16));
      } else if (step != '4') {
        constexpr std::array replies{Type::alerting, Type::release_complete, Type::connect,
                                     Type::disconnect};
        terminal_sends(64 + (step - '0') % 3, replies.at(step - '0'),
                       step % 2 == 1 ? "08 02 80 91" : "");
      }
    }
    elapse(60s);
    ASSERT_TRUE(idle());
  } while (std::ranges::next_permutation(order).found);
}

TEST_F(Bus, RefusesAtOnceWhileT312HoldsEveryCallReference) {
  for (int calls = 0; calls < 127; ++calls) {
    ASSERT_TRUE(offer().call->disconnect(cause_of(16)));
    elapse(1ms);
  }
  EXPECT_EQ(offer().refusal, CauseValue::congestion);
  wait(t312);
  EXPECT_EQ(offer().call->reference().value, 1);
}

TEST_F(Bus, DigitsGoOnlyToTheTerminalsThatAskedForThem) {
  reach(State::overlap_receiving);
  terminal_sends(65, Type::setup_acknowledge);
  terminal_sends(66, Type::facility, facility_element);
  call().information(ElementList{}.add(ie::sending_complete));
  EXPECT_EQ(sent(), "64: INFORMATION A1 | 65: INFORMATION A1");
}

TEST_F(Bus, ATerminalThatDeflectsAtOnceIsAnsweredAndReleased) {
  reach(State::call_present);
  terminal_sends(70, Type::facility, facility_element);
  EXPECT_EQ(heard(), "70: FACILITY");
  call().facility(70, with_facility());
  call().disconnect(cause_of(31));
  EXPECT_EQ(sent(), "70: FACILITY " + facility_element + " | 70: RELEASE 08 02 82 9F");
}

TEST_F(Bus, ATerminalThatDemandsAnotherChannelIsReleasedAlone) {
  reach(State::call_received);
  terminal_sends(65, Type::alerting, "18 01 8A");
  EXPECT_EQ(sent(), "65: RELEASE 08 02 82 86");
  EXPECT_EQ(call().state(), State::call_received);
}

TEST_F(Bus, ATerminalInAnIncompatibleStateIsReleasedAlone) {
  reach(State::call_received);
  user_sends(Type::status, "08 02 80 E5 14 01 0A");
  EXPECT_EQ(sent(), "64: RELEASE 08 02 82 E5");
  EXPECT_EQ(heard(), "64 left");
}

TEST_F(Bus, ANinthTerminalIsTurnedAway) {
  reach(State::call_present);
  for (Tei terminal = 64; terminal <= 72; ++terminal) {
    terminal_sends(terminal, Type::alerting);
  }
  EXPECT_EQ(sent(), "72: RELEASE COMPLETE 08 02 82 AF");
}

}  // namespace
}  // namespace isdnx::q931
