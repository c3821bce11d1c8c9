#include <gmock/gmock.h>

#include "tests/support/virtual_time.hpp"

namespace isdnx {
namespace {

using namespace std::chrono_literals;

struct Timers : testing::Test, test::VirtualTime {
  std::string fired;
  Timer a{clock, [this] { fired += 'a'; }};
  Timer b{clock, [this] { fired += 'b'; }};
};

TEST_F(Timers, FireAtTheirDeadlineAndNotBefore) {
  a.start(2s);
  b.start(1s);
  elapse(1s - 1ns);
  EXPECT_EQ(fired, "");
  elapse(1s + 1ns);
  EXPECT_EQ(fired, "ba");
  EXPECT_EQ(clock.next_deadline(), std::nullopt);
}

TEST_F(Timers, WithOneDeadlineFireInTheOrderOfStarting) {
  a.start(1s);
  b.start(1s);
  a.start(1s);
  elapse(1s);
  EXPECT_EQ(fired, "ba");
}

TEST_F(Timers, FireOnlyAsTheyWereLastStarted) {
  a.start(1s);
  a.start(3s);
  b.start(5s);
  b.start(2s);
  elapse(2s);
  EXPECT_EQ(fired, "b");
  b.start(500ms);
  b.stop();
  EXPECT_EQ(clock.running(), 1);
  EXPECT_LE(clock.next_deadline(), a.deadline());
  elapse(1h);
  EXPECT_EQ(fired, "ba");
}

TEST_F(Timers, DieWithTheirOwner) {
  std::unique_ptr<Timer> owned = std::make_unique<Timer>(clock, [&] { owned.reset(); });
  owned->start(1s);
  Timer{clock, [this] { fired += 'x'; }}.start(1s);
  elapse(1s);
  EXPECT_EQ(owned, nullptr);
  EXPECT_EQ(fired, "");
}

TEST_F(Timers, ThatRestartThemselvesDoNotDrift) {
  Timer periodic{clock, [&] { periodic.start(1s); }};
  periodic.start(1s);
  elapse(3500ms);
  EXPECT_EQ(periodic.deadline(), Instant{4s});
}

}  // namespace
}  // namespace isdnx
