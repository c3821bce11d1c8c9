// Circuit supervision: the cases of Q.784 group 1.

#include "tests/stack/isup/far_end.hpp"

namespace isdnx::isup {
namespace {

using StartUp = FarEnd;

TEST_F(StartUp, ResetsEachRunAndUsesNoCircuitUntilItIsAcknowledged) {
  EXPECT_EQ(seize(), nullptr);
  user->on_resume();
  EXPECT_THAT(sent(), ElementsAre("GRS 1", "GRS 6"));
  EXPECT_EQ(last(), "17 01 01 03");
  EXPECT_EQ(seize(), nullptr);
  receive(6, "29 01 02 02 00");  // for another range
  receive(7, plain_iam);
  EXPECT_EQ(seize(), nullptr);
  receive(6, "29 01 02 03 02");
  EXPECT_TRUE(status_of(7).remote.maintenance);
  EXPECT_EQ(seize()->cic(), 9);
  EXPECT_THAT(told(), IsEmpty());
}

TEST_F(StartUp, AnswersThePeersGroupResetWhileAwaitingItsOwn) {
  user->on_resume();
  sent();
  receive(1, "17 01 01 08");
  EXPECT_EQ(last(), "29 01 03 08 00 00");
  EXPECT_EQ(status_of(1).state, CircuitState::group_resetting);
}

TEST_F(StartUp, SoonRepeatsAResetThatAPeerWhichStartedLaterHasMissed) {
  user->on_resume();
  receive(1, "17 01 01 08");
  receive(6, "29 01 02 03 00");
  sent();
  elapse(std::chrono::seconds{1});
  EXPECT_THAT(sent(), ElementsAre("GRS 1"));
}

TEST_F(StartUp, TellsThePeerOfBlocksMadeBeforeIt) {
  group.set_blocked({2, 2}, true);
  user->on_resume();
  receive(2, "15");
  sent();
  receive(1, "29 01 02 03 00");
  EXPECT_EQ(last(), "18 00 01 02 03 02");
}

struct Supervision : FarEnd {
  Supervision() { bring_up(); }
};

TEST_F(Supervision, AnswersAMessageForAnUnequippedCircuitWithUcicButNeverAnUcic) {
  receive(5, plain_iam);
  receive(5, "2e");
  receive(40, "17 01 01 03");
  EXPECT_THAT(sent(), ElementsAre("UCIC 5", "UCIC 40"));
}

TEST_F(Supervision, UcicTakesTheCircuitOutOfUseUntilItIsReset) {
  repeats = true;
  receive(seize()->cic(), "2e");
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "IAM 3"));
  EXPECT_EQ(status_of(1).trouble, "the peer does not have this circuit");
  group.reset({1, 1});
  receive(1, "10 00");
  EXPECT_EQ(status_of(1).trouble, "");
}

TEST_F(Supervision, RscEndsACallAndLiftsThePeersBlockButRepeatsOurs) {
  answered_call_in(2);
  receive(2, "13");
  group.set_blocked({2, 2}, true);
  receive(2, "15");
  sent();
  receive(2, "12");
  EXPECT_THAT(sent(), ElementsAre("BLO 2", "RLC 2"));
  EXPECT_THAT(told(), ElementsAre("released 41"));
  EXPECT_FALSE(status_of(2).remote.any());
}

TEST_F(Supervision, RscBeforeABackwardMessageMovesTheCallToAnotherCircuit) {
  repeats = true;
  receive(seize()->cic(), "12");
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "IAM 3", "RLC 1"));
}

TEST_F(Supervision, CrossingResetsBothComplete) {
  group.reset({3, 3});
  receive(3, "12");
  EXPECT_THAT(sent(), ElementsAre("RSC 3", "RLC 3"));
  EXPECT_EQ(status_of(3).state, CircuitState::resetting);
  receive(3, "10 00");
  EXPECT_EQ(status_of(3).state, CircuitState::idle);
}

TEST_F(Supervision, GrsEndsItsCallsOnlyAndGraNamesOurBlocks) {
  answered_call_in(2);
  answered_call_in(8);
  group.set_blocked({6, 7}, true);
  receive(1, "17 01 01 05");
  EXPECT_EQ(last(), "29 01 02 05 20");
  EXPECT_THAT(told(), ElementsAre("released 41"));
  EXPECT_EQ(status_of(8).state, CircuitState::answered);
}

TEST_F(Supervision, ARepeatAttemptAvoidsTheRangeThatIsBeingReset) {
  repeats = true;
  seize();
  receive(1, "17 01 01 03");
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "IAM 7", "GRA 1"));
}

TEST_F(Supervision, DiscardsGroupMessagesWithAWrongRangeOrStatus) {
  for (const char* octets : {"17 01 01 00", "17 01 01 20", "18 00 01 02 00 01", "18 00 01 01 03",
                             "18 02 01 02 03 0f", "18 00 01 06 27 ff ff ff ff ff"}) {
    receive(1, octets);
  }
  EXPECT_THAT(sent(), IsEmpty());
  EXPECT_THAT(log.warnings, testing::SizeIs(1));
}

TEST_F(Supervision, ABlockedCircuitIsNotSeizedButItsCallGoesOn) {
  answered_call_out();
  receive(1, "13");
  receive(3, "13");
  EXPECT_THAT(sent(), ElementsAre("BLA 1", "BLA 3"));
  EXPECT_THAT(told(), IsEmpty());
  EXPECT_EQ(seize()->cic(), 7);
  receive(3, "14");
  EXPECT_EQ(last(), "16");
  EXPECT_EQ(seize()->cic(), 3);
}

TEST_F(Supervision, BloAfterOurIamIsAcknowledgedThenReleasedThenRepeated) {
  repeats = true;
  receive(seize()->cic(), "13");
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "BLA 1", "REL 1", "IAM 3"));
}

TEST_F(Supervision, AnIamLiftsThePeersBlockAndIsRefusedByOursUnlessATestCall) {
  receive(2, "13");
  receive(2, plain_iam);
  EXPECT_FALSE(status_of(2).remote.any());
  group.set_blocked({4, 4}, true);
  receive(4, "15");
  sent();
  told();
  receive(4, plain_iam);
  EXPECT_THAT(sent(), ElementsAre("BLO 4"));
  EXPECT_THAT(told(), IsEmpty());
  receive(4, "01 00 2001 0d 00 0200 04 03 10 21 f3");
  EXPECT_THAT(told(), ElementsAre("call 123"));
}

TEST_F(Supervision, CorrectsAnAcknowledgementThatIsUntrue) {
  receive(2, "15");
  receive(3, "16");
  receive(1, "1a 00 01 02 06 48");
  EXPECT_THAT(sent(), ElementsAre("UBL 2", "CGU 1", "CGU 6"));
  EXPECT_EQ(last(), "19 00 01 02 03 02");
}

TEST_F(Supervision, GroupBlockingIsAcknowledgedForTheCircuitsThatExist) {
  answered_call_in(4);
  receive(3, "18 00 01 02 03 0e");
  EXPECT_EQ(last(), "1a 00 01 02 03 0a");
  EXPECT_THAT(told(), IsEmpty());
  receive(3, "19 01 01 02 03 0e");  // the other kind
  EXPECT_TRUE(status_of(6).remote.maintenance);
  receive(6, "14");
  EXPECT_FALSE(status_of(6).remote.any());
}

TEST_F(Supervision, HardwareBlockingEndsCallsWithoutARelease) {
  answered_call_in(4);
  receive(3, "18 01 01 02 01 02");
  receive(4, "14");
  EXPECT_THAT(sent(), ElementsAre("CGBA 3", "UBA 4"));
  EXPECT_THAT(told(), ElementsAre("released 41"));
  EXPECT_TRUE(status_of(4).remote.hardware);
}

TEST_F(Supervision, RepeatsGroupBlockingForTheCircuitsLeftUnacknowledged) {
  group.set_blocked({1, 3}, true);
  receive(1, "1a 00 01 02 03 03");
  elapse(15s);
  EXPECT_EQ(last(), "18 00 01 02 03 04");
}

TEST_F(Supervision, AFailedSpanIsBlockedAndUnblockedAsAGroup) {
  answered_call_out();
  group.set_failed({1, 4}, true);
  EXPECT_THAT(told(), ElementsAre("released 41"));
  EXPECT_EQ(last(), "18 01 01 02 03 0f");
  receive(1, "1a 01 01 02 03 0f");
  EXPECT_EQ(seize()->cic(), 7);
  group.set_failed({1, 4}, false);
  EXPECT_EQ(last(), "19 01 01 02 03 0f");
}

TEST_F(Supervision, ASpanThatFailedUnknownToThePeerIsResetWhenItReturns) {
  group.set_failed({1, 4}, true);
  user->on_pause();
  group.set_failed({1, 4}, false);
  sent();
  user->on_resume();
  EXPECT_THAT(sent(), ElementsAre("GRS 1"));
  receive(1, "29 01 02 03 00");
  elapse(1h);
  EXPECT_THAT(sent(), IsEmpty());
}

TEST_F(Supervision, CallsOutliveAPauseAndAReleaseIsRepeatedAfterIt) {
  answered_call_in(2);
  Circuit& other = answered_call_in(4);
  user->on_pause();
  EXPECT_EQ(seize(), nullptr);
  other.release(Cause{});
  sent();
  user->on_resume();
  EXPECT_THAT(sent(), ElementsAre("REL 4"));
  EXPECT_EQ(status_of(2).state, CircuitState::answered);
}

TEST_F(Supervision, TestsAnUnavailableUserPartUntilItAnswers) {
  user->on_status(mtp::PeerStatus::user_part_inaccessible);
  EXPECT_EQ(seize(), nullptr);
  elapse(5min);
  EXPECT_THAT(sent(), ElementsAre("UPT 1", "UPT 1"));
  receive(1, "35 00");
  receive(1, "34 00");
  EXPECT_THAT(sent(), ElementsAre("UPA 1"));
  EXPECT_NE(seize(), nullptr);
}

TEST_F(Supervision, AnswersAGroupQuery) {
  answered_call_in(4);
  receive(3, "13");
  receive(2, "2a 01 01 03");
  EXPECT_EQ(last(), "2b 02 03 01 03 04 0c 0e 04 03");
}

}  // namespace
}  // namespace isdnx::isup
