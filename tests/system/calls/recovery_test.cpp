#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using Recovery = TwoPbxs;

TEST_F(Recovery, ACutLineGivesBackItsChannelsInEveryCallState) {
  start_with(SpanType::e1, SpanType::e1, "[timers]\nT309 = 0.2");
  b->response = Response::none;
  b->releases_when_disconnected = false;
  std::vector<CallPtr> far_ends{connect(*a, number_b, *b).caller, connect(*b, number_a, *a).called};
  connect(*a, number_b, *b).caller->hang_up();
  far_ends.push_back(a->dial(number_b));
  offered_at(*b)->proceed();
  far_ends.push_back(a->dial(number_b));
  offered_at(*b)->alert();
  wait_for(b->dial({.complete = false}), CallState::dialling);
  wait_for(b->dial(number_a), CallState::alerting);
  far_ends.push_back(offered_at(*a));
  far_ends.push_back(a->dial(number_b));
  offered_at(*b);

  b->unplug();
  for (const CallPtr& call : far_ends) {
    EXPECT_EQ(cause_of(call), CauseValue::destination_out_of_order);
  }
  wait_until_idle();
}

TEST_F(Recovery, ALineThatReturnsWithinT309KeepsItsCall) {
  start_with(SpanType::e1, SpanType::e1, "[timers]\nT309 = 90");
  const Connection call = connect(*a, number_b, *b);
  b->unplug();
  wait_until([&] { return span("b").at("state") == "down"; });
  b->plug_back();
  wait_until([&] { return span("b").at("state") == "up"; });
  clear(connect(*b, number_a, *a));

  EXPECT_TRUE(call.caller->is(CallState::active));
  EXPECT_TRUE(call.called->is(CallState::active));
  clear(call);
  EXPECT_EQ(call.called->cause, CauseValue::normal_clearing);
  wait_until_idle();
}

TEST_F(Recovery, TheFarPartyHangsUpWhileTheLineIsCut) {
  start_with(SpanType::e1, SpanType::bri, "[timers]\nT309 = 90");
  const Connection call = connect(*a, number_b, *b);
  b->unplug();
  call.caller->hang_up();
  wait_for(call.caller, CallState::ended);
  b->plug_back();
  wait_until_idle();
}

TEST_F(Recovery, ARestartEndsOnlyTheCallOnItsChannel) {
  start_with(SpanType::e1, SpanType::e1);
  const Connection restarted = connect(*a, number_b, *b);
  const Connection other = connect(*a, number_b, *b);
  const int channel = restarted.caller->channel;
  a->restart(channel);
  wait_for(restarted.called, CallState::ended);
  wait_until([&] { return a->restarts_acknowledged() == 1; });
  EXPECT_TRUE(other.called->is(CallState::active));
  clear(connect(*a, {.called = {number_b}, .channel = channel, .exclusive = true}, *b));
  clear(other);
  wait_until_idle();
}

TEST_F(Recovery, StoppingClearsCallsTowardsBothParties) {
  start_with(SpanType::e1, SpanType::bri_ptmp);
  const Connection call = connect(*a, number_b, *b);
  EXPECT_EQ(exchange.stop(), 0);
  wait_until([&] { return call.caller->cause && call.called->cause; }, "the clearing");
}

TEST_F(Recovery, AfterACrashThePbxsChannelsComeBack) {
  start_with(SpanType::e1, SpanType::bri);
  const Connection lost = connect(*a, number_b, *b);
  exchange.stop(SIGKILL);
  exchange.start();
  a->plug_back();
  b->plug_back();
  wait_for(lost.caller, CallState::ended);
  wait_for(lost.called, CallState::ended);
  wait_until([&] { return span("a").at("state") == "up" && span("b").at("state") == "up"; });
  clear(connect(*a, number_b, *b));
  wait_until_idle();
}

}  // namespace
}  // namespace isdnx::test
