#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

class Deflection : public Town {
 protected:
  Deflection() { with({.bob = deflects, .carol = deflects}); }

  // A PBX's unconditional diversion of its number 915550300, with the caller's notification.
  static std::string rerouteing_to(std::string_view target, int counter) {
    const std::string fields = "0a 01 01" + rose_address(target, "X") +
                               fmt::format("02 01 {:02x}", counter) + ber(0x40, speech_bearer) +
                               ber(0xA1, ber(0xA0, party("300"))) + "a2 03 0a 01 02";
    return facility_with(invoke(1, 14, ber(0x30, fields)));
  }

  const std::string deflects = "services = ['cd', 'sub']";
};

TEST_F(Deflection, AsTheFirstResponseOnABus) {
  alice.dials(bobs);
  bob2.alerts();
  bob.receives();
  bob.sends(facility, deflection_to(carols, "01 01 00"));
  EXPECT_THAT(bob.receives(), Is(facility, Has(result(1))));
  EXPECT_THAT(carol.receives(), Is(setup, Has("74 03 00 20 8a")));
  carol.alerts();
  EXPECT_THAT(bob2.is_cleared(), Lacks(ie::facility));
}

TEST_F(Deflection, AnImmediateOneIsAnsweredInTheClearingMessage) {
  alice.dials(carols);
  carol.receives();
  carol.sends(facility, deflection_to(bobs));
  EXPECT_THAT(carol.is_cleared(), testing::AllOf(Because(31), Has(result(1))));
  EXPECT_THAT(bob.receives(), Is(setup, Has("74 0c 21 00 8a '915550300'")));
}

TEST_F(Deflection, DuringAlertingItIsAcceptedOnceAndMayBeTriedAgainAfterARefusal) {
  alice.dials(carols);
  carol.alerts();
  carol.sends(facility, deflection_to("915550177"));
  EXPECT_THAT(carol.receives(), Is(facility, Has(result(1))));
  carol.sends(facility, deflection_to(bobs));
  EXPECT_THAT(carol.receives(), Is(facility, Has(error(1, 48))));

  alice.receives(setup);
  alice.sends(release_complete, "08 02 80 91");
  carol.sends(facility, deflection_to(bobs));
  EXPECT_THAT(carol.receives(), Is(facility, Has(result(1))));
  EXPECT_THAT(bob.receives(), Is(setup));
}

TEST_F(Deflection, HasARetentionOptionOfItsOwn) {
  with({.carol = deflects, .rest = "[diversion]\ndeflection_retention = 'B'"});
  alice.dials(carols);
  carol.alerts();
  carol.sends(facility, deflection_to(bobs));
  EXPECT_THAT(carol.is_cleared(), Is(disconnect, Because(31), Has(result(1))));
}

TEST_F(Deflection, EachRefusalHasItsErrorAndLeavesTheCall) {
  alice.dials(carols);
  carol.alerts();
  const auto answer_to = [](Terminal& user, std::string_view target) {
    user.sends(facility, deflection_to(target));
    return user.receives(facility);
  };
  EXPECT_THAT(answer_to(carol, "915559999"), Has(error(1, 12)));
  EXPECT_THAT(answer_to(carol, carols), Has(error(1, 15)));
  EXPECT_THAT(answer_to(alice, bobs), Has(error(1, 0)));
  carol.answers();
  EXPECT_THAT(answer_to(carol, bobs), Has(error(1, 23)));
  EXPECT_THAT(alice.receives_all(), testing::ElementsAre(Is(connect)));
}

TEST_F(Deflection, APbxReroutesUnderAForwardingServiceAndKeepsItsCount) {
  with({.alice = "services = ['sub']", .carol = "services = ['cfu']"});
  bob.dials(carols);
  carol.receives();
  carol.sends(call_proceeding);
  carol.sends(facility, rerouteing_to("915550177", 3));
  EXPECT_THAT(carol.is_cleared(), Has(result(1)));
  EXPECT_THAT(alice.receives(), Is(setup, Has("74 0c 21 00 8f '915550300'"), Has("71 02 a0 'X'"),
                                   Has("02 01 03 0a 01 01")));
  EXPECT_THAT(bob.receives(notify), Has("27 01 fb"));
}

TEST_F(Deflection, APbxCannotRerouteBeyondTheLimit) {
  alice.dials(carols);
  carol.receives();
  carol.sends(facility, rerouteing_to(bobs, 6));
  EXPECT_THAT(carol.is_cleared(), Has(error(1, 24)));
  EXPECT_THAT(alice.is_cleared(), Because(21));
}

TEST_F(Deflection, ADiversionWithinAPbxIsNotifiedToTheCaller) {
  bob.dials(alices);
  alice.receives();
  alice.sends(facility, facility_with(invoke(
                            1, 18, ber(0x30, "0a 01 01 0a 01 02" + ber(0xA0, party("177"))))));
  EXPECT_THAT(bob.receives(notify), Has("27 01 fb"));
  alice.sends(alerting, facility_with(invoke(2, 19, "01 01 ff")));
  EXPECT_THAT(bob.receives(alerting), Is(alerting, Has("76 0b 21 80 '915550177'")));
}

TEST_F(Deflection, ACallThatAPbxHasDivertedKeepsItsScreenedHistory) {
  const std::string not_its_own = ber(0xA1, ber(0xA0, party("915550300")));
  alice.dials(bobs, facility_with(invoke(1, 15, ber(0x30, "02 01 01 0a 01 02" + not_its_own))));
  EXPECT_THAT(bob.receives(), Is(setup, Has("74 0c 21 00 81 '915550100'")));
}

}  // namespace
}  // namespace isdnx::test
