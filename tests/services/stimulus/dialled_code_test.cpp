// The codes as ETS 300 122-1 terminals and PBXs send them.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class CodeInACall : public SpanishTown {
 public:
  CodeInACall() {
    with({.alice = "services = ['cfu', 'cfb', 'cfnr']",
          .bob = telefonica("'cfu', 'hotline-immediate'")});
  }

  static void keys_one_by_one(Terminal& terminal, std::string_view keys,
                              std::string (*spell)(std::string_view)) {
    for (std::size_t place = 0; place < keys.size(); ++place) {
      terminal.sends(information, spell(keys.substr(place, 1)));
    }
  }
};

TEST_F(CodeInACall, ComesInTheSetupInEitherElementOrBoth) {
  bob.dials("", keypad("*21*600#"));
  EXPECT_THAT(bob.receives(), Is(call_proceeding));
  EXPECT_THAT(bob.is_cleared(),
              Is(disconnect, Because(16), Displays("REG-ACEPTADO"), Lacks(ie::progress)));
  bob.dials("*#21#", "a1");
  EXPECT_THAT(bob.is_cleared(), Displays("600"));
  bob.dials("#21#", keypad("#21#"));
  EXPECT_THAT(bob.is_cleared(), Displays("DESVIO_BORRADO"));
  EXPECT_EQ(exchange.leftovers(), "");
  EXPECT_THAT(exchange.store().records, testing::IsEmpty());
}

TEST_F(CodeInACall, ComesKeyByKeyAfterDialTone) {
  for (const auto spell : {keypad, called}) {
    for (const auto& [keys, text] : {std::pair{"*21*600*1#", "REG-ACEPTADO"},
                                     {"*#21#", "600*1"},
                                     {"#21#", "DESVIO_BORRADO"},
                                     {"#53#", "NO_HAY_DESVIO"}}) {
      bob.dials("");
      keys_one_by_one(bob, keys, spell);
      EXPECT_EQ(bob.hears(), "nothing");
      EXPECT_THAT(bob.is_cleared(), Is(disconnect, Displays(text)));
    }
  }
  EXPECT_THAT(exchange.store().records, testing::IsEmpty());
}

TEST_F(CodeInACall, BeginsInTheSetupAndIsAnsweredInEnglishForEtsi) {
  for (const std::string service : {"21", "67", "61"}) {
    alice.dials("*" + service, calling("41 80 '915550142'"));
    EXPECT_THAT(alice.receives(), Is(setup_acknowledge, Lacks(ie::progress)));
    alice.sends(information, called("*600#"));
    EXPECT_THAT(alice.is_cleared(), Displays("REGISTERED"));
    alice.receives_all();
  }
  for (const store::Kind kind : {store::Kind::cfu, store::Kind::cfb, store::Kind::cfnr}) {
    EXPECT_EQ(exchange.store().registrations().find_all("915550142", kind).size(), 1);
  }
}

TEST_F(CodeInACall, ErasesAnImmediateHotlineWithoutCallingIt) {
  registers(bob, "*53*915550300#");
  bob.dials("", keypad("#53"));
  EXPECT_THAT(bob.is_cleared(), Displays("DESVIO_BORRADO"));
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(CodeInACall, IsRefusedWhenUnknownUnfinishedOverlongOrNotSubscribed) {
  bob.dials("*99#");
  EXPECT_THAT(bob.is_cleared(), Is(disconnect, Because(28), Displays("REG._RECHAZADO")));
  bob.dials("*21*6");
  elapse(15s);
  EXPECT_THAT(bob.is_cleared(), Is(disconnect, Because(28), Displays("REG._RECHAZADO")));
  bob.dials("*21*6*");
  keys_one_by_one(bob, std::string(80, '1'), keypad);
  EXPECT_THAT(bob.is_cleared(), Is(disconnect, Because(28), Displays("REG._RECHAZADO")));
  bob.dials("*67*600#");
  EXPECT_THAT(bob.is_cleared(), Is(disconnect, Because(29), Displays("REG._RECHAZADO")));
}

TEST_F(CodeInACall, WaitsForTheDiskAndMayBeAbandonedMeanwhile) {
  exchange.store().hold();
  bob.dials("*21*600#");
  EXPECT_THAT(bob.receives_all(), testing::ElementsAre(Is(call_proceeding)));
  EXPECT_THAT(bob.hangs_up(), Lacks(ie::display));
  exchange.store().release();
  EXPECT_THAT(bob.receives(), IsNothing());
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(CodeInACall, OfAnotherNetworkBesideANumberDoesNotStopTheCall) {
  bob.dials(carols, keypad("*99#"));
  EXPECT_THAT(carol.receives(), Is(setup, Lacks(ie::keypad)));
}

}  // namespace
}  // namespace isdnx::test
