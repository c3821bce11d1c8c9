#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

class Causes : public TwoPbxs {
 protected:
  void expect_refusal(const Dial& request, CauseValue cause) {
    EXPECT_EQ(cause_of(a->dial(request)), cause) << request.called.number;
  }
};

TEST_F(Causes, WrongAndIncompleteNumbers) {
  start_with(SpanType::e1, SpanType::e1);
  expect_refusal({.called = {"915559999"}}, CauseValue::unallocated_number);
  expect_refusal({.called = {"9155502"}}, CauseValue::invalid_number_format);
  wait_until_idle();
}

TEST_F(Causes, DiallingThatStopsIsIncomplete) {
  start_with(SpanType::e1, SpanType::e1, "[timers]\nT302 = 0.2");
  expect_refusal({.called = {"9155"}, .complete = false}, CauseValue::invalid_number_format);
  wait_until_idle();
}

TEST_F(Causes, NoChannelAtEitherEnd) {
  start_with(SpanType::e1, SpanType::bri);
  const Connection first = connect(*a, number_b, *b);
  connect(*a, number_b, *b);
  expect_refusal({.called = {number_b}}, CauseValue::user_busy);
  EXPECT_EQ(cause_of(b->dial(number_a)), CauseValue::no_channel_available);
  expect_refusal({.called = {number_a}, .channel = first.caller->channel, .exclusive = true},
                 CauseValue::requested_channel_not_available);
}

TEST_F(Causes, ALineThatIsDown) {
  start_with(SpanType::e1, SpanType::e1);
  b->unplug();
  wait_until([&] { return span("b").at("state") == "down"; });
  expect_refusal({.called = {number_b}}, CauseValue::destination_out_of_order);
  wait_until_idle();
}

TEST_F(Causes, NoResponseAfterTwoSetups) {
  start_with(SpanType::e1, SpanType::e1, "[timers]\nT303 = 0.1");
  b->response = Response::none;
  expect_refusal({.called = {number_b}}, CauseValue::no_user_responding);
  wait_until([&] { return b->received("SETUP").size() == 2; });
  // libpri forgets a call that it never answered, and tells its user nothing.
  wait_until([&] { return span("a").at("busy") == 0 && span("b").at("busy") == 0; });
}

TEST_F(Causes, NoAnswer) {
  start_with(SpanType::e1, SpanType::e1, "[timers]\nT301 = 0.2");
  expect_refusal({.called = {number_b}}, CauseValue::no_answer);
  wait_until_idle();
}

TEST_F(Causes, TheCalledUsersCausePasses) {
  start_with(SpanType::t1, SpanType::e1);
  b->response = Response::none;
  for (const CauseValue cause :
       {CauseValue::user_busy, CauseValue::call_rejected, CauseValue::unallocated_number,
        CauseValue::incompatible_destination}) {
    const CallPtr caller = a->dial(number_b);
    offered_at(*b)->hang_up(cause);
    EXPECT_EQ(cause_of(caller), cause);
  }
  wait_until_idle();
}

TEST_F(Causes, ABusyPhoneOnABusIsNotTakenForAbsent) {
  start_with(SpanType::e1, SpanType::bri_ptmp);
  b->response = Response::none;
  const CallPtr caller = a->dial(number_b);
  offered_at(*b)->hang_up(CauseValue::user_busy);
  EXPECT_EQ(cause_of(caller), CauseValue::user_busy);
  wait_until_idle();
}

TEST_F(Causes, OnABusOnePhoneRefusesOneRingsAndTheCallerGivesUp) {
  start_with(SpanType::e1, SpanType::bri_ptmp);
  Pbx& refusing = attach("b", SpanType::bri_ptmp);
  refusing.response = Response::none;
  const CallPtr caller = a->dial(number_b);
  const CallPtr refused = offered_at(refusing);
  refused->hang_up(CauseValue::call_rejected);
  wait_for(refused, CallState::ended);
  wait_for(caller, CallState::alerting);
  clear({caller, offered_at(*b)});
  wait_until_idle();
}

}  // namespace
}  // namespace isdnx::test
