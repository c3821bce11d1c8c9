// ITE-CD-005 16: which calls go to a mailbox, and how a message is left.

#include "tests/services/support/trunks.hpp"
#include "tests/services/voicemail/voicemail_town.hpp"

namespace isdnx::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using Deposit = VoicemailTown;

TEST_F(Deposit, Clause16_TakesACallAfterTwentySecondsOfAlerting) {
  alice.dials(bobs);
  bob.alerts();
  alice.receives_all();
  elapse(20s - 1ms);
  EXPECT_THAT(alice.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(alice.receives(), Is(connect));
  EXPECT_THAT(bob.is_cleared(), Is(release));
  EXPECT_EQ(listens(alice), "no_reply invitation beep");

  alice.channel().spoken = 5s;
  alice.hangs_up();
  ASSERT_EQ(mailbox().new_messages(), 1U);
  EXPECT_EQ(mailbox().recordings.front().calling.view(), alices);
  EXPECT_EQ(mailbox().recordings.front().length, 5s);
  EXPECT_EQ(exchange.store().records.back().called.view(), bobs);
  EXPECT_EQ(exchange.store().records.back().to.view(), "voicemail");
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(Deposit, Clause16_TakesACallAtOnceWhenBusyAndSaysSo) {
  set_up_call(bob, carols, carol);
  set_up_call(bob2, carols, carol);
  alice.dials(bobs);
  EXPECT_THAT(alice.receives(connect), Is(connect));
  EXPECT_EQ(listens(alice), "busy invitation beep");
}

TEST_F(Deposit, TakesACallThatNoTerminalRespondsToOrWhoseLineIsDown) {
  alice.dials(bobs);
  elapse(8s);
  EXPECT_EQ(listens(alice), "no_reply invitation beep");
  bob.span().set_state(hal::LineState::down);
  alice.dials(bobs);
  EXPECT_EQ(listens(alice), "no_reply invitation beep");
}

TEST_F(Deposit, LeavesARejectedCallRejected) {
  with({.carol = "services = ['voicemail']"});
  activate(carols);
  alice.dials(carols);
  carol.alerts();
  carol.hangs_up(21);
  EXPECT_THAT(alice.is_cleared(), Because(21));
}

TEST_F(Deposit, Clause16_4_TakesOnlyTelephony) {
  alice_finds_busy(bobs, "7d 02 91 84");
  EXPECT_THAT(alice.is_cleared(), Because(17));
  bob.opens(setup, std::string{data_bearer} + " " + called("069"));
  EXPECT_THAT(bob.is_cleared(), Because(88));
}

TEST_F(Deposit, SpeaksTheOwnersLanguage) {
  alice_finds_busy();
  EXPECT_THAT(alice.channel().playing, Contains("/es/busy"));
  with({.bob = telefonica("'voicemail'") + "\nlanguage = 'en'"});
  alice_finds_busy();
  EXPECT_THAT(alice.channel().playing, Contains("/en/busy"));
}

TEST_F(Deposit, RecordsWithinFifteenSecondsHoweverLongThePromptsAre) {
  bob.span().set_state(hal::LineState::down);
  alice.dials(bobs);
  elapse(14s);
  EXPECT_THAT(alice.channel().playing, testing::ElementsAre("/es/beep"));
  elapse(1s);
  EXPECT_THAT(alice.channel().recording, HasSubstr("/voicemail/915550200-"));
}

TEST_F(Deposit, PoundSkipsTheGreetingAndEndsTheMessage) {
  alice_finds_busy();
  EXPECT_EQ(hears_after(alice, "#"), "beep");
  alice.channel().spoken = 2s;
  EXPECT_EQ(hears_after(alice, "#"), "saved goodbye");
  EXPECT_THAT(alice.is_cleared(), Because(16));
  EXPECT_EQ(mailbox().messages(), 1U);
}

TEST_F(Deposit, EndsAtSilenceOrAtTheLimit) {
  with({}, "max_length = 60\nsilence = 2.5");
  for (const auto end : {hal::RecordingEnd::silence, hal::RecordingEnd::limit}) {
    alice_finds_busy();
    listens(alice);
    EXPECT_EQ(alice.channel().recording_limits.length, 60s);
    EXPECT_EQ(alice.channel().recording_limits.silence, 2500ms);
    alice.channel().spoken = 2s;
    alice.channel().end_recording(end);
    EXPECT_EQ(listens(alice), "saved goodbye");
    alice.is_cleared();
  }
  EXPECT_EQ(mailbox().messages(), 2U);
}

TEST_F(Deposit, KeepsNothingOfACallerWhoSaidNothing) {
  alice_finds_busy();
  alice.hangs_up();
  alice_finds_busy();
  listens(alice);
  alice.channel().spoken = 100ms;
  alice.hangs_up();
  EXPECT_TRUE(mailbox().recordings.empty());
}

TEST_F(Deposit, SaysSavedOnlyOnceItIsOnDisk) {
  alice_finds_busy();
  listens(alice);
  EXPECT_EQ(mailbox().recordings.size(), 1U);  // for a crash
  EXPECT_EQ(mailbox().messages(), 0U);
  exchange.store().hold();
  alice.channel().spoken = 2s;
  EXPECT_EQ(hears_after(alice, "#"), "");
  exchange.store().release();
  EXPECT_EQ(listens(alice), "saved goodbye");
}

TEST_F(Deposit, AFullMailboxIsToldAndItsOwnerCanStillGetIn) {
  with({}, "max_messages = 1");
  alice_leaves_message();
  alice_finds_busy();
  EXPECT_EQ(listens(alice), "full");
  EXPECT_THAT(log.warnings, Contains(HasSubstr("the mailbox of 915550200 is full")));
  elapse(3s);
  EXPECT_EQ(listens(alice), "goodbye");
  alice.is_cleared();

  alice_finds_busy();
  EXPECT_THAT(hears_after(alice, "*0000"), testing::StartsWith("new_messages #1"));
}

TEST_F(Deposit, TwoCallersCannotShareTheLastPlace) {
  with({}, "max_messages = 1");
  alice_finds_busy();
  FakeChannel& first = alice.channel();
  alice_finds_busy();
  EXPECT_EQ(listens(first), "busy invitation beep");
  EXPECT_EQ(listens(alice), "busy invitation beep full");
}

TEST_F(Deposit, AFileThatFailsIsToldAndWhatItHoldsIsKept) {
  alice_finds_busy();
  listens(alice);
  alice.channel().spoken = 2s;
  alice.channel().end_recording(hal::RecordingEnd::failed);
  EXPECT_EQ(listens(alice), "full goodbye");
  EXPECT_THAT(log.warnings, Contains(HasSubstr("its file cannot be written")));
  EXPECT_EQ(mailbox().messages(), 1U);
}

TEST_F(Deposit, ADatabaseThatFailsIsToldAtOnce) {
  exchange.store().failing = true;
  alice_finds_busy();
  EXPECT_EQ(listens(alice), "busy invitation beep full goodbye");
  EXPECT_EQ(alice.channel().recording, "");
  EXPECT_THAT(log.warnings, Contains(HasSubstr("the database cannot be written")));
}

TEST_F(Deposit, AFinishedMessageIsFiledWhenTheDatabaseIsBack) {
  alice_finds_busy();
  listens(alice);
  exchange.store().failing = true;
  alice.channel().spoken = 2s;
  alice.hangs_up();
  elapse(1min);
  EXPECT_FALSE(exchange.core().is_quiet());
  exchange.store().failing = false;
  elapse(5s);
  EXPECT_EQ(mailbox().new_messages(), 1U);
}

TEST_F(Deposit, KeepsAMessageThatAShutdownCutsOff) {
  alice_finds_busy();
  listens(alice);
  alice.channel().spoken = 2s;
  exchange.core().shut_down();
  EXPECT_THAT(alice.is_cleared(), Because(41));
  EXPECT_EQ(mailbox().new_messages(), 1U);
}

TEST_F(Deposit, ACallGoesOnThroughAReloadThatEndsTheService) {
  alice_finds_busy();
  with({.bob = telefonica()});
  EXPECT_EQ(listens(alice), "busy invitation beep");
  alice.channel().spoken = 2s;
  EXPECT_EQ(hears_after(alice, "#"), "saved goodbye");
}

TEST_F(Deposit, DoesNotStoreARestrictedNumberWithoutTheOverride) {
  alice_leaves_message(bobs, calling("01 a0 '915550142'"));
  EXPECT_EQ(mailbox().recordings.back().calling.view(), "");
  with({.bob = telefonica("'voicemail', 'clip-override'")});
  alice_leaves_message(bobs, calling("01 a0 '915550142'"));
  EXPECT_EQ(mailbox().recordings.back().calling.view(), "915550142");
}

TEST_F(Deposit, ServesACallerOnATrunk) {
  with({.rest = trunk_tables("east", "routes = ['93']")});
  IsupPeer east{exchange, "east"};
  east.dials(bobs, parameter(isup::Code::calling_number, address(3, 0x13, "935550700")));
  bob.alerts();
  elapse(20s);
  EXPECT_THAT(east.receives("ANM"), IsIsup("ANM", Without(isup::Code::connected_number)));
  EXPECT_EQ(listens(east.channel()), "no_reply invitation beep");
  east.channel().spoken = 2s;
  east.releases();
  ASSERT_EQ(mailbox().new_messages(), 1U);
  EXPECT_EQ(mailbox().recordings.back().calling.view(), "935550700");

  east.dials("069");
  EXPECT_THAT(east.is_released(), IsIsup("REL"));
  exchange.span("east").set_state(hal::LineState::down);
}

}  // namespace
}  // namespace isdnx::test
