// The timers of Q.764 annex A: the cases of Q.784 group 5.2.

#include "tests/stack/isup/far_end.hpp"

namespace isdnx::isup {
namespace {

struct Expiry : FarEnd {
  Expiry() { bring_up(); }

  // What is sent at that very time, after nothing before it.
  Lines sent_after(Duration wait) {
    sent();
    told();
    elapse(wait - 1ms);
    EXPECT_THAT(sent(), IsEmpty());
    elapse(1ms);
    return sent();
  }

  void expect_release_after(Duration wait, int cause) {
    EXPECT_THAT(sent_after(wait), ElementsAre(testing::StartsWith("REL")));
    EXPECT_THAT(last(), testing::EndsWith(fmt::format("{:02x}", 0x80 | cause)));
  }

  // Every 15 s for five minutes, and after one warning every five minutes.
  void expect_repeats(const std::string& message) {
    EXPECT_THAT(sent_after(15s), ElementsAre(message));
    elapse(285s);
    EXPECT_THAT(sent(), testing::AllOf(testing::SizeIs(19), testing::Each(message)));
    EXPECT_THAT(sent_after(5min), ElementsAre(message));
    EXPECT_THAT(log.warnings, ElementsAre(testing::HasSubstr("does not acknowledge")));
  }
};

TEST_F(Expiry, T7RunsFromTheLastAddressMessage) {
  Circuit* circuit = seize();
  elapse(10s);
  circuit->send(parse(test::hex("0000 02 0200 02 80 03")).message);
  expect_release_after(30s, 102);
  EXPECT_THAT(told(), ElementsAre("released 102"));
}

TEST_F(Expiry, T9EndsACallThatIsNotAnswered) {
  receive(seize()->cic(), plain_acm);
  expect_release_after(180s, 19);
}

TEST_F(Expiry, T1RepeatsRelUntilT5ResetsTheCircuit) {
  answered_call_in(2).release(Cause{});
  EXPECT_THAT(sent_after(15s), ElementsAre("REL 2"));
  elapse(285s);
  EXPECT_EQ(sent().back(), "RSC 2");
  EXPECT_EQ(status_of(2).trouble, "the peer does not acknowledge the reset");
  EXPECT_THAT(sent_after(5min), ElementsAre("RSC 2"));
  receive(2, "10 00");
  EXPECT_EQ(clock.running(), 0);
}

TEST_F(Expiry, T2AndT6LimitASuspensionAtTheEndOfTheCall) {
  answered_call_out();
  receive(1, "0d 01 00");
  elapse(59s);
  receive(1, "0e 01 00");
  receive(1, "0d 00 00");
  expect_release_after(180s, 102);
  receive(1, "10 00");
  answered_call_in(2);
  receive(2, "0d 01 00");
  expect_release_after(60s, 102);
}

TEST_F(Expiry, T38LimitsItAtAGatewayAndNothingInTransit) {
  node = Node::transit;
  answered_call_out();
  receive(1, "0d 01 00");
  EXPECT_EQ(clock.running(), 0);
  node = Node::gateway;
  receive(1, "0d 01 00");
  expect_release_after(130s, 102);
}

TEST_F(Expiry, T8EndsTheWaitForContinuity) {
  receive(2, "01 04 2001 0a 00 0200 03 03 10 21");
  expect_release_after(15s, 41);
  EXPECT_THAT(told(), ElementsAre("unloop 2"));
}

TEST_F(Expiry, T27AndT36ResetACircuitWhoseRecheckStalls) {
  receive(2, "11");
  EXPECT_THAT(sent_after(15s), ElementsAre("RSC 2"));
  receive(2, "10 00");
  receive(2, "11");
  receive(2, "05 00");
  EXPECT_THAT(sent_after(4min), ElementsAre("RSC 2"));
}

TEST_F(Expiry, T33EndsTheWaitForInformation) {
  group.request_calling_numbers(true);
  receive(2, plain_iam);
  expect_release_after(15s, 102);
}

TEST_F(Expiry, T34GoesOnWithoutTheSecondSegment) {
  receive(2, "01 00 2001 0a 00 0206 04 03 10 21 f3 08 01 04 00");
  elapse(3s);
  EXPECT_THAT(told(), ElementsAre("call 123"));
}

TEST_F(Expiry, T35EndsTheWaitForDigits) {
  receive(2, plain_iam);
  offered->await_digits(true);
  expect_release_after(15s, 28);
}

TEST_F(Expiry, T12AndT13RepeatBlo) {
  group.set_blocked({2, 2}, true);
  expect_repeats("BLO 2");
}

TEST_F(Expiry, T14AndT15RepeatUbl) {
  group.set_blocked({2, 2}, false);
  expect_repeats("UBL 2");
}

TEST_F(Expiry, T16AndT17RepeatRsc) {
  group.reset({2, 2});
  expect_repeats("RSC 2");
}

TEST_F(Expiry, T18AndT19RepeatCgb) {
  group.set_blocked({6, 8}, true);
  expect_repeats("CGB 6");
}

TEST_F(Expiry, T20AndT21RepeatCgu) {
  group.set_blocked({6, 8}, false);
  expect_repeats("CGU 6");
}

TEST_F(Expiry, T22AndT23RepeatGrs) {
  group.reset({7, 9});
  expect_repeats("GRS 7");
  EXPECT_EQ(status_of(8).trouble, "the peer does not acknowledge the reset");
}

}  // namespace
}  // namespace isdnx::isup
