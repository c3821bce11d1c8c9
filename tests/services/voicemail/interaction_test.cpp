// ITE-CD-005 16.4.

#include "tests/services/voicemail/voicemail_town.hpp"

namespace isdnx::test {
namespace {

class Interaction : public VoicemailTown {
 public:
  // Both of Bob's channels are in use, and Alice's call waits.
  void alice_waits(const std::string& rest = "") {
    with({.bob = telefonica("'voicemail', 'cw'"), .rest = rest});
    set_up_call(bob, carols, carol);
    set_up_call(bob2, carols, carol);
    alice.dials(bobs);
    bob.alerts();
    alice.receives_all();
  }

  void expect_busy_greeting_after(Duration wait) {
    elapse(wait - 1ms);
    EXPECT_THAT(alice.receives(), IsNothing());
    elapse(1ms);
    EXPECT_EQ(listens(alice), "busy invitation beep");
  }
};

TEST_F(Interaction, Clause16_4_CfuComesFirstAndTheServiceReturnsByItself) {
  with({.bob = telefonica("'voicemail', 'cfu'")});
  registers(bob, "*21*915550300#");
  alice.dials(bobs);
  carol.alerts();
  elapse(1min);
  EXPECT_THAT(alice.receives(connect), IsNothing());
  alice.hangs_up();
  registers(bob, "#21#");
  alice_finds_busy();
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Interaction, CfbComesFirstAndTheLastUsersMailboxTakesTheCall) {
  with({.bob = telefonica("'voicemail', 'cfb'"), .carol = telefonica("'voicemail'")});
  activate(carols);
  registers(bob, "*67*915550300#");
  alice_finds_busy();
  carol.alerts();
  elapse(20s);
  EXPECT_EQ(listens(alice), "no_reply invitation beep");
  EXPECT_THAT(alice.channel().recording, testing::HasSubstr("/915550300-"));
}

TEST_F(Interaction, ACallForwardedToTheServiceLeavesAMessageForTheForwardingNumber) {
  with({.alice = "services = ['voicemail']", .bob = telefonica("'voicemail', 'cfu'")});
  registers(bob, "*21*069#");
  alice.dials(bobs);
  EXPECT_EQ(listens(alice), "no_reply invitation beep");
  EXPECT_THAT(alice.channel().recording, testing::HasSubstr("/915550200-"));
}

TEST_F(Interaction, Clause16_4_AnIgnoredWaitingCallGetsTheBusyGreeting) {
  alice_waits("[timers]\nwaiting = 30");
  expect_busy_greeting_after(30s);
}

TEST_F(Interaction, Clause16_4_ACallWaitsForAMinuteAtMost) {
  alice_waits("[timers]\nwaiting = 120");
  expect_busy_greeting_after(60s);
}

TEST_F(Interaction, Clause16_4_ARejectedWaitingCallGetsTheBusyGreeting) {
  alice_waits();
  elapse(10s);
  bob.hangs_up(21);
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Interaction, Clause16_4_ACallThatCannotWaitGoesAtOnce) {
  alice_waits();
  alice.dials(bobs);
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Interaction, Clause16_4_McidEndsAServiceThatWasActive) {
  with({.bob = telefonica("'voicemail', 'mcid'")});
  alice_finds_busy();
  EXPECT_THAT(alice.is_cleared(), Because(17));
  bob.dials("069");
  EXPECT_THAT(bob.is_cleared(), Because(50));
}

TEST_F(Interaction, Clause16_4_GivesNoConnectedNumberAndNoNoticeOfDiversion) {
  with({.alice = "services = ['colp', 'colp-override']"});
  alice_finds_busy();
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::connected_number), Lacks(ie::notification)));
}

TEST_F(Interaction, Clause16_4_PermanentClirDoesNotHideTheOwner) {
  with({.bob = telefonica("'voicemail', 'clir'")});
  alice_leaves_message();
  EXPECT_THAT(bob_logs_in(), testing::StartsWith("new_messages #1"));
}

TEST_F(Interaction, Clause16_4_EachDdiNumberHasItsMailboxAndPin) {
  with({.alice = "services = ['voicemail']"});
  alice.dials("069", calling("81 '142'"));
  hears_after(alice, "0000347114711");
  EXPECT_FALSE(mailbox("915550142").pin.empty());
  EXPECT_TRUE(mailbox(alices).pin.empty());
}

TEST_F(Interaction, Clause16_4_TheCallerIsChargedAsForAnyAnsweredCall) {
  with({.alice = telefonica("'aoc-e'"), .rest = "[[tariff]]\nprefix = '9155502'\nsetup_units = 3"});
  alice_finds_busy();
  EXPECT_THAT(alice.hangs_up(), Has("95 1a 02 c4 03"));
}

TEST_F(Interaction, Clause16_4_ACallThatRequiresUserToUserSignallingIsNotTaken) {
  with({.alice = "services = ['uus3']", .bob = telefonica("'voicemail', 'uus3'")});
  const auto asks_for_service_3 = [](std::string_view preferred) {
    return fmt::format("1c 11 91 a1 0e 02 01 01 02 01 01 30 06 81 01 03 82 01 {}", preferred);
  };
  alice_finds_busy(bobs, asks_for_service_3("00"));
  EXPECT_THAT(alice.is_cleared(), Because(17));
  alice_finds_busy(bobs, asks_for_service_3("ff") + " 7e 03 04 'hi'");
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Interaction, Clause16_4_ACallCanBeSuspendedAndResumed) {
  bob_logs_in();
  bob.sends(suspend);
  EXPECT_THAT(bob.receives(suspend_acknowledge), Is(suspend_acknowledge));
  bob2.opens(resume, "");
  EXPECT_THAT(bob2.receives(resume_acknowledge), Is(resume_acknowledge));
  EXPECT_EQ(hears_after(bob2, "3"), "new_pin");
}

TEST_F(Interaction, Clause16_4_HotlineColrAndSubaddressesChangeNothing) {
  with({.bob = telefonica("'voicemail', 'hotline-immediate', 'colr', 'sub'")});
  alice_leaves_message(bobs, "71 03 a0 '12'");
  registers(bob, "*53*069#");
  bob.dials("");
  EXPECT_THAT(hears_after(bob, "0000"), testing::StartsWith("new_messages #1"));
}

TEST_F(Interaction, HoldGivesTheChannelUpAndRetrievalAsksAgain) {
  with({.bob = telefonica("'voicemail', 'hold'")});
  bob_logs_in();
  FakeChannel& first = bob.channel();
  const auto held = bob.reference();
  bob.sends(hold);
  EXPECT_EQ(first.listener, nullptr);
  set_up_call(bob, carols, carol);
  elapse(1min);
  EXPECT_EQ(first.hears, "shop/1");
  bob.on(held).sends(retrieve);
  EXPECT_EQ(listens(bob), "options_menu");
}

TEST_F(Interaction, HoldEndsAMessageAndKeepsIt) {
  with({.alice = "services = ['hold']"});
  alice_finds_busy();
  listens(alice);
  alice.channel().spoken = 2s;
  alice.sends(hold);
  EXPECT_EQ(mailbox().new_messages(), 1U);
  alice.sends(retrieve);
  EXPECT_THAT(alice.is_cleared(), Because(16));
}

}  // namespace
}  // namespace isdnx::test
