// Alice calls bob, who diverts to carol.

#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using store::Kind;
using testing::AllOf;
using testing::Each;

const std::string all_four = "services = ['clip', 'cfu', 'cfb', 'cfnr', 'cd']\n";
const std::string is_diverting = "27 01 fb";
const std::string shows_carol = "76 0b 21 80 '915550300'";
const std::string hides_carol = "76 02 00 a0";

// The reasons are Q.931's: 1 busy, 2 no reply, a deflection, f unconditional.
ReceivedMatcher DivertedBy(std::string_view number, char reason) {
  return Has(fmt::format("74 0c 21 00 8{} '{}'", reason, number));
}

class LocalDiversion : public Town {
 protected:
  LocalDiversion() { with({.bob = all_four}); }

  void bob_forwards(Kind kind) { forward(exchange, bobs, kind, carols); }

  void bob_does_not_reply() {
    bob_forwards(Kind::cfnr);
    alice.dials(bobs);
    bob.alerts();
    alice.receives_all();
    elapse(20s);
  }
};

TEST_F(LocalDiversion, UnconditionalTellsTheCallerAndTheNewDestination) {
  bob_forwards(Kind::cfu);
  alice.dials(bobs);
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  EXPECT_THAT(alice.receives(), Is(notify, Has(is_diverting), Lacks(ie::redirection_number)));
  EXPECT_THAT(carol.receives(), Is(setup, DivertedBy(bobs, 'f'), Has("'915550100'")));
  carol.alerts();
  EXPECT_THAT(alice.receives(), Is(notify, Has(is_diverting), Has(shows_carol)));
  EXPECT_THAT(alice.receives(), Is(alerting, Has(shows_carol)));
  carol.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Has(shows_carol)));
  EXPECT_THAT(bob.receives(), IsNothing());
  alice.hangs_up();
  EXPECT_EQ(exchange.store().records.at(0).called.view(), bobs);
}

TEST_F(LocalDiversion, GoesByNumberBasicServiceAndSubscription) {
  exchange.store().restore(
      {{Digits{bobs}, Kind::cfu, settings::BasicService::data}, Digits{carols}});
  alice.dials(bobs);
  alice.opens(setup, std::string{data_bearer} + called("915550201"));
  EXPECT_THAT(carol.receives(), IsNothing());
  alice.opens(setup, std::string{data_bearer} + called(bobs));
  EXPECT_THAT(carol.receives(), Is(setup));
  with({});
  alice.opens(setup, std::string{data_bearer} + called(bobs));
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(LocalDiversion, ReplacesTheCalledSubaddressAndKeepsTheRest) {
  with({.bob = all_four, .carol = "services = ['clip', 'sub']"});
  const std::string from_caller = "6d 03 a0 'A1' 71 03 a0 'B1' 7e 03 04 'hi'";
  bob_forwards(Kind::cfu);
  alice.dials(bobs, from_caller);
  EXPECT_THAT(carol.receives(),
              Is(setup, Has("6d 03 a0 'A1'"), Lacks(ie::called_subaddress), Has("7e 03 04 'hi'")));
  exchange.store().restore({{Digits{bobs}}, Digits{carols}, {}, *q931::user_subaddress("C1")});
  alice.dials(bobs, from_caller);
  EXPECT_THAT(carol.receives(), Has("71 03 a0 'C1'"));
}

TEST_F(LocalDiversion, IsAnOrdinaryCallAtBothEndsOnTheTelefonicaProfile) {
  with({"profile = 'telefonica'", all_four, "profile = 'telefonica'"});
  bob_forwards(Kind::cfu);
  alice.dials(bobs);
  EXPECT_THAT(carol.receives(), Is(setup, Lacks(ie::redirecting_number), Lacks(ie::facility)));
  carol.alerts();
  carol.answers();
  EXPECT_THAT(alice.receives_all(), AllOf(testing::SizeIs(3), Each(Lacks(ie::notification)),
                                          Each(Lacks(ie::redirection_number))));
}

TEST_F(LocalDiversion, TheServedUserDecidesWhatEachEndLearns) {
  bob_forwards(Kind::cfu);
  with({.bob =
            all_four + "diversion = { notify_caller = 'without-number', release_number = false }"});
  alice.dials(bobs);
  EXPECT_THAT(carol.receives(), AllOf(Has("74 03 00 20 8f"), testing::Not(Has("'915550200'"))));
  carol.answers();
  EXPECT_THAT(alice.receives_all(),
              AllOf(testing::Contains(Has(is_diverting)), Each(Lacks(ie::redirection_number))));

  with({.bob = all_four + "diversion.exceptions = [{ services = ['cfu'], notify_caller = 'no' }]"});
  alice.dials(bobs);
  carol.answers();
  EXPECT_THAT(alice.receives_all(),
              Each(AllOf(Lacks(ie::notification), Lacks(ie::redirection_number))));
}

TEST_F(LocalDiversion, TheNewDestinationsRestrictionHidesItsNumber) {
  bob_forwards(Kind::cfu);
  alice.dials(bobs);
  carol.answers("4c 02 00 a0");
  EXPECT_THAT(alice.receives(connect), Has(hides_carol));
  alice.hangs_up();
  carol.is_cleared();

  with({.bob = all_four, .carol = "services = ['colr']"});
  alice.dials(bobs);
  carol.alerts();
  EXPECT_THAT(alice.receives(alerting), Has(hides_carol));

  with({"services = ['colp-override']", all_four, "services = ['colr']"});
  alice.dials(bobs);
  carol.alerts();
  EXPECT_THAT(alice.receives(alerting), Has("76 0b 21 a0 '915550300'"));
}

TEST_F(LocalDiversion, TheServedUserIsToldAndRemindedIfItWishes) {
  with({.bob = all_four + "diversion = { notify_served = true, remind = true }"});
  bob.dials(carols);
  carol.alerts();
  EXPECT_THAT(bob.receives(alerting), Lacks(ie::notification));
  bob.hangs_up();
  carol.is_cleared();

  bob_forwards(Kind::cfu);
  alice.dials(bobs);
  EXPECT_THAT(bob.receives(), Is(facility, Has("08 00 62"), Invokes(12), Has("0a 01 01 0a 01 20"),
                                 Has("'915550100'"), Has("70 0a a1 '915550200'")));
  carol.receives();
  alice.dials(bobs, "6c 02 00 a0");
  EXPECT_THAT(bob.receives(), AllOf(Invokes(12), testing::Not(Has("'915550100'"))));

  alice.receives_all();
  bob.dials(alices);
  alice.alerts();
  EXPECT_THAT(bob.receives(alerting), Has("27 01 e8"));
}

TEST_F(LocalDiversion, BusyAsTheNetworkOrTheUserDetermines) {
  bob_forwards(Kind::cfb);
  alice.dials(bobs);
  bob.receives();
  bob.sends(release_complete, "08 02 80 91");
  elapse(8s);
  EXPECT_THAT(carol.receives(), Is(setup, DivertedBy(bobs, '1')));
  carol.answers();

  bob2.receives_all();
  bob.receives_all();
  bob.dials("915550101");
  bob2.dials("915550102");
  alice.dials(bobs);
  EXPECT_THAT(carol.receives(), Is(setup, DivertedBy(bobs, '1')));
}

TEST_F(LocalDiversion, ACallThatCanWaitIsNotBusy) {
  with({.bob = "services = ['cw', 'cfb']"});
  bob_forwards(Kind::cfb);
  bob.dials("915550101");
  bob2.dials("915550102");
  alice.dials(bobs);
  EXPECT_THAT(bob.receives(setup), Is(setup));
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(LocalDiversion, NoReplyRetainsTheServedUserUntilTheNewOneAlerts) {
  bob_does_not_reply();
  EXPECT_THAT(carol.receives(), Is(setup, DivertedBy(bobs, '2')));
  carol.sends(call_proceeding);
  EXPECT_THAT(bob.receives(), IsNothing());
  EXPECT_THAT(alice.receives(), IsNothing());
  carol.sends(alerting);
  EXPECT_THAT(bob.is_cleared(), Because(31));
  EXPECT_THAT(alice.receives(), Is(notify, Has(is_diverting), Has(shows_carol)));
  EXPECT_THAT(alice.hears(), testing::HasSubstr("ringing"));
}

TEST_F(LocalDiversion, ARetainedUserWhoAnswersFirstGetsTheCall) {
  bob_does_not_reply();
  bob.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::redirection_number)));
  EXPECT_THAT(carol.is_cleared(), Because(31));
}

TEST_F(LocalDiversion, OptionBReleasesTheServedUserAtOnce) {
  with({.bob = all_four, .rest = "[diversion]\nretention = 'B'"});
  bob_does_not_reply();
  EXPECT_THAT(bob.is_cleared(), Because(31));
  EXPECT_THAT(alice.receives(), Is(notify, Has(is_diverting)));
  EXPECT_THAT(alice.hears(), testing::HasSubstr("ringing"));
  carol.alerts();
  EXPECT_THAT(alice.receives(), Is(notify, Has(shows_carol)));
}

TEST_F(LocalDiversion, ALoopEndsAtTheLimit) {
  with({.bob = all_four, .carol = all_four});
  bob_forwards(Kind::cfu);
  forward(exchange, carols, Kind::cfu, bobs);
  alice.dials(bobs);
  EXPECT_THAT(alice.is_cleared(), Because(21));
}

TEST_F(LocalDiversion, ALoopBeyondARetainedUserLeavesItAlerting) {
  with({.bob = all_four, .carol = all_four});
  forward(exchange, carols, Kind::cfu, carols);
  bob_does_not_reply();
  bob.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::redirection_number)));
}

TEST_F(LocalDiversion, SeveralDiversionsShowTheLastAndTheFirstUnderTheStrictestOption) {
  with({.alice = all_four + "diversion.notify_caller = 'without-number'", .bob = all_four});
  forward(exchange, "915550177", Kind::cfu, bobs);
  bob_forwards(Kind::cfu);
  alice.dials("915550177");
  EXPECT_THAT(carol.receives(),
              Is(setup, Has("74 0c 21 00 8f '915550200' 74 0c 21 00 80 '915550177'"), Invokes(15)));
  carol.answers();
  EXPECT_THAT(alice.receives_all(),
              AllOf(testing::Contains(Is(notify)).Times(1), Each(Lacks(ie::redirection_number))));
}

TEST_F(LocalDiversion, FiveDiversionsPassAndASixthDoesNot) {
  with({.alice = all_four});
  for (int extension = 1; extension <= 6; ++extension) {
    forward(exchange, fmt::format("91555010{}", extension), Kind::cfu,
            extension < 6 ? fmt::format("91555010{}", extension + 1) : std::string{carols});
  }
  bob.dials("915550102");
  EXPECT_THAT(carol.receives(), Is(setup, DivertedBy("915550106", 'f'), Has("80 '915550102'"),
                                   Has("02 01 05 0a 01 01")));
  bob.dials("915550101");
  EXPECT_THAT(bob.is_cleared(), Because(21));
}

TEST_F(LocalDiversion, TheOptionsGoByServiceNumberAndBasicService) {
  with({.bob = all_four +
               "diversion.exceptions = [\n"
               "{ numbers = ['915550201'], release_number = false },\n"
               "{ services = ['cfu'], basic_services = ['data'], release_number = false },\n"
               "{ services = ['cfb'], release_number = false }]"});
  const auto offer_of = [this](std::string_view bearer, std::string_view number) {
    forward(exchange, number, Kind::cfu, "915550177");
    carol.opens(setup, std::string{bearer} + called(number));
    Received offer = alice.receives(setup);
    carol.hangs_up();
    return offer;
  };
  EXPECT_THAT(offer_of(speech_bearer, bobs), DivertedBy(bobs, 'f'));
  EXPECT_THAT(offer_of(data_bearer, bobs), Has("74 03 00 20 8f"));
  EXPECT_THAT(offer_of(speech_bearer, "915550201"), Has("74 03 00 20 8f"));
}

TEST_F(LocalDiversion, ARefusalByTheNewDestinationEndsTheCallUnderOptionBAlone) {
  bob_does_not_reply();
  carol.receives();
  carol.sends(release_complete, "08 02 80 91");
  elapse(60s);
  EXPECT_THAT(alice.receives(), IsNothing());
  EXPECT_THAT(carol.receives(), IsNothing());
  EXPECT_EQ(alice.hears(), "ringing tone");
  alice.hangs_up();
  bob.is_cleared();

  with({.bob = all_four, .rest = "[diversion]\nretention = 'B'"});
  bob_does_not_reply();
  carol.receives();
  carol.sends(release_complete, "08 02 80 91");
  EXPECT_THAT(alice.is_cleared(), Because(17));
}

TEST_F(LocalDiversion, ACallerWhoGivesUpClearsTheRetainedUserAndTheNewOne) {
  bob_does_not_reply();
  alice.hangs_up();
  EXPECT_THAT(bob.is_cleared(), Because(16));
  EXPECT_THAT(carol.is_cleared(), Because(16));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(LocalDiversion, TheNoReplyTimerIsASettingAndRunsFromAlerting) {
  with({.bob = all_four, .rest = "[timers]\nno_reply = 7"});
  bob_forwards(Kind::cfnr);
  alice.dials(bobs);
  elapse(3s);
  bob.alerts();
  elapse(7s - 1ms);
  EXPECT_THAT(carol.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(LocalDiversion, TheCallerIsShownWhoAnswersAndMayAgreeService3WithThatUser) {
  with({"services = ['colp', 'uus3']", all_four, "services = ['uus3']"});
  bob_forwards(Kind::cfu);
  alice.dials(bobs, keypad("*36#"));
  carol.answers(keypad("*36#"));
  EXPECT_THAT(alice.receives(connect), AllOf(Has("4c 0b 21 83 '915550300'"), Has(keypad("*36#"))));
}

TEST_F(LocalDiversion, ADestinationThatDoesNotExistFailsTheCall) {
  forward(exchange, bobs, Kind::cfu, "915559999");
  alice.dials(bobs);
  EXPECT_THAT(alice.is_cleared(), Because(1));
}

TEST_F(LocalDiversion, AnMcidRecordHasTheWayOfTheCall) {
  with({.bob = all_four, .carol = "services = ['mcid']"});
  bob_forwards(Kind::cfu);
  set_up_call(alice, bobs, carol);
  carol.sends(facility, facility_with(invoke(1, 3)));
  const store::McidRecord& record = exchange.store().mcid.at(0);
  EXPECT_EQ(record.original_called.view(), bobs);
  EXPECT_EQ(record.redirecting.view(), bobs);
  EXPECT_EQ(record.called.view(), carols);
}

TEST_F(LocalDiversion, ACallThatRequiresUserInformationStaysWithTheUserWhoAlerted) {
  bob_forwards(Kind::cfnr);
  alice.dials(bobs, facility_with(invoke(1, 1, "30 06 81 01 01 82 01 00")));
  bob.receives();
  bob.sends(alerting, facility_with(result(1)));
  elapse(30s);
  bob.sends(facility, deflection_to(carols));
  EXPECT_THAT(bob.receives(), Has(error(1, 10)));
  EXPECT_THAT(carol.receives(), IsNothing());
}

}  // namespace
}  // namespace isdnx::test
