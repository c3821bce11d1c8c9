// ITE-CD-005 15.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class MaliciousCall : public SpanishTown {
 public:
  MaliciousCall() {
    with({"services = ['clir']", telefonica("'mcid'"), telefonica("'mcid', 'clip'")});
  }

  static Received invokes(Terminal& terminal, std::string_view keys = "1") {
    terminal.receives_all();
    terminal.sends(information, keypad(keys));
    return terminal.receives();
  }

  const std::vector<store::McidRecord>& records() { return exchange.store().mcid; }
};

TEST_F(MaliciousCall, Clause15_1_2_1_Figure1_RecordsARestrictedCallerDuringTheCall) {
  alice.dials("915550201", calling("41 80 '915550142'") + "6d 02 a0 '7'");
  bob.answers();
  alice.receives_all();
  elapse(5s);
  EXPECT_THAT(invokes(bob), Is(information, Displays("REG_ACEPTADO"), Lacks(ie::keypad)));
  EXPECT_THAT(records(), testing::ElementsAre(store::McidRecord{.time = clock.wall_time(),
                                                                .calling = Digits{"915550142"},
                                                                .called = Digits{"915550201"},
                                                                .calling_subaddress = {0xA0, '7'},
                                                                .from = store::Name{"office"}}));
  EXPECT_THAT(alice.receives(), IsNothing());
}

TEST_F(MaliciousCall, Clause15_1_2_2_Figure2_RecordsAfterTheCallerHasHungUp) {
  set_up_call(alice, carols, carol);
  alice.hangs_up();
  elapse(20s);
  EXPECT_THAT(invokes(carol), Is(information, Displays("REG_ACEPTADO"), Has(keypad("*391"))));
  EXPECT_EQ(records().at(0).calling.view(), alices);
}

TEST_F(MaliciousCall, Clause15_1_2_1_IgnoresFurtherInvocations) {
  set_up_call(alice, carols, carol);
  invokes(carol);
  EXPECT_THAT(invokes(carol), IsNothing());
  alice.hangs_up();
  EXPECT_THAT(invokes(carol), IsNothing());
  EXPECT_EQ(records().size(), 1);
}

TEST_F(MaliciousCall, Clause15_1_2_IsIgnoredBeforeTheAnswerAndFromTheCaller) {
  bob.dials(carols);
  carol.alerts();
  EXPECT_THAT(invokes(carol), IsNothing());
  carol.answers();
  EXPECT_THAT(invokes(bob), IsNothing());
  EXPECT_THAT(records(), testing::IsEmpty());
  EXPECT_THAT(invokes(carol), Displays("REG_ACEPTADO"));
}

TEST_F(MaliciousCall, Clause15_3_IsRefusedWithoutASubscriptionOrForData) {
  alice.opens(setup, std::string{data_bearer} + called(carols));
  carol.answers();
  EXPECT_THAT(invokes(carol), Is(information, Displays("REG_RECHAZADO"), Has(keypad("*392"))));
  with({.bob = telefonica()});
  set_up_call(alice, bobs, bob);
  EXPECT_THAT(invokes(bob), Is(information, Displays("REG_RECHAZADO"), Lacks(ie::keypad)));
  EXPECT_THAT(records(), testing::IsEmpty());
}

TEST_F(MaliciousCall, IsAcceptedOnlyOnceItIsOnDisk) {
  set_up_call(alice, carols, carol);
  exchange.store().failing = true;
  EXPECT_THAT(invokes(carol), Displays("REG_RECHAZADO"));
  exchange.store().failing = false;
  exchange.store().hold();
  EXPECT_THAT(invokes(carol), IsNothing());
  exchange.store().release();
  EXPECT_THAT(carol.receives(), Displays("REG_ACEPTADO"));
}

TEST_F(MaliciousCall, IsRecordedThoughTheCallEndsBeforeTheDiskAnswers) {
  set_up_call(alice, carols, carol);
  exchange.store().hold();
  invokes(carol);
  carol.hangs_up();
  exchange.store().release();
  EXPECT_THAT(carol.receives(), IsNothing());
  EXPECT_EQ(records().size(), 1);
}

TEST_F(MaliciousCall, RecordsTheWayOfAForwardedCall) {
  with({.bob = telefonica("'cfu'"), .carol = telefonica("'mcid'")});
  registers(bob, "*21*915550300#");
  set_up_call(alice, bobs, carol);
  invokes(carol);
  EXPECT_EQ(records().at(0).called.view(), carols);
  EXPECT_EQ(records().at(0).original_called.view(), bobs);
  EXPECT_EQ(records().at(0).redirecting.view(), bobs);
}

TEST_F(MaliciousCall, HasTheCodeThatIsSet) {
  with({.carol = "services = ['mcid']", .rest = "[telefonica]\nmcid = '*39#'"});
  set_up_call(alice, carols, carol);
  EXPECT_THAT(invokes(carol, "1"), IsNothing());
  EXPECT_THAT(invokes(carol, "*39#"), Displays("CALLER RECORDED"));
}

}  // namespace
}  // namespace isdnx::test
