// Calls, dual seizure and unexpected messages: the cases of Q.784 groups 1.4, 1.5, 2, 3 and 6.

#include "stack/isup/numbers.hpp"
#include "tests/stack/isup/far_end.hpp"

namespace isdnx::isup {
namespace {

struct CircuitCall : FarEnd {
  CircuitCall() { bring_up(); }

  static constexpr std::string_view checked_iam = "01 04 2001 0a 00 0200 03 03 10 21";
};

TEST_F(CircuitCall, GoesOutAndIsReleasedByThePeer) {
  seize();
  for (const auto octets : {plain_acm, {"2c 01 00"}, {"09 00"}, plain_rel}) {
    receive(1, octets);
  }
  EXPECT_THAT(told(), ElementsAre("ACM", "CPG", "ANM", "released 16"));
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "RLC 1"));
  EXPECT_EQ(clock.running(), 0);
}

TEST_F(CircuitCall, TakesOurOwnCircuitsFirstAndTheLongestIdleOfThem) {
  seize();
  elapse(1s);
  receive(1, plain_rel);
  sent();
  while (seize() != nullptr) {
  }
  EXPECT_THAT(sent(),
              ElementsAre("IAM 3", "IAM 7", "IAM 9", "IAM 1", "IAM 8", "IAM 6", "IAM 4", "IAM 2"));
}

TEST_F(CircuitCall, AfterACollisionOfReleasesTheCircuitWaitsForItsRlc) {
  answered_call_in(2).release(Cause{});
  receive(2, plain_rel);
  EXPECT_THAT(sent(), ElementsAre("REL 2", "RLC 2"));
  EXPECT_EQ(status_of(2).state, CircuitState::releasing);
  receive(2, "10 00");
  EXPECT_EQ(status_of(2).state, CircuitState::idle);
}

TEST_F(CircuitCall, DualSeizureOfOurCircuitIsIgnored) {
  receive(seize()->cic(), plain_iam);
  receive(1, plain_acm);
  EXPECT_THAT(sent(), ElementsAre("IAM 1"));
  EXPECT_THAT(told(), ElementsAre("ACM"));
}

TEST_F(CircuitCall, DualSeizureOfThePeersCircuitBacksOffWithoutARelease) {
  repeats = true;
  for (const Cic cic : {1, 3, 7, 9}) {
    receive(cic, "13");
  }
  sent();
  receive(seize()->cic(), plain_iam);
  EXPECT_THAT(sent(), ElementsAre("IAM 8", "IAM 6"));
  EXPECT_THAT(told(), ElementsAre("repeat", "call 123"));
}

TEST_F(CircuitCall, IsLoopedAndHeldWithItsDigitsUntilContinuityPasses) {
  receive(2, checked_iam);
  receive(2, "02 0200 02 80 03");
  EXPECT_THAT(told(), ElementsAre("loop 2"));
  receive(2, "05 01");
  EXPECT_THAT(told(), ElementsAre("unloop 2", "call 123"));
}

TEST_F(CircuitCall, ACheckOnAPreviousCircuitNeedsNoLoop) {
  receive(2, "01 08 2001 0a 00 0200 03 03 10 21");
  EXPECT_THAT(told(), IsEmpty());
  receive(2, "05 01");
  EXPECT_THAT(told(), ElementsAre("call 12"));
}

TEST_F(CircuitCall, AFailedCheckIsRepeatedUntilThePeerReleases) {
  for (const auto octets : {checked_iam, {"05 00"}, {"11"}, {"05 00"}, {"11"}, plain_rel}) {
    receive(2, octets);
  }
  EXPECT_THAT(told(),
              ElementsAre("loop 2", "unloop 2", "loop 2", "unloop 2", "loop 2", "unloop 2"));
  EXPECT_THAT(sent(), ElementsAre("RLC 2"));
}

TEST_F(CircuitCall, AsksForAMissingCallingNumberIfSetTo) {
  group.request_calling_numbers(true);
  receive(2, plain_iam);
  EXPECT_EQ(last(), "03 01 00 00");
  EXPECT_THAT(told(), IsEmpty());
  receive(2, "04 0300 01 0a 03 03 13 19 00");
  EXPECT_EQ(find_number<CallingNumber>(delivered.parameters)->digits, Digits{"91"});
}

TEST_F(CircuitCall, AnswersAnInformationRequest) {
  receive(seize()->cic(), "03 0900 00");
  EXPECT_EQ(last(), "04 23 00 01 09 01 0a 0a 03 02 10 19 00");
}

TEST_F(CircuitCall, ALongMessageGoesInTwoSegmentsAndTwoAreJoined) {
  Message answer{MessageType::con, UserToUser{UserInformation{test::Bytes(129, 4)}}};
  answer.parameters.add(Parameter{Code{0xF0}, test::Bytes(150, 1)});
  receive(2, "01 00 2001 0a 00 0206 04 03 10 21 f3 08 01 04 00");
  EXPECT_THAT(told(), IsEmpty());
  receive(2, "38 01 20 02 04 41 00");
  EXPECT_TRUE(delivered.parameters.has(Code::user_information));
  offered->send(answer);
  EXPECT_THAT(sent(), ElementsAre("CON 2", "SGM 2"));
}

TEST_F(CircuitCall, OnAnIdleCircuitRelIsAnsweredRlcIgnoredAndTheRestReset) {
  receive(1, plain_rel);
  receive(2, "10 00");
  receive(3, "2f 0200 02 80 e1");
  receive(4, "09 00");
  EXPECT_THAT(sent(), ElementsAre("RLC 1", "RSC 4"));
}

TEST_F(CircuitCall, AnUnexpectedMessageBeforeABackwardOneResetsTheCircuit) {
  repeats = true;
  receive(seize()->cic(), "0d 00 00");
  EXPECT_THAT(sent(), ElementsAre("IAM 1", "IAM 3", "RSC 1"));
  receive(2, plain_iam);
  receive(2, plain_acm);
  EXPECT_THAT(sent(), ElementsAre("RSC 2"));
  EXPECT_THAT(told(), ElementsAre("repeat", "call 123", "released 41"));
}

TEST_F(CircuitCall, DuringACallAnUnexpectedMessageIsDiscardedButRlcReleases) {
  answered_call_out();
  receive(1, plain_acm);
  receive(1, plain_iam);
  receive(1, "0c 02");
  EXPECT_THAT(sent(), IsEmpty());
  receive(1, "10 00");
  EXPECT_THAT(sent(), ElementsAre("REL 1"));
  EXPECT_THAT(told(), ElementsAre("released 111"));
}

TEST_F(CircuitCall, ARelWithoutAReadableCauseStillReleases) {
  answered_call_out();
  receive(1, "0c 0200 01 80");
  EXPECT_THAT(told(), ElementsAre("released 31"));
}

}  // namespace
}  // namespace isdnx::isup
