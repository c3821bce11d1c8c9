// The built daemon on the driver, with libpri at the far ends: calls, and the faults of a line.
#include "tests/dahdi/support/card_test.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;

// An office on the span under test, and a shop on a BRI or, where many calls need it, an E1.
class CardCalls : public CardTest {
 protected:
  void set_up(SpanType type, SpanType shops = SpanType::bri) {
    line = &lay(type);
    const Cable& other = lay(shops);
    start("[timers]\nT309 = 6\n" + access("office", *line, office_number) +
          access("shop", other, shop_number));
    office = &attach_to(*line, "office");
    shop = &attach_to(other, "shop");
  }

  void expect_speech(const Connection& connection) {
    FarEnd& mouth = far_end(*shop, connection.caller->channel);
    FarEnd& ear = far_end(*office, connection.called->channel);
    mouth.say(sine(Law::alaw, 1000, 300));
    wait_until([&] { return has_frequency(hal::law_of(line->type()), ear.heard, 1000); }, "speech");
    mouth.close();
    ear.close();
  }

  void expect_calls_both_ways() {
    const Connection incoming = connect(*shop, office_number, *office);
    expect_speech(incoming);
    clear(incoming);
    clear(connect(*office, shop_number, *shop));
    wait_until_idle();
  }

  std::uint64_t count(const std::string& name) {
    for (const auto& row : json({"show", "counters", "office"})) {
      if (row.at("name") == name) {
        return row.at("value").get<std::uint64_t>();
      }
    }
    return 0;
  }

  const std::string office_number = "915550100";
  const std::string shop_number = "915550200";
  Cable* line = nullptr;
  Pbx* office = nullptr;
  Pbx* shop = nullptr;
};

struct Access {
  const char* name;
  SpanType type;
  int channels;
};

void PrintTo(const Access& access, std::ostream* out) { *out << access.name; }

class CardAccess : public CardCalls, public testing::WithParamInterface<Access> {};

TEST_P(CardAccess, CarriesCallsBothWaysAndOnEveryChannelAtOnce) {
  const int channels = GetParam().channels;
  set_up(GetParam().type, channels > 2 ? SpanType::e1 : SpanType::bri);
  expect_calls_both_ways();

  office->response = Response::answer;
  std::vector<CallPtr> calls(channels);
  std::ranges::generate(calls, [&] { return shop->dial(office_number); });
  for (const CallPtr& call : calls) {
    wait_for(call, CallState::active);
  }
  EXPECT_EQ(span("office").at("busy"), channels);
  for (const CallPtr& call : calls) {
    call->hang_up();
  }
  wait_until_idle();
  EXPECT_EQ(count("receive_overruns") + count("send_queue_full"), 0U);
}

INSTANTIATE_TEST_SUITE_P(Types, CardAccess,
                         testing::Values(Access{"E1", SpanType::e1, 30},
                                         Access{"T1", SpanType::t1, 23},
                                         Access{"Bri", SpanType::bri, 2},
                                         Access{"Bus", SpanType::bri_ptmp, 2}),
                         testing::PrintToStringParamName());

TEST_F(CardCalls, TheKernelPlaysSwitchesAndConvertsWhileTheDaemonIsStopped) {
  set_up(SpanType::t1);
  const Connection talking = connect(*shop, office_number, *office);
  const CallPtr ringing = shop->dial(office_number);
  wait_for(ringing, CallState::alerting);
  exchange.daemon()->signal(SIGSTOP);

  expect_speech(talking);
  const FarEnd& ear = far_end(*shop, ringing->channel);
  wait_until([&] { return has_frequency(Law::alaw, ear.heard, 425); }, "ringing tone");
  exchange.daemon()->signal(SIGCONT);
}

TEST_F(CardCalls, ARedAlarmClearsTheFarPartyAndCallsResumeAfterIt) {
  set_up(SpanType::e1);
  const Connection lost = connect(*shop, office_number, *office);
  office->unplug();
  line->cut();

  EXPECT_EQ(cause_of(lost.caller), CauseValue::destination_out_of_order);
  const nlohmann::json row = span("office");
  EXPECT_EQ(row.at("state"), "alarm");
  EXPECT_EQ(row.at("busy"), 0);
  EXPECT_THAT(row.at("reason").get<std::string>(), HasSubstr("red alarm"));
  EXPECT_EQ(cause_of(shop->dial(office_number)), CauseValue::destination_out_of_order);

  line->mend();
  office = &attach_to(*line, "office");
  expect_calls_both_ways();
  EXPECT_EQ(span("office").at("state"), "up");
}

TEST_F(CardCalls, ACallOutlivesAnAlarmShorterThanT309) {
  set_up(SpanType::t1);
  const Connection kept = connect(*shop, office_number, *office);
  office->unplug();
  line->cut();
  wait_for_span("office", "alarm");
  line->mend();
  office->plug_back();
  wait_for_span("office", "up");

  expect_speech(kept);
  clear(kept);
  wait_until_idle();
}

TEST_F(CardCalls, BadFramesAreCountedToldOnceAndSurvived) {
  set_up(SpanType::e1);
  const Connection kept = connect(*shop, office_number, *office);
  office->unplug();
  line->send_noise();
  office->plug_back();

  EXPECT_GE(count("bad_fcs"), 5U);
  EXPECT_GE(count("aborts"), 5U);
  const std::string log = exchange.log();
  EXPECT_THAT(log, HasSubstr("bad FCS"));
  EXPECT_EQ(log.find("bad FCS"), log.rfind("bad FCS"));
  expect_speech(kept);
  clear(kept);
  expect_calls_both_ways();
}

TEST_F(CardCalls, ASpanIsRemovedDuringACallAndRestored) {
  set_up(SpanType::e1);
  const Connection lost = connect(*shop, office_number, *office);
  line->remove();
  office->unplug();

  EXPECT_EQ(cause_of(lost.caller), CauseValue::destination_out_of_order);
  const nlohmann::json row = span("office");
  EXPECT_EQ(row.at("state"), "down");
  EXPECT_THAT(row.at("reason").get<std::string>(), HasSubstr("dahdi_span_assignments"));

  line->restore();
  office = &attach_to(*line, "office");
  expect_calls_both_ways();
}

TEST_F(CardCalls, ACallWaitsForAnIdleBriToWake) {
  set_up(SpanType::bri);
  office->unplug();
  line->cut();
  wait_until([&] { return exchange.log().find("deactivated") != std::string::npos; }, "layer 1");
  EXPECT_EQ(span("office").at("state"), "up");

  const CallPtr call = shop->dial(office_number);
  wait_for(call, CallState::proceeding);
  line->mend();
  office->plug_back();
  offered_at(*office)->answer();
  wait_for(call, CallState::active);
}

TEST_F(CardCalls, ADaemonStartedBeforeItsCardFindsItAndFreesItWhenItStops) {
  start(access("office", SpanType::bri, 1, office_number) +
        access("shop", SpanType::bri, std::nullopt, shop_number));
  wait_until([&] { return exchange.log().find("DAHDI has no spans") != std::string::npos; });
  EXPECT_EQ(span("office").at("state"), "down");

  line = &lay(SpanType::bri);
  office = &attach_to(*line, "office");
  shop = &attach("shop", SpanType::bri);
  const Connection cut_short = connect(*office, shop_number, *shop);
  EXPECT_EQ(exchange.stop(), 0);
  wait_for(cut_short.caller, CallState::ended);

  exchange.start();
  wait_for_span("office", "up");
  shop = &attach("shop", SpanType::bri);
  expect_calls_both_ways();
}

}  // namespace
}  // namespace isdnx::test
