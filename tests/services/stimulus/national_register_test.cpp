// ITE-CD-005 14, in REGISTRO NACIONAL.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class NationalRegister : public SpanishTown {
 public:
  NationalRegister() { bob_forwards_under(""); }

  void bob_forwards_under(const std::string& rest) {
    with({.bob = telefonica("'cfu'"), .carol = telefonica("'clip', 'sub', 'cfu'"), .rest = rest});
  }
};

TEST_F(NationalRegister, Clause14_1_1ab_Figures2To7_RegistersVerifiesAndErases) {
  EXPECT_EQ(registers(bob, "*21*915550300#").octets, hex("08 01 81 6c 28 0c 'REG-ACEPTADO'"));
  EXPECT_THAT(registers(bob, "*#21#"), Is(national_acknowledge, Displays("915550300")));
  EXPECT_THAT(registers(bob, "*21*600*12#"), Displays("REG-ACEPTADO"));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("600*12"));
  EXPECT_THAT(registers(bob, "#21#"), Is(national_acknowledge, Displays("DESVIO_BORRADO")));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("NO_HAY_DESVIO"));
  EXPECT_THAT(registers(bob, "#21#"), Displays("NO_HAY_DESVIO"));
  EXPECT_THAT(exchange.store().records, testing::IsEmpty());
}

TEST_F(NationalRegister, Clause14_1_1_TheAcknowledgementEndsTheCallReference) {
  registers(bob, "*#21#");
  bob.sends(information, keypad("1"));
  EXPECT_THAT(bob.receives(), Is(release_complete, Because(81)));
}

TEST_F(NationalRegister, Clause14_1_1_RefusesAWrongCodeOrOneWithNoSubscription) {
  registers(bob, "*21*600#");
  for (const char* keys :
       {"*21*#", "*21*9x#", "*21*123456789012345678901#", "*21*1", "*99#", "1",
        "*21*12345678901234567890*12345678901234567890#", "*67*1#", "*#61#", "#67#"}) {
    EXPECT_THAT(registers(bob, keys), Is(national_acknowledge, Displays("REG._RECHAZADO"))) << keys;
  }
  EXPECT_THAT(registers(bob, "*#21#"), Displays("600"));
}

TEST_F(NationalRegister, Clause14_1_1_TheUserMayReleaseBeforeTheAcknowledgement) {
  exchange.store().hold();
  EXPECT_THAT(registers(bob, "*21*600#"), IsNothing());
  bob.sends(release, "08 02 80 90");
  exchange.store().release();
  EXPECT_THAT(bob.receives_all(), testing::ElementsAre(Is(release_complete)));
}

TEST_F(NationalRegister, AcceptsOnlyWhatIsOnDiskEvenAcrossAReload) {
  exchange.store().hold();
  EXPECT_THAT(registers(bob, "*21*600#"), IsNothing());
  bob_forwards_under("");
  exchange.store().release();
  EXPECT_THAT(bob.receives(), Displays("REG-ACEPTADO"));
  exchange.store().failing = true;
  EXPECT_THAT(registers(bob, "*21*700#"), Displays("REG._RECHAZADO"));
  EXPECT_THAT(registers(bob, "#21#"), Displays("REG._RECHAZADO"));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("600"));
}

TEST_F(NationalRegister, IsForTheCallingNumberIfThatIsTheSubscribersOwn) {
  registers(bob, "*21*600#", calling("41 80 '915550201'"));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("NO_HAY_DESVIO"));
  EXPECT_THAT(registers(bob2, "*#21#", calling("41 80 '915550201'")), Displays("600"));
  registers(bob, "*21*700#", calling("41 80 '915550300'"));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("700"));
  EXPECT_THAT(registers(carol, "*#21#"), Displays("NO_HAY_DESVIO"));
}

TEST_F(NationalRegister, AnExtensionSeesItsRangesForwardingAndCannotEraseIt) {
  with({.alice = telefonica("'cfu'")});
  exchange.store().restore({{Digits{"9155501xx"}}, Digits{"600"}});
  EXPECT_THAT(registers(alice, "*#21#"), Displays("600"));
  EXPECT_THAT(registers(alice, "#21#"), Displays("REG._RECHAZADO"));
  registers(alice, "*21*700#");
  EXPECT_THAT(registers(alice, "*#21#"), Displays("700"));
  EXPECT_THAT(registers(alice, "#21#"), Displays("DESVIO_BORRADO"));
}

TEST_F(NationalRegister, HasTheMessageTypesThatAreSet) {
  bob_forwards_under("[telefonica]\nregister = [0, 0x11]\nregister_ack = [0x12]");
  bob.sends_raw("08 01 05 00 11" + keypad("*#21#"));
  EXPECT_EQ(bob.receives().octets, hex("08 01 85 12 28 0d 'NO_HAY_DESVIO'"));
}

TEST_F(NationalRegister, AnnexI_HasTheTextsThatAreSet) {
  bob_forwards_under(
      "[display]\nunderscore_as_space = true\n[display.telefonica]\nregistered = 'MUY_BIEN'");
  EXPECT_THAT(registers(bob, "*#21#"), Displays("NO HAY DESVIO"));
  EXPECT_THAT(registers(bob, "*21*600*A_B#"), Displays("MUY BIEN"));
  EXPECT_THAT(registers(bob, "*#21#"), Displays("600*A_B"));
  EXPECT_THAT(registers(alice, "*#21#"), Displays("REQUEST REFUSED"));
  EXPECT_THROW(bob_forwards_under("[display.etsi]\nerased = '" + std::string(33, 'x') + "'"),
               std::invalid_argument);
}

TEST_F(NationalRegister, Clause14_2_1_TheCallGoesOnAsAnOrdinaryOneWithTheRegisteredSubaddress) {
  registers(bob, "*21*915550300*77#");
  alice.dials(bobs, "71 02 a0 '5'");
  EXPECT_THAT(carol.receives(), Is(setup, Has("'915550100'"), Has("'915550300' 71 03 a0 '77'"),
                                   Lacks(ie::redirecting_number)));
  EXPECT_THAT(bob.receives(), IsNothing());
  registers(bob, "#21#");
  alice.dials(bobs);
  EXPECT_THAT(bob.receives(), Is(setup));
}

TEST_F(NationalRegister, ALoopOfForwardsEndsAtTheLimit) {
  registers(bob, "*21*915550300#");
  registers(carol, "*21*915550200#");
  alice.dials(bobs);
  EXPECT_THAT(alice.is_cleared(), Is(disconnect, Because(21)));
  EXPECT_EQ(exchange.leftovers(), "");
}

}  // namespace
}  // namespace isdnx::test
