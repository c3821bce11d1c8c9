#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using Dialling = Town;

TEST_F(Dialling, EndsAsSoonAsAConfiguredNumberMatches) {
  alice.dials("");
  EXPECT_THAT(alice.receives(), Is(setup_acknowledge));
  alice.sends(information, called("91555"));
  alice.sends(information, keypad("030"));
  EXPECT_THAT(alice.receives(), IsNothing());
  alice.sends(information, keypad("0"));
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  EXPECT_THAT(carol.receives(), Is(setup, Has("'915550300'")));
}

TEST_F(Dialling, TakesTheTypeOfNumberFromTheFirstDigits) {
  alice.dials("");
  alice.sends(information, element(0x70, "91 '3491555'"));
  alice.sends(information, called("0300"));
  EXPECT_THAT(carol.receives(), Is(setup, Has("a1 '915550300'")));
}

TEST_F(Dialling, AnUnallocatedNumberFailsAtItsFirstWrongDigit) {
  alice.dials("91555");
  alice.sends(information, called("9"));
  EXPECT_THAT(alice.is_cleared(), Is(disconnect, Because(1)));
  EXPECT_EQ(exchange.store().records.at(0).called.view(), "915559");
}

TEST_F(Dialling, AnIncompleteNumberFailsAtSendingCompleteOrT302) {
  alice.dials("91555", "a1");
  EXPECT_THAT(alice.is_cleared(), Because(28));

  alice.dials("91555");
  alice.receives_all();
  elapse(15s - 1ms);
  EXPECT_THAT(alice.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(alice.is_cleared(), Because(28));
}

struct DiallingARoute : Town {
  DiallingARoute() { with({.carol = "routes = ['93', '+']"}); }
};

TEST_F(DiallingARoute, EndsAtSendingComplete) {
  alice.dials("931234", "a1");
  EXPECT_THAT(carol.receives(), Is(setup, Has("a1 '931234'")));
}

TEST_F(DiallingARoute, EndsAtHash) {
  alice.dials("004930");
  alice.sends(information, keypad("12#"));
  EXPECT_THAT(carol.receives(), Is(setup, Has("70 07 91 '493012'")));
}

TEST_F(DiallingARoute, EndsWhenInterdigitRunsOutAfterTheLastDigit) {
  alice.dials("931");
  elapse(2s);
  alice.sends(information, called("2"));
  elapse(3s - 1ms);
  EXPECT_THAT(carol.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(carol.receives(), Is(setup, Has("70 05 a1 '9312'")));
}

struct OverlapReceiving : Town {
  OverlapReceiving() {
    with({.carol = "routes = ['93']\noverlap_receiving = true"});
    alice.dials("931");
    EXPECT_THAT(alice.receives(), Is(setup_acknowledge));
    EXPECT_THAT(carol.receives(), Is(setup, Has("'931'"), Lacks(ie::sending_complete)));
  }
};

TEST_F(OverlapReceiving, HoldsDigitsUntilThePbxAsksAndEndsWhenItProceeds) {
  alice.sends(information, called("2"));
  EXPECT_THAT(carol.receives(), IsNothing());
  carol.sends(setup_acknowledge);
  EXPECT_THAT(carol.receives(), Is(information, Has("70 02 a1 '2'")));
  alice.sends(information, called("3"));
  EXPECT_THAT(carol.receives(), Is(information, Has("'3'")));
  EXPECT_THAT(alice.receives(), IsNothing());
  carol.sends(call_proceeding);
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  alice.hangs_up();
  EXPECT_EQ(exchange.store().records.at(0).called.view(), "93123");
}

TEST_F(OverlapReceiving, TellsThePbxWhenTheCallerHasStoppedDialling) {
  carol.sends(setup_acknowledge);
  elapse(3s);
  EXPECT_THAT(carol.receives(), Is(information, Has("a1")));
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
}

}  // namespace
}  // namespace isdnx::test
