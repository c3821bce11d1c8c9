#include <numeric>

#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using BasicCall = TwoPbxs;

TEST_F(BasicCall, CarriesNumbersAndShowsItself) {
  start_with(SpanType::e1, SpanType::bri);
  const Connection call = connect(*a, {.called = {number_b}, .calling = {"915550142"}}, *b);
  EXPECT_EQ(call.called->called.number, number_b);
  EXPECT_EQ(call.called->remote.number, "915550142");
  EXPECT_EQ(call.called->remote.screening, Screening::user_verified);

  const auto calls = json({"show", "calls"});
  ASSERT_EQ(calls.size(), 1U);
  EXPECT_EQ(calls[0].at("calling"), "915550142");
  EXPECT_EQ(calls[0].at("called"), number_b);
  EXPECT_EQ(span("b").at("state"), "up");
  clear(call);
  wait_until_idle();
}

TEST_F(BasicCall, AForeignCallingNumberIsReplacedByTheDefault) {
  start_with(SpanType::e1, SpanType::e1);
  const Connection call = connect(*a, {.called = {number_b}, .calling = {"600000000"}}, *b);
  EXPECT_EQ(call.called->remote.number, number_a);
  EXPECT_EQ(call.called->remote.screening, Screening::network_provided);
}

TEST_F(BasicCall, EverySpellingOfANumberArrives) {
  start_with(SpanType::e1, SpanType::e1);
  for (const terminal::Party& called : {terminal::Party{"0034915550200"},
                                        {"34915550200", NumberType::international},
                                        {"915550200", NumberType::national},
                                        {"915550200", NumberType::subscriber}}) {
    const Connection call = connect(*a, {.called = called}, *b);
    EXPECT_EQ(call.called->called.number, number_b) << called.number;
    clear(call);
  }
}

TEST_F(BasicCall, DataPassesBitForBitBetweenTheTwoLaws) {
  start_with(SpanType::e1, SpanType::t1);
  terminal::BChannel& sender = b_channel(*a, 17);
  const Connection call = connect(*a,
                                  {.called = {number_b},
                                   .capability = TransferCapability::unrestricted_digital,
                                   .channel = 17,
                                   .exclusive = true},
                                  *b);
  EXPECT_EQ(call.caller->channel, 17);
  EXPECT_EQ(call.called->capability, TransferCapability::unrestricted_digital);
  terminal::BChannel& receiver = b_channel(*b, call.called->channel);
  Bytes every_octet(256);
  std::iota(every_octet.begin(), every_octet.end(), 0);
  wait_until([&] {
    if (!sender.is_playing()) {
      sender.play(every_octet);
    }
    return as_text(receiver.heard()).find(as_text(every_octet)) != std::string_view::npos;
  });
}

TEST_F(BasicCall, OverlapSendingGivesDialToneAndEndsAtTheLastDigit) {
  start_with(SpanType::bri, SpanType::e1);
  const CallPtr caller = a->dial({.complete = false});
  wait_for(caller, CallState::dialling);
  terminal::BChannel& ear = b_channel(*a, caller->channel);
  wait_until([&] { return ear.heard().size() >= 160; }, "dial tone");
  caller->send_digits("9155");
  caller->send_keypad("50200");
  EXPECT_EQ(offered_at(*b)->called.number, number_b);
  wait_for(caller, CallState::alerting);
}

TEST_F(BasicCall, OverlapReceivingPassesDigitsOn) {
  start_with(SpanType::e1, SpanType::e1,
             "routes = [\"93\"]\noverlap_receiving = true\n[timers]\ninterdigit = 60");
  b->response = Response::none;
  const CallPtr caller = a->dial({.called = {"931"}, .complete = false});
  const CallPtr called = offered_at(*b);
  EXPECT_FALSE(called->called_is_complete);
  called->ask_for_digits();
  wait_for(caller, CallState::dialling);
  caller->send_digits("234567");
  wait_until([&] { return called->called.number == "931234567"; }, "the digits");
  called->alert();
  wait_for(caller, CallState::alerting);
}

TEST_F(BasicCall, ARoutedNumberEndsWithTheInterdigitTimer) {
  start_with(SpanType::e1, SpanType::e1, "routes = [\"93\"]\n[timers]\ninterdigit = 0.1");
  const Connection call = connect(*a, {.called = {"931234567"}, .complete = false}, *b);
  EXPECT_EQ(call.called->called.number, "931234567");
}

TEST_F(BasicCall, APbxIsSentOnlyItsDirectDigits) {
  start_with(SpanType::e1, SpanType::e1, "", "ddi_digits = 3");
  EXPECT_EQ(connect(*b, "915550142", *a).called->called.number, "142");
}

TEST_F(BasicCall, AHuntGroupOverflowsToItsNextSpanAndSkipsADeadOne) {
  start(R"(
[span.in]
type = "e1"
[span.dead]
type = "e1"
[span.first]
type = "bri"
[span.second]
type = "bri"
[subscriber.caller]
spans = ["in"]
numbers = ["915550100"]
[subscriber.group]
spans = ["dead", "first", "second"]
numbers = ["915550200"]
)");
  Pbx& caller = attach("in", SpanType::e1);
  Pbx& first = attach("first", SpanType::bri);
  Pbx& second = attach("second", SpanType::bri);
  for (int count = 0; count < 4; ++count) {
    wait_for(caller.dial(number_b), CallState::alerting);
  }
  EXPECT_EQ(first.call_count(), 2U);
  EXPECT_EQ(second.call_count(), 2U);
  EXPECT_THAT(cause_of(caller.dial(number_b)),
              testing::AnyOf(CauseValue::user_busy, CauseValue::no_channel_available));
}

}  // namespace
}  // namespace isdnx::test
