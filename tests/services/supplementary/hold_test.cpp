// Hold and retrieve: ITE-CD-005 9, and Q.932 6.2.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class Holding : public SpanishTown {
 public:
  void call_bob_who_has(std::string_view services, const std::string& rest = "") {
    with({.bob = telefonica(services), .rest = rest});
    set_up_call(alice, bobs, bob);
    bob2.receives_all();
  }
};

TEST_F(Holding, Clause9_1_2_ByKeypadTellsBothPartiesAndCutsTheVoice) {
  call_bob_who_has("'hold'");
  bob.sends(information, keypad("*79#"));
  EXPECT_THAT(bob.receives(), Is(information, Displays("LLAMADA_RETENIDA"), Lacks(ie::channel)));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 f9")));
  EXPECT_EQ(alice.hears(), "nothing");
  EXPECT_EQ(bob.hears(), "nothing");

  bob.sends(information, keypad("#79#"));
  EXPECT_THAT(bob.receives(), Is(information, Has("18 01 89"), Displays("LLAMADA_RECUPERADA")));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 fa")));
  EXPECT_EQ(alice.hears(), "home/1");
  EXPECT_EQ(bob.hears(), alice.channel().name);
}

TEST_F(Holding, Clause9_2_ByMessageComesWithCallWaiting) {
  call_bob_who_has("'cw'");
  bob.sends(hold);
  EXPECT_THAT(bob.receives(), Is(hold_acknowledge));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 f9")));
  bob.sends(retrieve);
  EXPECT_THAT(bob.receives(), Is(retrieve_acknowledge, Has("18 01 89")));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 fa")));
}

TEST_F(Holding, IsRefusedWithoutASubscription) {
  call_bob_who_has("");
  bob.sends(hold);
  EXPECT_THAT(bob.receives(), Is(hold_reject, Because(50)));
  bob.sends(information, keypad("*79#"));
  EXPECT_THAT(bob.receives(), Is(information, Displays("PETICION NO ATENDIDA")));
  EXPECT_THAT(alice.receives(), IsNothing());
  EXPECT_EQ(alice.hears(), "home/1");
}

TEST_F(Holding, RefusesToRetrieveWhatIsNotHeldOrToHoldTwice) {
  call_bob_who_has("'hold'");
  bob.sends(information, keypad("#79#"));
  EXPECT_THAT(bob.receives(), Displays("PETICION NO ATENDIDA"));
  bob.sends(hold);
  bob.sends(information, keypad("*79#"));
  EXPECT_THAT(bob.receives(information), Displays("PETICION NO ATENDIDA"));
  EXPECT_THAT(alice.receives_all(), testing::SizeIs(1));
}

TEST_F(Holding, ReservesTheChannelForThatTerminal) {
  call_bob_who_has("'hold'");
  const auto held = bob.reference();
  bob.sends(hold);
  bob2.dials("");
  EXPECT_THAT(bob2.receives(), Has("18 01 8a"));
  bob2.dials("");
  EXPECT_THAT(bob2.is_cleared(), Because(34));

  const auto enquiry = bob.dials(carols);
  EXPECT_THAT(bob.receives(call_proceeding), Has("18 01 89"));
  bob.on(held).sends(information, keypad("#79#"));
  EXPECT_THAT(bob.receives(), Displays("PETICION NO ATENDIDA"));
  bob.on(enquiry).hangs_up();
  bob.on(held).sends(information, keypad("#79#"));
  EXPECT_THAT(bob.receives(), Is(information, Has("18 01 89")));
}

TEST_F(Holding, EndsWithTheHeldPartyAndFreesTheReservation) {
  call_bob_who_has("'hold'");
  bob.sends(hold);
  alice.hangs_up();
  EXPECT_THAT(bob.is_cleared(), Is(disconnect, Lacks(ie::progress)));
  elapse(6s);
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(Holding, TakesTheCodesThatAreSetKeyByKeyToo) {
  call_bob_who_has("'hold'", "[telefonica]\nhold = '*1#'\nretrieve = '#1#'");
  for (const char* keys : {"*79#", "5", "*", "*", "1", "#"}) {
    bob.sends(information, keypad(keys));
  }
  EXPECT_THAT(bob.receives_all(), testing::ElementsAre(Displays("LLAMADA_RETENIDA")));
  bob.sends(information, keypad("#1#"));
  EXPECT_THAT(bob.receives(), Displays("LLAMADA_RECUPERADA"));
}

}  // namespace
}  // namespace isdnx::test
