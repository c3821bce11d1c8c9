// The built daemon, with libpri invoking and reading the functional protocol.

#include "tests/system/support/system_test.hpp"

namespace isdnx::test {
namespace {

using terminal::Charge;

class FunctionalWithLibpri : public SystemTest {
 protected:
  void SetUp() override {
    start(R"(
[span.office]
type = "e1"
[span.home]
type = "bri-ptmp"
[span.shop]
type = "bri"

[span.annex]
type = "bri"
[subscriber.annex]
spans = ["annex"]
numbers = ["915550400"]
services = ["cfu"]
[subscriber.acme]
spans = ["office"]
numbers = ["915550100", "9155501xx"]
services = ["clip", "cfu", "cfnr", "mcid", "aoc-d"]

[subscriber.garcia]
spans = ["home"]
numbers = ["915550200"]
services = ["clip", "cd", "clir"]

[subscriber.shop]
spans = ["shop"]
numbers = ["915550300"]
services = ["clip", "aoc-d"]
advice = "currency"

[[tariff]]
prefix = ""
setup_units = 3
seconds_per_unit = 0

[charging]
unit_price = 0.25

[timers]
T500 = 0.2
no_reply = 0.5
)");
    office = &attach("office", SpanType::e1);
    home = &attach("home", SpanType::bri_ptmp);
    shop = &attach("shop", SpanType::bri);
  }

  // Answers the diverted call, and ends it.
  terminal::Diversion complete(const CallPtr& caller, Pbx& at) {
    const CallPtr called = offered_at(at);
    const auto diversion = called->diversion;
    called->answer();
    wait_for(caller, CallState::active);
    clear({caller, called});
    return diversion.value();
  }

  Pbx* office = nullptr;
  Pbx* home = nullptr;
  Pbx* shop = nullptr;
};

TEST_F(FunctionalWithLibpri, APhoneDeflectsAtOnceOrWhileAlerting) {
  for (const Response response : {Response::none, Response::alert}) {
    home->response = response;
    const CallPtr caller = office->dial("915550200");
    offered_at(*home)->divert("915550300");
    EXPECT_EQ(complete(caller, *shop).from.number, "915550200");
    wait_until_idle();
  }
}

TEST_F(FunctionalWithLibpri, APbxReroutes) {
  office->response = Response::none;
  const CallPtr caller = shop->dial("915550142");
  offered_at(*office)->divert("915550200", DiversionReason::unconditional);
  const terminal::Diversion diversion = complete(caller, *home);
  EXPECT_EQ(diversion.from.number, "915550142");
  EXPECT_EQ(diversion.reason, DiversionReason::unconditional);
  wait_until_idle();
}

TEST_F(FunctionalWithLibpri, APbxReadsTheHistoryOfTwoDiversions) {
  isdnx({"forward", "set", "915550141", "cfu", "915550142"});
  isdnx({"forward", "set", "915550142", "cfnr", "915550300"});
  const terminal::Diversion diversion = complete(home->dial("915550141"), *shop);
  EXPECT_EQ(diversion.count, 2);
  EXPECT_EQ(diversion.from.number, "915550142");
  EXPECT_EQ(diversion.first_called.number, "915550141");
  EXPECT_EQ(diversion.reason, DiversionReason::no_reply);
  wait_until_idle();
}

TEST_F(FunctionalWithLibpri, ACallerReadsTheNotificationAndTheNewNumber) {
  isdnx({"forward", "set", "915550142", "cfu", "915550300"});
  const Connection call = connect(*home, "915550142", *shop);
  EXPECT_EQ(call.caller->diversion.value_or(terminal::Diversion{}).to.number, "915550300");
  EXPECT_THAT(office->received("FACILITY"), testing::SizeIs(1)) << "the status notification";
  clear(call);
}

// libpri has no way to send these operations.
TEST_F(FunctionalWithLibpri, AnActivationIsOnDiskOnceItIsAnswered) {
  ScriptedPbx& pbx = attach_scripted("annex");
  pbx.send(
      hex("08 00 62 1c 20 91 a1 1d 02 01 05 02 01 07 30 15 0a 01 00 0a 01 00"
          "30 0b 80 09 '915550300' 05 00"));
  EXPECT_EQ(to_hex(pbx.receive()), "08 00 62 1c 06 91 a2 03 02 01 05");
  EXPECT_EQ(json({"show", "forwards"}).at(0).at("target"), "915550300");
  EXPECT_EQ(complete(office->dial("915550400"), *shop).from.number, "915550400");
}

TEST_F(FunctionalWithLibpri, APbxAsksForMcid) {
  const Connection call = connect(*home, "915550142", *office);
  call.called->request_mcid();
  wait_until([&] { return call.called->mcid_accepted.has_value(); }, "the result");
  EXPECT_EQ(call.called->mcid_accepted, true);
  EXPECT_EQ(json({"show", "mcid"}).at(0).at("calling"), "915550200");
  clear(call);
}

TEST_F(FunctionalWithLibpri, APbxReadsUnits) {
  const Connection call = connect(*office, "915550300", *shop);
  wait_until([&] { return !call.caller->charges.empty(); }, "a subtotal");
  clear(call);
  wait_until_idle();
  EXPECT_EQ(call.caller->charges.front(), (Charge{Charge::Kind::running, 3}));
  EXPECT_EQ(call.caller->charges.back(), (Charge{Charge::Kind::final, 3}));
}

TEST_F(FunctionalWithLibpri, APbxAsksForTheRatesAndReadsCurrency) {
  const Connection call = connect(
      *shop, Dial{.called = {"915550100"}, .request_rates = true, .request_final_charge = true},
      *office);
  call.called->hang_up();
  wait_until_idle();
  EXPECT_THAT(call.caller->charging_requests_accepted, testing::ElementsAre(true, true));
  EXPECT_THAT(call.caller->charges, testing::Contains(Charge{Charge::Kind::rate, {}, 0.75, "EUR"}));
  EXPECT_EQ(call.caller->charges.back(), (Charge{Charge::Kind::final, {}, 0.75, "EUR"}));
}

}  // namespace
}  // namespace isdnx::test
