// ITE-CD-005 16.2.3: the PIN, and the menu.

#include "services/voicemail/server.hpp"
#include "tests/services/voicemail/voicemail_town.hpp"

namespace isdnx::test {
namespace {

using testing::Not;
using testing::StartsWith;

class Retrieval : public VoicemailTown {
 public:
  void bob_changes_pin(const std::string& pin) {
    bob_logs_in();
    EXPECT_THAT(hears_after(bob, "3" + pin + pin), StartsWith("pin_changed"));
    bob.hangs_up();
  }

  void bob_guesses(std::string_view pins) {
    bob_logs_in(pins);
    bob.is_cleared();
  }

  const testing::Matcher<std::string> gets_in = StartsWith("no_new_messages");
};

TEST_F(Retrieval, Clause16_2_3_1_PlaysNewMessagesInTurnAfterTheInitialPin) {
  alice_leaves_message();
  alice_leaves_message();
  bob.dials("069");
  EXPECT_THAT(bob.receives(connect), Is(connect));
  EXPECT_EQ(listens(bob), "enter_pin");
  EXPECT_EQ(hears_after(bob, "0000"), "new_messages #1 change_initial_pin message_menu");
  EXPECT_EQ(mailbox().new_messages(), 1U);
  elapse(3s);
  EXPECT_EQ(listens(bob), "#2 message_menu");
  elapse(3s);
  EXPECT_EQ(listens(bob), "no_new_messages message_menu options_menu");
  EXPECT_EQ(hears_after(bob, "#"), "goodbye");
  EXPECT_THAT(bob.is_cleared(), Because(16));
  EXPECT_EQ(mailbox().messages(), 2U);
}

TEST_F(Retrieval, Clause16_2_3_1_GoesByTheCallingNumberEvenIfRestricted) {
  activate("915550201");
  alice_leaves_message("915550201");
  bob.dials("069", calling("81 '915559999'"));
  EXPECT_THAT(hears_after(bob, "0000"), gets_in);
  bob2.dials("069", calling("01 a0 '915550201'"));
  EXPECT_THAT(hears_after(bob2, "0000"), StartsWith("new_messages #1"));
}

TEST_F(Retrieval, Clause16_1_1_NeedsTheSubscription) {
  carol.dials("069");
  EXPECT_THAT(carol.is_cleared(), Because(50));
  with({.bob = telefonica()});
  bob.dials("069");
  EXPECT_THAT(bob.is_cleared(), Because(1));
}

TEST_F(Retrieval, TheNumberIsASettingAndCanBeDialledDigitByDigit) {
  with({}, "number = '123'");
  bob.dials("");
  for (const char* digit : {"1", "2", "3"}) {
    bob.sends(information, called(digit));
  }
  EXPECT_EQ(listens(bob), "enter_pin");
}

TEST_F(Retrieval, Clause16_2_3_2_StarInTheGreetingAsksForThePin) {
  alice_leaves_message();
  alice_finds_busy();
  EXPECT_EQ(hears_after(alice, "*"), "enter_pin");
  EXPECT_THAT(hears_after(alice, "0000"), StartsWith("new_messages #1"));
}

TEST_F(Retrieval, AStarJustAfterTheBeepLeavesNoMessage) {
  alice_finds_busy();
  listens(alice);
  EXPECT_THAT(hears_after(alice, "*0000"), gets_in);
  EXPECT_TRUE(mailbox().recordings.empty());
}

TEST_F(Retrieval, ThreeWrongPinsEndTheCallEvenIfKeyedAhead) {
  bob_changes_pin("4711");
  bob.dials("069");
  EXPECT_EQ(hears_after(bob, "0000"), "wrong_pin enter_pin");
  EXPECT_THAT(hears_after(bob, "111122224711"), testing::EndsWith("wrong_pin goodbye"));
  EXPECT_THAT(bob.is_cleared(), Because(16));
  EXPECT_THAT(bob_logs_in("111122224711"), testing::HasSubstr("no_new_messages"));
}

TEST_F(Retrieval, APoundAfterThePinIsOverlookedAndOneWithinItStartsAfresh) {
  EXPECT_THAT(bob_logs_in("12#0000#"), gets_in);
  EXPECT_THAT(bob.receives(disconnect), IsNothing());
}

TEST_F(Retrieval, SilenceEndsTheCallAtThePinAndAtTheMenu) {
  for (const char* pin : {"", "0000"}) {
    bob_logs_in(pin);
    for (int asked = 1; asked < 3; ++asked) {
      elapse(8s);
      EXPECT_EQ(listens(bob), *pin == 0 ? "enter_pin" : "options_menu");
    }
    elapse(8s);
    EXPECT_EQ(listens(bob), "goodbye");
    EXPECT_THAT(bob.is_cleared(), Because(16));
  }
}

TEST_F(Retrieval, RepeatedFailuresLockTheMailboxForAWhile) {
  with({}, "lock_after = 6\nlock_time = 600");
  exchange.store().failing = true;  // a full disk must not help a guesser
  bob_guesses("111122223333");
  bob2.dials("069");
  bob_guesses("444455556666");
  EXPECT_THAT(log.warnings, testing::Contains(testing::HasSubstr("915550200 is locked for 600 s")));
  EXPECT_EQ(hears_after(bob2, "0000"), "locked");
  bob2.is_cleared();

  elapse(599s);
  bob.dials("069");
  EXPECT_EQ(listens(bob), "locked");
  bob.is_cleared();
  elapse(1s);
  EXPECT_THAT(bob_logs_in(), gets_in);
}

TEST_F(Retrieval, TheRightPinForgivesEarlierFailures) {
  with({}, "lock_after = 3");
  for (int calls = 0; calls < 2; ++calls) {
    EXPECT_THAT(bob_logs_in("111122220000"), gets_in);
    bob.hangs_up();
  }
}

TEST_F(Retrieval, ALockedMailboxTakesMessagesAndAResetOpensIt) {
  with({}, "lock_after = 3");
  bob_changes_pin("4711");
  bob_guesses("111122223333");
  alice_leaves_message();
  store::Completion done{clock, [](bool stored) { EXPECT_TRUE(stored); }};
  exchange.core().voice_server().reset_pin(Digits{bobs}, done);
  EXPECT_THAT(bob_logs_in(), StartsWith("new_messages #1"));
}

TEST_F(Retrieval, HangingUpWhileAPinIsCheckedDisturbsNobody) {
  bob_changes_pin("4711");
  bob.dials("069");
  bob2.dials("069");
  for (const char key : std::string_view{"4711"}) {
    bob.channel().listener->on_digit(key);
  }
  bob.hangs_up();
  EXPECT_EQ(hears_after(bob2, "1111"), "wrong_pin enter_pin");
}

TEST_F(Retrieval, Clause16_1_1_UrgesANewPinUntilThereIsOneAndLogsNone) {
  EXPECT_EQ(bob_logs_in(), "no_new_messages change_initial_pin options_menu");
  EXPECT_EQ(hears_after(bob, "3"), "new_pin");
  EXPECT_EQ(hears_after(bob, "47#"), "not_understood new_pin");
  EXPECT_EQ(hears_after(bob, "4711#"), "repeat_pin");
  EXPECT_EQ(hears_after(bob, "4712#"), "pins_differ new_pin");
  EXPECT_EQ(hears_after(bob, "4711#4711#"), "pin_changed options_menu");
  bob.hangs_up();
  EXPECT_EQ(bob_logs_in("4711"), "no_new_messages options_menu");
  EXPECT_THAT(log.lines, testing::Each(Not(testing::HasSubstr("471"))));

  hears_after(bob, "300000000");
  bob.hangs_up();
  EXPECT_EQ(bob_logs_in(), "no_new_messages change_initial_pin options_menu");
}

TEST_F(Retrieval, APinThatTheDiskRefusesIsNotChanged) {
  bob_logs_in();
  exchange.store().failing = true;
  EXPECT_EQ(hears_after(bob, "347114711"), "failed options_menu");
  bob.hangs_up();
  EXPECT_THAT(bob_logs_in(), gets_in);
}

TEST_F(Retrieval, RepeatsSkipsAndDeletesWithNewMessagesFirst) {
  alice_leaves_message();
  bob_logs_in();
  bob.hangs_up();
  alice_leaves_message();
  alice_leaves_message();
  EXPECT_THAT(bob_logs_in(), StartsWith("new_messages #2"));
  EXPECT_EQ(hears_after(bob, "5"), "#2 message_menu");
  EXPECT_EQ(hears_after(bob, "7"), "deleted #3 message_menu");
  EXPECT_EQ(hears_after(bob, "6"), "#1 message_menu");
  EXPECT_EQ(hears_after(bob, "6"), "no_more_messages message_menu options_menu");
  EXPECT_EQ(mailbox().messages(), 2U);
  EXPECT_EQ(mailbox().find(2), nullptr);
}

TEST_F(Retrieval, AMessageStaysNewUnlessItIsHeardOutAndNoKeyErasesItUnheard) {
  alice_leaves_message();
  bob.dials("069");
  presses(bob, "00007");
  presses(bob, "6");
  bob.hangs_up();
  EXPECT_EQ(mailbox().new_messages(), 1U);
}

TEST_F(Retrieval, PassesOverWhatAnotherCallHasDeleted) {
  alice_leaves_message();
  alice_leaves_message();
  bob_logs_in();
  bob2.dials("069");
  hears_after(bob2, "0000");
  EXPECT_THAT(hears_after(bob2, "7"), StartsWith("deleted #1"));
  EXPECT_THAT(hears_after(bob, "6"), StartsWith("no_more_messages"));
}

TEST_F(Retrieval, TheOwnGreetingReplacesTheLastAndStillTellsBusyFromAbsent) {
  bob_logs_in();
  for (int takes = 0; takes < 2; ++takes) {
    EXPECT_EQ(hears_after(bob, "1"), "record_greeting beep");
    EXPECT_EQ(bob.channel().recording_limits.length, 10s);
    bob.channel().spoken = 3s;
    EXPECT_EQ(hears_after(bob, "#"), "saved options_menu");
  }
  hears_after(bob, "1");
  EXPECT_EQ(hears_after(bob, "#"), "failed options_menu");
  EXPECT_EQ(mailbox().recordings.size(), 1U);
  EXPECT_EQ(mailbox().messages(), 0U);

  alice_finds_busy();
  EXPECT_EQ(listens(alice), "busy #2 beep");
  alice.dials(bobs);
  elapse(8s);
  EXPECT_EQ(listens(alice), "#2 beep");
}

TEST_F(Retrieval, ErasingTheOwnGreetingBringsTheStandardOneBack) {
  bob_logs_in();
  hears_after(bob, "1");
  bob.channel().spoken = 3s;
  hears_after(bob, "#");
  EXPECT_EQ(hears_after(bob, "2"), "greeting_erased options_menu");
  alice_finds_busy();
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Retrieval, StarOrSilenceLeavesAnOptionAsItWas) {
  bob_logs_in();
  for (const char* keys : {"1*", "312*", "412*"}) {
    EXPECT_EQ(hears_after(bob, keys), "options_menu") << keys;
  }
  hears_after(bob, "3");
  elapse(8s);
  EXPECT_EQ(listens(bob), "options_menu");
}

}  // namespace
}  // namespace isdnx::test
