// ITE-CD-005 10.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class Hotline : public SpanishTown {
 public:
  void bob_has(std::string_view service, std::string_view code = "*53*915550300#") {
    with({.bob = telefonica(service), .carol = telefonica("'sub'")});
    EXPECT_THAT(registers(bob, code), Is(national_acknowledge, Displays("REG-ACEPTADO")));
  }
};

TEST_F(Hotline, Clause10_1_1ab_Figures1To4_IsRegisteredVerifiedAndErased) {
  bob_has("'hotline-delayed'");
  EXPECT_THAT(registers(bob, "*#53"), Displays("915550300"));
  EXPECT_THAT(registers(bob, "*53*915550100*77#"), Displays("REG-ACEPTADO"));
  EXPECT_THAT(registers(bob, "*#53#"), Displays("915550100*77"));
  EXPECT_THAT(registers(bob, "#53"), Displays("DESVIO_BORRADO"));
  EXPECT_THAT(registers(bob, "#53#"), Displays("NO_HAY_DESVIO"));
  EXPECT_THAT(registers(bob, "*#53"), Displays("NO_HAY_DESVIO"));
}

TEST_F(Hotline, Clause10_1_1_IsRefusedWithoutASubscriptionOrABasicAccess) {
  with({.alice = telefonica("'hotline-immediate'"), .bob = telefonica("'cfu'")});
  for (const char* code : {"*53*915550300#", "*#53", "#53"}) {
    EXPECT_THAT(registers(bob, code), Displays("REG._RECHAZADO"));
    EXPECT_THAT(registers(alice, code), Displays("REG._RECHAZADO"));
  }
}

TEST_F(Hotline, Clause10_Mode1_CallsAtOnceWithTheRegisteredSubaddress) {
  bob_has("'hotline-immediate'", "*53*915550300*77#");
  bob.dials("");
  EXPECT_THAT(bob.receives(), Is(call_proceeding));
  EXPECT_THAT(carol.receives(), Is(setup, Has("'915550300'"), Has("71 03 a0 '77'")));
  bob.hangs_up();
  EXPECT_EQ(exchange.store().records.at(0).called.view(), carols);
}

TEST_F(Hotline, Clause10_2_KeepsTheCallersOwnSubaddressIfNoneIsRegistered) {
  bob_has("'hotline-immediate'");
  bob.dials("", "71 02 a0 '5'");
  EXPECT_THAT(carol.receives(), Is(setup, Has("71 02 a0 '5'")));
}

TEST_F(Hotline, Clause10_Mode1_GivesWayToDigitsOrAKeypadElementInTheSetup) {
  bob_has("'hotline-immediate'");
  bob.dials("91");
  EXPECT_THAT(bob.receives(), Is(setup_acknowledge));
  bob.dials("", keypad("*36#"));
  EXPECT_THAT(bob.receives(), Is(setup_acknowledge));
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(Hotline, Clause10_Mode2_CallsWhenT3ldRunsOut) {
  bob_has("'hotline-delayed'");
  bob.dials("");
  EXPECT_THAT(bob.receives(), Is(setup_acknowledge));
  elapse(4999ms);
  EXPECT_EQ(bob.hears(), "dial tone");
  EXPECT_THAT(carol.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(bob.receives(), Is(call_proceeding));
  EXPECT_EQ(bob.hears(), "nothing");
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(Hotline, Clause10_Mode2_StopsAtTheFirstInformationOrAHangUp) {
  bob_has("'hotline-delayed'");
  for (const std::string& first : {called("9"), keypad("*"), std::string{}}) {
    bob.dials("");
    bob.sends(information, first);
    elapse(10s);
    bob.hangs_up();
  }
  bob.dials("");
  bob.sends(disconnect, "08 02 80 90");
  elapse(6s);
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(Hotline, Clause10_Mode2_DoesNotWaitForDigitsThatWillNotCome) {
  bob_has("'hotline-delayed'");
  bob.dials("", "a1");
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(Hotline, LeavesDiallingAsUsualWithNoDestinationOrNoSubscriptionLeft) {
  bob_has("'hotline-immediate'");
  bob.dials("", calling("41 80 '915550201'"));
  EXPECT_THAT(bob.receives(), Is(setup_acknowledge));
  with({});
  bob.dials("");
  EXPECT_THAT(bob.receives(), Is(setup_acknowledge));
}

TEST_F(Hotline, ToANumberThatDoesNotExistFailsAsIfDialled) {
  bob_has("'hotline-immediate'", "*53*600#");
  bob.dials("");
  EXPECT_THAT(bob.is_cleared(), Because(1));
}

}  // namespace
}  // namespace isdnx::test
