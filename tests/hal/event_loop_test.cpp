#include "hal/event_loop.hpp"

#include <gmock/gmock.h>
#include <sys/eventfd.h>

#include <numeric>
#include <thread>

#include "hal/mailbox.hpp"
#include "hal/worker.hpp"

namespace isdnx::hal {
namespace {

void turn_of(EventLoop& loop) {
  loop.wait(Clock::now());
  loop.dispatch();
}

TEST(EventLoop, RunsABellOnceHoweverOftenItRangAndOneThatRingsItselfInTheNextTurn) {
  EventLoop loop;
  int runs = 0;
  std::optional<Doorbell> bell;
  bell.emplace(loop, [&] {
    ++runs;
    bell->ring();
  });
  bell->ring();
  bell->ring();
  turn_of(loop);
  EXPECT_EQ(runs, 1);
  turn_of(loop);
  EXPECT_EQ(runs, 2);
  bell.reset();
  turn_of(loop);
  EXPECT_EQ(runs, 2);
}

// A watch on a descriptor that is always ready, and is written to in every turn.
class Resting : public testing::Test {
 protected:
  Resting() { watch.start(ready.get(), EPOLLOUT); }

  // Epoll gives EPOLLOUT, and the end of a rest EPOLLIN.
  std::uint32_t next_event(int active) {
    for (events = 0; events == 0; loop.dispatch()) {
      for (int count = 1; count < active; ++count) {
        Watch{loop, {}}.rest();
      }
      if (active > 0) {
        watch.rest();
      }
      loop.wait(std::nullopt);
    }
    return events;
  }

  EventLoop loop;
  const shim::Descriptor ready{eventfd(0, 0)};
  std::uint32_t events = 0;
  Watch watch{loop, [this](std::uint32_t found) { events = found; }};
};

TEST_F(Resting, DoesNothingWhileFewAreActive) {
  for (int turn = 0; turn < 20000; ++turn) {
    EXPECT_EQ(next_event(1), EPOLLOUT);
  }
}

TEST_F(Resting, EndsByItselfInABusyLoopAndThenTheWatchListensAgain) {
  while (next_event(50) != EPOLLIN) {
  }
  EXPECT_EQ(next_event(0), EPOLLOUT);
}

TEST(EventLoop, DoesNotDeliverToAWatchThatAnotherHandlerHasDestroyed) {
  EventLoop loop;
  const std::array ready{shim::Descriptor(eventfd(1, 0)), shim::Descriptor(eventfd(1, 0))};
  std::array<std::unique_ptr<Watch>, 2> watches;
  int runs = 0;
  for (const std::size_t index : {0, 1}) {
    watches[index] = std::make_unique<Watch>(loop, [&, index](std::uint32_t) {
      ++runs;
      watches[1 - index].reset();
    });
    watches[index]->start(ready[index].get());
  }
  turn_of(loop);
  EXPECT_EQ(runs, 1);
}

// A wake-up that was lost would leave this test asleep for ever.
TEST(Mailbox, CarriesEveryValueInOrderToALoopThatSleeps) {
  EventLoop loop;
  std::vector<int> sent(5000);
  std::iota(sent.begin(), sent.end(), 0);
  std::vector<int> received;
  Mailbox<int> mailbox(loop, 128, [&](int value) { received.push_back(value); });
  const std::jthread producer([&] {
    for (const int value : sent) {
      while (!mailbox.post(value)) {
        std::this_thread::yield();
      }
    }
  });
  while (received.size() < sent.size()) {
    loop.wait(std::nullopt);
    loop.dispatch();
  }
  EXPECT_EQ(received, sent);
}

TEST(Mailbox, CountsWhatItRefuses) {
  EventLoop loop;
  Mailbox<int> mailbox(loop, 1, [](int /*value*/) {});
  EXPECT_TRUE(mailbox.post(1));
  EXPECT_FALSE(mailbox.post(2));
  EXPECT_EQ(mailbox.refused(), 1U);
}

TEST(Worker, FinishesItsJobsInOrderAndPassesOnWhatACallThrows) {
  std::vector<int> done;
  {
    Worker worker("test");
    worker.post([&] { done.push_back(1); });
    EXPECT_THROW(worker.call([] { throw std::runtime_error("failed"); }), std::runtime_error);
    worker.post([&] { done.push_back(2); });
  }
  EXPECT_THAT(done, testing::ElementsAre(1, 2));
}

}  // namespace
}  // namespace isdnx::hal
