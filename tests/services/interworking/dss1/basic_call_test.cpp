#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using BasicCall = Town;

TEST_F(BasicCall, GoesFromSetupToReleaseAndLeavesOneRecord) {
  with({.rest = "[[tariff]]\nprefix = ''\nsetup_units = 1\nseconds_per_unit = 60"});
  alice.dials(carols);
  EXPECT_THAT(alice.receives(), Is(call_proceeding, Has("18 03 a9 83 81")));
  EXPECT_THAT(carol.receives(), Is(setup, Has("70 0a a1 '915550300'"), Has("a1")));
  carol.sends(alerting);
  EXPECT_THAT(alice.receives(), Is(alerting));
  carol.answers();
  EXPECT_THAT(alice.receives(), Is(connect, Has("29 05")));
  elapse(61s);
  alice.hangs_up();
  EXPECT_THAT(carol.is_cleared(), Is(disconnect, Has("08 02 80 90")));

  EXPECT_EQ(exchange.leftovers(), "");
  EXPECT_THAT(exchange.store().records,
              testing::ElementsAre(store::CallRecord{1,
                                                     Digits{alices},
                                                     Digits{carols},
                                                     {},
                                                     true,
                                                     61s,
                                                     CauseValue::normal_clearing,
                                                     2,
                                                     store::Name{"office"},
                                                     store::Name{"shop"}}));
}

TEST_F(BasicCall, CarriesBearerCompatibilityProgressAndCausesUnchanged) {
  alice.opens(setup,
              "04 04 88 90 21 8f 1e 02 81 83" + called(carols) + "7c 03 88 90 a7 7d 02 91 a1");
  EXPECT_THAT(carol.receives(), Is(setup, Has("04 04 88 90 21 8f"), Has("1e 02 81 83"),
                                   Has("7c 03 88 90 a7 7d 02 91 a1")));
  carol.sends(call_proceeding, "1e 02 81 82");
  EXPECT_THAT(alice.receives(progress), Has("1e 02 81 82"));
  carol.sends(progress, "08 02 81 9f 1e 02 81 84");
  EXPECT_THAT(alice.receives(), Is(progress, Has("08 02 81 9f 1e 02 81 84")));
  carol.sends(disconnect, "08 03 81 d8 7c");
  EXPECT_THAT(alice.is_cleared(), Is(disconnect, Has("08 03 81 d8 7c")));
}

TEST_F(BasicCall, LetsNoJunkReachTheOtherParty) {
  alice.dials(carols, "1c 03 9f aa 00 1e 01 81 28 03 'Ann' 96 7b 01 81");
  EXPECT_THAT(carol.receives(), Is(setup, Lacks(ie::facility), Lacks(ie::progress),
                                   Lacks(ie::display), Lacks({6, 0x7B})));
}

TEST_F(BasicCall, RefusesABearerThatOneChannelCannotCarry) {
  alice.opens(setup, "04 03 88 98 86" + called(carols));
  EXPECT_THAT(alice.is_cleared(), Because(65));
}

TEST_F(BasicCall, EndsWith18WhenNobodyRespondsAnd19WhenNobodyAnswers) {
  alice.dials(bobs);
  elapse(8s);
  EXPECT_THAT(alice.is_cleared(), Because(18));

  alice.dials(carols);
  carol.alerts();
  elapse(180s);
  EXPECT_THAT(alice.is_cleared(), Because(19));
}

TEST_F(BasicCall, EndsWith27WhenTheLineIsDown) {
  carol.span().set_state(hal::LineState::alarm);
  alice.dials(carols);
  EXPECT_THAT(alice.is_cleared(), Because(27));
}

TEST_F(BasicCall, WakesAnIdleBus) {
  bob.span().set_state(hal::LineState::idle);
  alice.dials(bobs);
  EXPECT_GT(bob.span().wakes, 0);
  bob.span().set_state(hal::LineState::up);
  EXPECT_THAT(bob.receives(), Is(setup));
}

TEST_F(BasicCall, SendsAPbxOnlyItsDdiDigits) {
  with({.alice = "ddi_digits = 3"});
  carol.dials("915550142");
  EXPECT_THAT(alice.receives(), Is(setup, Has("70 04 81 '142'")));
}

TEST_F(BasicCall, OffersTheWholeMsnToEveryPhoneAndReleasesTheOneNotSelected) {
  alice.dials("915550201");
  EXPECT_THAT(bob.receives(), Is(setup, Has("70 0a a1 '915550201'")));
  bob.sends(alerting);
  bob2.answers();
  EXPECT_THAT(bob.is_cleared(), Is(release, Because(26)));
  EXPECT_EQ(alice.hears(), bob2.channel().name);
}

TEST_F(BasicCall, PassesNotificationsOn) {
  set_up_call(alice, carols, carol);
  carol.sends(notify, "27 01 80");
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 80")));
}

// Cuts either line after each step of a call, and the other party then hangs up.
TEST_F(BasicCall, GetsEveryChannelBackWhereverTheLineIsCut) {
  const std::vector<std::function<void()>> steps{
      [&] { alice.dials("91555"); },
      [&] { alice.sends(information, called("0300")); },
      [&] { carol.alerts(); },
      [&] { carol.answers(); },
      [&] { carol.sends(disconnect, "08 02 80 90"); },
  };
  for (std::size_t taken = 1; taken <= steps.size(); ++taken) {
    for (Terminal* const cut : {&alice, &carol}) {
      std::for_each_n(steps.begin(), taken, [](const auto& step) { step(); });
      cut->span().set_state(hal::LineState::down);
      Terminal& other = cut == &alice ? carol : alice;
      other.receives_all();
      other.sends(release_complete, "08 02 80 90");
      elapse(60s);
      cut->span().set_state(hal::LineState::up);
      alice.receives_all();
      carol.receives_all();
      EXPECT_EQ(exchange.leftovers(), "") << taken;
    }
  }
}

}  // namespace
}  // namespace isdnx::test
