#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::ElementsAre;

// libpri as a phone with the services of ITE-CD-005, called from a PBX.
class Stimulus : public TwoPbxs {
 protected:
  void start_phone(std::string_view services, std::string_view rest = "") {
    start_with(SpanType::e1, SpanType::bri_ptmp,
               fmt::format("profile = \"telefonica\"\nservices = [{}]\n{}", services, rest),
               R"(services = ["clip", "colp", "sub"])");
  }

  // Both channels are in use, and a third call rings without one.
  Connection offer_waiting_call() {
    first = connect(*a, number_b, *b);
    connect(*a, number_b, *b);
    Connection waiting{a->dial(number_b), offered_at(*b)};
    wait_for(waiting.caller, CallState::alerting);
    EXPECT_EQ(waiting.called->channel, 0);
    EXPECT_THAT(waiting.called->displays, ElementsAre("LLAM_EN_ESPERA"));
    return waiting;
  }

  void expect_to_answer_on(const Connection& waiting, int channel) {
    waiting.called->answer();
    wait_for(waiting.caller, CallState::active);
    wait_for(waiting.called, CallState::active);
    EXPECT_EQ(waiting.called->channel, channel);
  }

  // The display that answers a code keyed in a SETUP.
  std::string key(const std::string& code) {
    const CallPtr call = b->dial({.complete = false, .keypad = code});
    wait_for(call, CallState::ended);
    return call->displays.empty() ? "" : call->displays.front();
  }

  Connection first;
};

TEST_F(Stimulus, AWaitingCallIsAcceptedByReleasingAnother) {
  start_phone(R"("cw")");
  const Connection waiting = offer_waiting_call();
  EXPECT_EQ(cause_of(a->dial(number_b)), CauseValue::user_busy);
  const int channel = first.called->channel;
  clear({first.called, first.caller});
  expect_to_answer_on(waiting, channel);
}

TEST_F(Stimulus, AWaitingCallIsAcceptedByHoldingAnother) {
  start_phone(R"("cw")");
  const Connection waiting = offer_waiting_call();
  const int channel = first.called->channel;
  first.called->hold();
  wait_until([&] { return first.called->held; }, "the hold");
  expect_to_answer_on(waiting, channel);

  first.called->retrieve();
  wait_until([&] { return first.called->refusal.has_value(); }, "the refusal");
  EXPECT_EQ(first.called->refusal, CauseValue::no_channel_available);
  clear(waiting);
  first.called->retrieve();
  wait_until([&] { return first.called->channel == channel; }, "the retrieval");
  wait_until([&] { return first.caller->notifications.size() == 2; }, "the notifications");
  EXPECT_THAT(first.caller->notifications,
              ElementsAre(Notification::remote_hold, Notification::remote_retrieval));
}

TEST_F(Stimulus, AWaitingCallCanBeRejected) {
  start_phone(R"("cw")");
  const Connection waiting = offer_waiting_call();
  waiting.called->hang_up(CauseValue::call_rejected);
  EXPECT_EQ(cause_of(waiting.caller), CauseValue::call_rejected);
  EXPECT_TRUE(first.called->is(CallState::active));
}

TEST_F(Stimulus, HoldAndRetrieveByKeypad) {
  start_phone(R"("hold")");
  const Connection call = connect(*a, number_b, *b);
  call.called->send_keypad("*79#");
  wait_until([&] { return call.called->displays.size() == 1; }, "the first display");
  call.called->send_keypad("#79#");
  wait_until([&] { return call.called->displays.size() == 2; }, "the second display");
  wait_until([&] { return call.caller->notifications.size() == 2; }, "the notifications");
  EXPECT_THAT(call.caller->notifications,
              ElementsAre(Notification::remote_hold, Notification::remote_retrieval));
  clear(call);
  wait_until_idle();
}

TEST_F(Stimulus, HoldNeedsItsSubscription) {
  start_phone(R"("clip")");
  const Connection call = connect(*a, number_b, *b);
  call.called->hold();
  wait_until([&] { return call.called->refusal.has_value(); }, "the refusal");
  EXPECT_EQ(call.called->refusal, CauseValue::facility_not_subscribed);
}

TEST_F(Stimulus, SubaddressesPassBothWays) {
  start_phone(R"("clip", "sub")");
  const CallPtr caller = a->dial({.called = {.number = number_b, .subaddress = "fax"},
                                  .calling = {.number = number_a, .subaddress = "desk7"}});
  const CallPtr called = offered_at(*b);
  EXPECT_EQ(called->called.subaddress, "fax");
  EXPECT_EQ(called->remote.subaddress, "desk7");
  EXPECT_EQ(called->remote.type, NumberType::subscriber);
  called->answer({.number = number_b, .subaddress = "hall"});
  wait_for(caller, CallState::active);
  EXPECT_EQ(caller->remote.number, number_b);
  EXPECT_EQ(caller->remote.subaddress, "hall");
}

TEST_F(Stimulus, UserInformationRidesOnSetupAndClearing) {
  start_phone(R"("clip")");
  const Connection call = connect(*a, {.called = {number_b}, .user_information = "hola"}, *b);
  call.called->attach_user_information("adios");
  clear({call.called, call.caller});
  EXPECT_THAT(call.called->user_information, ElementsAre("hola"));
  EXPECT_THAT(call.caller->user_information, ElementsAre("adios"));
}

TEST_F(Stimulus, ChargesAreDisplayedEveryT500AndRecorded) {
  start_phone(R"("aoc-d", "aoc-e")",
              "[timers]\nT500 = 0.1\n[[tariff]]\nsetup_units = 7\nseconds_per_unit = 3600");
  const Connection call = connect(*b, number_a, *a);
  wait_until([&] { return call.caller->displays.size() >= 2; }, "two charges");
  EXPECT_THAT(call.caller->displays, testing::Each(testing::HasSubstr("7")));
  clear(call);
  wait_until([&] { return json({"show", "records"}).size() == 1; }, "the record");
  EXPECT_EQ(json({"show", "records"})[0].at("units"), 7);
}

TEST_F(Stimulus, AnAcceptedRegistrationSurvivesAKill) {
  start_phone(R"("cfu")");
  EXPECT_THAT(key("*21*915550142#"), testing::HasSubstr("ACEPTADO"));
  exchange.stop(SIGKILL);
  exchange.start();

  EXPECT_EQ(json({"show", "forwards"}).at(0).at("target"), "915550142");
  Pbx& office = attach("a", SpanType::e1);
  EXPECT_EQ(connect(office, number_b, office).called->called.number, "915550142");
  b = &attach("b", SpanType::bri_ptmp);
  EXPECT_EQ(key("*#21#"), "915550142");
}

}  // namespace
}  // namespace isdnx::test
