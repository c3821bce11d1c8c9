// ITE-CD-005 16.2.3.3, and EN 300 745.

#include <cstdlib>
#include <ctime>

#include "tests/services/voicemail/voicemail_town.hpp"

namespace isdnx::test {
namespace {

// In Madrid, on the eve of summer time.
class NotificationCall : public VoicemailTown {
 public:
  NotificationCall() {
    setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
    tzset();
    clock.set_wall_time(eve + 5h);
  }

  void bob_asks_for(const std::string& time) {
    bob_logs_in();
    EXPECT_THAT(hears_after(bob, "4" + time), testing::StartsWith("done"));
    bob.hangs_up();
  }

  // In UTC, from the eve's midnight. All but the last three hours are skipped.
  void wait_until(Duration time) {
    const auto skipped = floor<std::chrono::hours>(eve + time - clock.wall_time()) - 3h;
    clock.set_wall_time(clock.wall_time() + std::max(skipped, 0h));
    elapse(eve + time - clock.wall_time());
  }

  std::size_t calls_placed() {
    return std::ranges::count_if(exchange.store().records, [](const auto& record) {
      return record.from.view() == "voicemail";
    });
  }

  std::chrono::sys_days eve = std::chrono::year{2025} / 3 / 29;
};

TEST_F(NotificationCall, Clause16_2_3_3_ComesAtTheChosenTimeFromTheServicesNumber) {
  bob_asks_for("1830");
  alice_leaves_message();
  wait_until(17h + 30min - 1ms);
  EXPECT_THAT(bob.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(bob.receives(), Is(setup, Has("6c 05 01 83 '069'"), Has("'915550200'")));
  bob.answers();
  EXPECT_EQ(listens(bob), "enter_pin");
  EXPECT_THAT(hears_after(bob, "0000"), testing::StartsWith("new_messages #1"));
  bob.hangs_up();

  wait_until(41h);
  EXPECT_EQ(calls_placed(), 1U);
}

TEST_F(NotificationCall, IsRepeatedDailyAndNeverGoesToTheMailbox) {
  bob_asks_for("0800");
  alice_leaves_message();
  wait_until(7h);
  bob.alerts();
  elapse(44s);
  EXPECT_THAT(bob.receives(), IsNothing());
  elapse(1s);
  EXPECT_THAT(bob.is_cleared(), Because(16));
  wait_until(30h);  // an hour earlier, in summer time
  EXPECT_THAT(bob.receives(), Is(setup));
  elapse(1min);
  EXPECT_EQ(calls_placed(), 2U);
  EXPECT_EQ(mailbox().recordings.size(), 1U);
}

TEST_F(NotificationCall, AChangeOfTheClocksNeitherSkipsNorRepeatsIt) {
  bob_asks_for("0230");
  alice_leaves_message();
  wait_until(26h);
  EXPECT_EQ(calls_placed(), 1U);

  eve = std::chrono::year{2025} / 10 / 25;
  clock.set_wall_time(eve + 12h);
  wait_until(26h);
  EXPECT_EQ(calls_placed(), 2U);
}

TEST_F(NotificationCall, RefusesAWrongTimeAndPoundCancelsIt) {
  bob_asks_for("0800");
  alice_leaves_message();
  bob_logs_in();
  EXPECT_EQ(hears_after(bob, "4"), "enter_time");
  for (const char* time : {"2400", "0860", "830#"}) {
    EXPECT_EQ(hears_after(bob, time), "not_understood enter_time") << time;
  }
  EXPECT_EQ(mailbox().call_time, 8h);
  elapse(3s);
  EXPECT_THAT(hears_after(bob, "#"), testing::StartsWith("done"));
  bob.hangs_up();
  alice_leaves_message();
  wait_until(8h);
  EXPECT_EQ(calls_placed(), 0U);
}

class MessageWaiting : public VoicemailTown {
 public:
  MessageWaiting() {
    with({.carol = "services = ['voicemail']"});
    activate(carols);
  }

  // MWIIndicate, {0 4 0 745 1 3}: from 069, for speech, and to Carol's number.
  static ReceivedMatcher Indicates(int count) {
    return Is(facility, Has("06 06 04 00 85 69 01 03 30 16 a1 0a a1 08 0a 01 00 12 03 '069'"),
              Has(fmt::format("a2 03 0a 01 01 a3 03 02 01 {:02x}", count)),
              Has("70 0a a1 '915550300'"));
  }
};

TEST_F(MessageWaiting, FollowsTheCountOfNewMessagesAndIsRepeatedWithEachCall) {
  alice_leaves_message(carols);
  EXPECT_THAT(carol.receives(), Indicates(1));
  alice_leaves_message(carols);
  EXPECT_THAT(carol.receives(), Indicates(2));

  carol.dials("069");
  EXPECT_THAT(carol.receives(facility), Indicates(2));
  hears_after(carol, "0000");
  EXPECT_THAT(carol.receives(facility), Indicates(1));
  presses(carol, "67");
  EXPECT_THAT(carol.receives(facility), Indicates(0));
  EXPECT_THAT(carol.receives(), IsNothing());
}

TEST_F(MessageWaiting, IsNotSentOnTheTelefonicaProfile) {
  alice_leaves_message();
  EXPECT_THAT(bob.receives(), IsNothing());
}

}  // namespace
}  // namespace isdnx::test
