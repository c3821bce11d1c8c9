// ITE-CD-005 11.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class ChargeAdvice : public SpanishTown {
 public:
  // One unit at the answer, and one more every 20 s.
  void all_have(std::string_view services, std::string_view tariff = "setup_units = 1") {
    const std::string each = telefonica(services);
    with({each, each, each,
          fmt::format("[[tariff]]\nprefix = ''\nseconds_per_unit = 20\n{}", tariff)});
  }

  static ReceivedMatcher Charges(int units) {
    return testing::AllOf(Has(fmt::format("95 1a 02 c4 {:02x}", units)),
                          Displays(fmt::format("{}_PASOS", units)));
  }
};

TEST_F(ChargeAdvice, Clause11_2_Figures1And5_ComesEveryT500FromTheAnswer) {
  all_have("'aoc-d'");
  bob.dials(carols);
  carol.alerts();
  elapse(17s);
  carol.answers();
  bob.receives_all();
  for (int period = 1; period <= 100; ++period) {
    elapse(30s - 1ns);
    ASSERT_THAT(bob.receives(), IsNothing());
    elapse(1ns);
    ASSERT_THAT(bob.receives(), Is(information, Charges(1 + period * 30 / 20)));
  }
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(ChargeAdvice, Clause11_1_1_Note1_APrimaryAccessHasNoDisplay) {
  all_have("'aoc-d'");
  set_up_call(alice, carols, carol);
  elapse(30s);
  EXPECT_THAT(alice.receives(), Is(information, Has("95 1a 02 c4 02"), Lacks(ie::display)));
  EXPECT_THAT(alice.hangs_up(), Is(release, Has("95 1a 02 c4 02"), Lacks(ie::display)));
}

TEST_F(ChargeAdvice, Clause11_1_2_Figure6_TheUnitsTakeAsFewOctetsAsHoldThem) {
  for (const auto& [units, octets] : {std::pair{0, "02 c4 00"},
                                      {255, "02 c4 ff"},
                                      {256, "03 c4 01 00"},
                                      {65536, "04 c4 01 00 00"}}) {
    all_have("'aoc-e'", fmt::format("setup_units = {}", units));
    set_up_call(bob, carols, carol);
    EXPECT_THAT(bob.hangs_up(), Is(release, Has(fmt::format("95 1a {}", octets)),
                                   Displays(fmt::format("{}_PASOS", units))));
    carol.is_cleared();
  }
}

TEST_F(ChargeAdvice, Clause11_2_Figures2And3_TheTotalIsRepeatedOnT306AndT308) {
  all_have("'aoc-d'");
  set_up_call(bob, carols, carol);
  elapse(25s);
  EXPECT_THAT(carol.hangs_up(), Lacks(ie::charged_units));
  elapse(34s);
  EXPECT_THAT(bob.receives_all(),
              testing::ElementsAre(Is(disconnect, Charges(2)), Is(release, Charges(2)),
                                   Is(release, Charges(2))));
  EXPECT_EQ(exchange.store().records.at(0).units, 2);
}

TEST_F(ChargeAdvice, Clause11_2_TheTotalOfADataCallIsRepeatedOnT305) {
  all_have("'aoc-e'");
  bob.opens(setup, std::string{data_bearer} + called(carols));
  carol.answers();
  carol.hangs_up();
  EXPECT_THAT(bob.receives(disconnect), Is(disconnect, Charges(1), Lacks(ie::progress)));
  elapse(30s);
  EXPECT_THAT(bob.receives(), Is(release, Charges(1)));
}

TEST_F(ChargeAdvice, Clause11_2_Figure4_ReleaseCompleteHasTheTotalOnlyWhenItComesFirst) {
  all_have("'aoc-e'");
  set_up_call(bob, carols, carol);
  bob.sends(release, "08 02 80 90");
  EXPECT_THAT(bob.receives(), Is(release_complete, Charges(1)));
  carol.is_cleared();

  set_up_call(bob, carols, carol);
  carol.hangs_up();
  bob.sends(release);
  EXPECT_THAT(bob.receives(release_complete), Lacks(ie::charged_units));
}

TEST_F(ChargeAdvice, Clause11_4_EachModeIsASubscription) {
  all_have("'aoc-e'");
  set_up_call(bob, carols, carol);
  elapse(60s);
  EXPECT_THAT(bob.receives(), IsNothing());
  EXPECT_THAT(bob.hangs_up(), Charges(4));
  carol.is_cleared();

  all_have("");
  set_up_call(bob, carols, carol);
  EXPECT_THAT(bob.hangs_up(), Lacks(ie::charged_units));
}

TEST_F(ChargeAdvice, Clause11_1_IsOnlyForACallThatWasAnswered) {
  all_have("'aoc-d'");
  bob.dials(carols);
  carol.alerts();
  EXPECT_THAT(bob.hangs_up(), Is(release, Lacks(ie::charged_units), Lacks(ie::display)));
}

TEST_F(ChargeAdvice, Clause11_3a_GoesOnThroughHold) {
  all_have("'aoc-d', 'hold'");
  set_up_call(bob, carols, carol);
  bob.sends(hold);
  elapse(30s);
  EXPECT_THAT(bob.receives(information), Charges(2));
}

TEST_F(ChargeAdvice, Clause11_3b_CountsNothingForUserToUserSignalling) {
  all_have("'aoc-e', 'uus3'");
  bob.dials(carols, keypad("*36#"));
  carol.answers(keypad("*36#"));
  bob.sends(user_information, "7e 02 04 'x'");
  EXPECT_THAT(bob.hangs_up(), Charges(1));
}

TEST_F(ChargeAdvice, Clause11_3c_TellsNothingToAUserWhoForwards) {
  all_have("'aoc-d', 'cfu'");
  registers(bob, "*21*915550300#");
  set_up_call(alice, bobs, carol);
  elapse(30s);
  alice.hangs_up();
  EXPECT_THAT(bob.receives(), IsNothing());
}

TEST_F(ChargeAdvice, Clause11_3d_IsSilentWhileSuspendedAndGoesToTheTerminalThatResumes) {
  all_have("'aoc-d'");
  set_up_call(bob, carols, carol);
  bob.sends(suspend);
  elapse(45s);
  bob2.opens(resume, "");
  elapse(15s);
  EXPECT_THAT(bob.receives_all(), testing::ElementsAre(Is(suspend_acknowledge)));
  EXPECT_THAT(bob2.receives_all(),
              testing::ElementsAre(Is(resume_acknowledge), Is(information, Charges(4))));
  EXPECT_THAT(bob2.hangs_up(), Charges(4));
}

TEST_F(ChargeAdvice, HasNoCodeset5OnTheEtsiProfile) {
  with({.bob = "services = ['aoc-d']"});
  set_up_call(bob, carols, carol);
  elapse(30s);
  EXPECT_THAT(bob.receives_all(), testing::Each(Lacks(ie::charged_units)));
  EXPECT_THAT(bob.hangs_up(), Lacks(ie::charged_units));
}

}  // namespace
}  // namespace isdnx::test
