// MCID, advice of charge and user-to-user signalling, as the functional protocol spells them.

#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using FunctionalMcid = Town;

TEST_F(FunctionalMcid, IsAnsweredOnceOnDiskInTheActiveAndTheDisconnectedState) {
  with({.alice = "services = ['clir', 'mcid']", .carol = "services = ['mcid']"});
  const std::string request = facility_with(invoke(1, 3));
  alice.dials(carols);
  carol.alerts();
  carol.sends(facility, request);
  EXPECT_THAT(carol.receives(), Has(error(1, 7)));
  carol.answers();
  alice.sends(facility, request);
  EXPECT_THAT(alice.receives(facility), Has(error(1, 9)));

  exchange.store().hold();
  carol.sends(facility, request);
  EXPECT_THAT(carol.receives(), IsNothing());
  exchange.store().release();
  EXPECT_THAT(carol.receives(), Is(facility, Has(result(1))));

  alice.hangs_up();
  carol.sends(facility, request);
  EXPECT_THAT(carol.receives(facility), Has(result(1)));
  EXPECT_EQ(exchange.store().mcid.at(1).calling.view(), alices);
}

TEST_F(FunctionalMcid, NeedsTheSubscription) {
  set_up_call(alice, carols, carol);
  carol.sends(facility, facility_with(invoke(1, 3)));
  EXPECT_THAT(carol.receives(), Has(error(1, 0)));
}

class FunctionalCharging : public Town {
 protected:
  void alice_has(const std::string& lines) {
    with({.alice = lines,
          .rest = "[[tariff]]\nprefix = '9155503'\nsetup_units = 2\nseconds_per_unit = 10\n"
                  "[charging]\nunit_price = 0.06"});
  }
  static std::string units(int count) { return fmt::format("30 03 02 01 {:02x}", count); }
  static std::string cents(int count) {
    return fmt::format("'EUR' a2 06 81 01 {:02x} 82 01 01", count);
  }
  static std::string request(int id, int charging_case) {
    return invoke(id, 30, fmt::format("0a 01 {:02x}", charging_case));
  }
};

TEST_F(FunctionalCharging, GivesUnitsDuringTheCallAndAtItsEnd) {
  alice_has("services = ['aoc-d']");
  set_up_call(alice, carols, carol);
  elapse(30s);
  EXPECT_THAT(alice.receives(), Is(facility, Invokes(34), Has(units(5)), Lacks(ie::charged_units)));
  elapse(11s);
  EXPECT_THAT(alice.hangs_up(), testing::AllOf(Invokes(36), Has(units(6))));
  EXPECT_THAT(carol.receives(), Is(disconnect, Lacks(ie::facility)));
}

TEST_F(FunctionalCharging, GivesCurrency) {
  alice_has("services = ['aoc-d']\nadvice = 'currency'");
  set_up_call(alice, carols, carol);
  elapse(30s);
  EXPECT_THAT(alice.receives(), Is(facility, Invokes(33), Has(cents(30))));
  carol.hangs_up();
  EXPECT_THAT(alice.receives(), Is(disconnect, Invokes(35), Has(cents(30))));
}

TEST_F(FunctionalCharging, SaysThatACallWithNoTariffIsFree) {
  alice_has("services = ['aoc-e']");
  set_up_call(alice, bobs, bob);
  EXPECT_THAT(alice.hangs_up(), Invokes(36, "30 02 81 00"));
}

TEST_F(FunctionalCharging, GivesTheRatesOnceToASubscriber) {
  alice_has("services = ['aoc-s']");
  alice.dials(carols);
  carol.alerts();
  EXPECT_THAT(alice.receives(alerting), testing::AllOf(Invokes(31), Has(cents(6)), Has(cents(12))));
  carol.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::facility)));
}

TEST_F(FunctionalCharging, AnswersEachRequestInTheSetup) {
  alice_has("services = ['aoc-e']");
  alice.dials(carols, facility_with(request(1, 0) + request(2, 1) + request(3, 2)));
  EXPECT_THAT(alice.receives(facility),
              testing::AllOf(Has(error(2, 0)), Has("02 01 03 30 05 02 01 1e 05 00")));
  carol.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Has("91 a2"), Has(cents(12))));

  alice.dials("915559999", facility_with(request(1, 0)));
  EXPECT_THAT(alice.is_cleared(), Has(error(1, 26)));
}

class FunctionalUus : public Town {
 protected:
  FunctionalUus() { with({.alice = "services = ['uus3']", .carol = "services = ['uus3']"}); }

  static std::string service(int number, bool preferred) {
    return fmt::format("30 06 81 01 0{} 82 01 {}", number, preferred ? "ff" : "00");
  }
  static std::string request(int number, bool preferred) {
    return facility_with(invoke(9, 1, service(number, preferred)));
  }
};

TEST_F(FunctionalUus, Service1IsAcceptedInAlerting) {
  alice.dials(carols, request(1, false) + "7e 03 04 'hi'");
  EXPECT_THAT(carol.receives(), Is(setup, Invokes(1, service(1, false)), Has("'hi'")));
  carol.sends(alerting, facility_with(result(1)));
  EXPECT_THAT(alice.receives(alerting), Has(result(9)));
  carol.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::facility)));
}

TEST_F(FunctionalUus, Service3IsAcceptedInConnectAndThenCarriesMessages) {
  alice.dials(carols, request(3, true));
  EXPECT_THAT(carol.receives(), Invokes(1, service(3, true)));
  carol.answers(facility_with(result(1)));
  EXPECT_THAT(alice.receives(connect), Has(result(9)));
  alice.sends(user_information, "7e 03 04 'hi'");
  EXPECT_THAT(carol.receives(), Is(user_information, Has("'hi'")));
}

TEST_F(FunctionalUus, Service3MayBeAskedForDuringTheCall) {
  set_up_call(alice, carols, carol);
  carol.sends(facility, request(3, true));
  EXPECT_THAT(alice.receives(), Is(facility, Invokes(1, service(3, true))));
  elapse(10s);
  EXPECT_THAT(carol.receives(), Has(error(9, 1)));

  carol.sends(facility, request(3, true));
  alice.sends(facility, facility_with(result(2)));
  EXPECT_THAT(carol.receives(), Is(facility, Has(result(9))));
  alice.sends(user_information, "7e 03 04 'hi'");
  EXPECT_THAT(carol.receives(), Is(user_information, Has("'hi'")));
}

TEST_F(FunctionalUus, APreferredServiceMayBeRefusedOrIgnored) {
  alice.dials(carols, request(3, true));
  carol.answers(facility_with(error(1, 2)));
  EXPECT_THAT(alice.receives(connect), Has(error(9, 2)));
  alice.dials(carols, request(1, true));
  carol.answers();
  EXPECT_THAT(alice.receives(connect), Has(error(9, 1)));
}

TEST_F(FunctionalUus, ARequiredServiceThatIsNotGivenEndsTheCall) {
  alice.dials(carols, request(1, false));
  carol.receives();
  carol.sends(release_complete, "08 02 80 9d" + facility_with(error(1, 2)));
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(29), Has(error(9, 2))));

  bob.dials(carols, request(3, false));
  EXPECT_THAT(bob.is_cleared(), testing::AllOf(Because(50), Has(error(9, 1))));
  bob.dials(carols, request(2, false));
  EXPECT_THAT(bob.is_cleared(), testing::AllOf(Because(69), Has(error(9, 1))));
  EXPECT_THAT(carol.receives(), IsNothing());
}

}  // namespace
}  // namespace isdnx::test
