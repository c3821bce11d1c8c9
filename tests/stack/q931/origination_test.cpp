// Q.931 5.1.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Primary, ServesAnEnBlocCall) {
  user_opens(Type::setup, "A1" + speech + "18 03 A9 83 85 70 03 81 '12'");
  call().proceeding();
  call().progress(with_tone());
  call().alerting();
  call().connect(ElementList{}.add(ie::date_time, {26, 12, 21, 9, 30, {}}));
  user_sends(Type::connect_acknowledge);
  EXPECT_EQ(sent(),
            "CALL PROCEEDING 18 03 A9 83 85 | PROGRESS 1E 02 82 88 | ALERTING | CONNECT 29 05 1A "
            "0C 15 09 1E");
  EXPECT_EQ(interface.channels()[5].owner, &call());
  EXPECT_EQ(interface.busy_channels(), 1);
  user_sends(Type::disconnect, "08 02 80 90");
  user_sends(Type::release_complete);
  EXPECT_EQ(sent(), "RELEASE");
  EXPECT_EQ(heard(), "cleared 16 | no channel | gone");
  EXPECT_TRUE(idle());
}

TEST_F(Primary, EachDigitRestartsT302AndTheNumberCanBeCompletedAtItsExpiry) {
  reach(State::overlap_sending);
  party->reaction = [&](const std::string& event) {
    if (event == "T302") {
      call().proceeding();
    }
  };
  elapse(14s);
  user_sends(Type::information, "2C 01 '1'");
  elapse(14s);
  EXPECT_EQ(heard(), "INFORMATION");
  elapse(1s);
  EXPECT_EQ(heard(), "T302");
  EXPECT_EQ(sent(), "CALL PROCEEDING");
}

TEST_F(Primary, AnswersEachRequestForAChannel) {
  user_opens(Type::setup, speech + "18 03 A9 83 81");
  for (const auto& [request, answer] : std::vector<std::pair<std::string, std::string>>{
           {"18 03 A9 83 81", "RELEASE COMPLETE 08 02 82 AC"},
           {"18 03 A9 83 90", "RELEASE COMPLETE 08 02 82 D2"},
           {"18 03 A9 83 E3", "RELEASE COMPLETE 08 02 82 D2"},
           {"18 03 A1 83 81", "CALL PROCEEDING 18 03 A9 83 82"},
           {"18 03 A1 83 90", "CALL PROCEEDING 18 03 A9 83 83"},
           {"18 01 A3", "CALL PROCEEDING 18 03 A9 83 84"},
           {"", "CALL PROCEEDING 18 03 A9 83 85"},
           {"18 06 A9 93 00 02 00 00", "CALL PROCEEDING 18 03 A9 83 91"},
           {"18 06 A1 93 00 02 00 00", "CALL PROCEEDING 18 03 A9 83 86"},
           {"18 04 E9 80 83 9F", "CALL PROCEEDING 18 03 A9 83 9F"}}) {
    const Party* before = party;
    user_opens(Type::setup, speech + request);
    if (party != before) {
      call().proceeding();
    }
    EXPECT_EQ(sent(), answer) << request;
  }
}

TEST(T1, HasChannels1To23AndAMapThatStartsAt1) {
  Bench bench{Access::t1()};
  bench.user_opens(Type::setup, speech + "18 05 A9 93 00 80 00");
  bench.call().proceeding();
  EXPECT_EQ(bench.sent(), "CALL PROCEEDING 18 03 A9 83 90");
  bench.user_opens(Type::setup, speech + "18 03 A9 83 98");
  EXPECT_EQ(bench.sent(), "RELEASE COMPLETE 08 02 82 D2");
  EXPECT_EQ(bench.interface.free_channels(), 22);
}

TEST_F(Basic, RefusesAThirdCall) {
  reach(State::active);
  reach(State::active);
  user_opens(Type::setup, speech);
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 A2");
  EXPECT_EQ(offer().refusal, CauseValue::no_channel_available);
  EXPECT_EQ(interface.counters()[Counter::calls_without_channel], 2);
}

TEST_F(Primary, RefusesABearerOfSeveralChannels) {
  user_opens(Type::setup, "04 03 88 98 86");
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 C1");
  EXPECT_TRUE(idle());
}

TEST_F(Primary, RefusesACallThatNobodyAttendsTo) {
  attends = false;
  user_opens(Type::setup, speech);
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 A9");
  EXPECT_TRUE(idle());
}

TEST_F(Primary, RequestsThatDoNotFitTheStateSendNothing) {
  reach(State::call_initiated);
  EXPECT_FALSE(call().progress(with_tone()));
  EXPECT_FALSE(call().information({}));
  reach(State::active);
  EXPECT_FALSE(call().setup_acknowledge());
  EXPECT_FALSE(call().alerting());
  EXPECT_FALSE(call().notify({}));
  reach(State::call_received);
  EXPECT_FALSE(call().connect());
  EXPECT_FALSE(call().user_information(ElementList{}.add(ie::user_user, {4})));
  EXPECT_EQ(sent(), "");
}

TEST_F(Primary, PassesMessagesDuringACall) {
  reach(State::active);
  call().notify(ElementList{}.add(ie::notification, Notification::remote_hold));
  call().user_information(ElementList{}.add(ie::user_user, {4, 'a'}).add(ie::more_data));
  call().congestion_control(CongestionLevel::receiver_not_ready);
  call().information(ElementList{}.add(ie::charged_units, 0));
  EXPECT_EQ(sent(),
            "NOTIFY 27 01 F9 | USER INFORMATION A0 7E 02 04 61 | CONGESTION CONTROL BF 08 02 82 AB "
            "| INFORMATION 95 1A 02 C4 00");
}

TEST_F(Bus, TwoTerminalsMayUseTheSameCallReference) {
  const Party& first = reach(State::active);
  terminal_sends(65, Type::setup, speech);
  terminal_sends(65, Type::release_complete, "08 02 80 90");
  EXPECT_EQ(heard(), "cleared 16 | no channel | gone");
  EXPECT_EQ(first.call->state(), State::active);
}

TEST_F(Primary, ABlockedChannelKeepsItsCallAndTakesNoOther) {
  reach(State::active);
  interface.block(0b110);
  user_sends(Type::release_complete, "08 02 80 90");
  EXPECT_EQ(offer().call->channel(), 3);
  interface.unblock(only(2));
  EXPECT_EQ(offer().call->channel(), 2);
  EXPECT_TRUE(interface.channels()[1].blocked);
}

}  // namespace
}  // namespace isdnx::q931
