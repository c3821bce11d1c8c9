#include <fmt/format.h>

#include <random>
#include <utility>

#include "stack/lapd/data_link.hpp"
#include "tests/stack/lapd/line.hpp"

namespace isdnx::lapd {
namespace {

using LapdTransfer = LapdEstablished;

TEST_F(LapdTransfer, AcknowledgesWithRrWhenItHasNothingToSay) {
  EXPECT_EQ(user_sends("I 0 0 setup"), Lines{"RR 1"});
  EXPECT_EQ(layer3_hears(), Lines{"setup"});
}

TEST_F(LapdTransfer, AcknowledgesOnTheAnswer) {
  layer3_reacts = [&] { entity.send(0, message_with("proceeding")); };
  EXPECT_EQ(user_sends("I 0 0 setup"), Lines{"I 0 1 proceeding"});
}

TEST_F(LapdTransfer, AcknowledgesABatchOnce) {
  entity.handle_frame(test::hex("00 01 00 00 'one'"));
  EXPECT_EQ(user_sends("I 1 0 two"), Lines{"RR 2"});
}

TEST_F(LapdTransfer, AnswersEveryPollAtOnce) {
  EXPECT_EQ(user_sends("I 0 0 P setup"), Lines{"RR 1 F"});
  for (const char* poll : {"RNR 0 P", "REJ 0 P", "RR 0 P"}) {
    EXPECT_EQ(user_sends(poll), Lines{"RR 1 F"});
  }
}

TEST_F(LapdTransfer, KeepsSevenFramesOutstanding) {
  for (int count = 0; count < 7; ++count) {
    EXPECT_EQ(layer3_sends("early").size(), 1U);
  }
  EXPECT_EQ(layer3_sends("eighth"), Lines{});
  EXPECT_EQ(layer3_sends("ninth"), Lines{});
  EXPECT_EQ(user_sends("RR 1"), Lines{"I 7 0 eighth"});
  EXPECT_EQ(user_sends("I 0 2 setup"), Lines{"I 8 1 ninth"});
}

TEST_F(LapdTransfer, RejectsAGapOnce) {
  EXPECT_EQ(user_sends("I 1 0 two"), Lines{"REJ 0"});
  EXPECT_EQ(user_sends("I 2 0 three"), Lines{});
  EXPECT_EQ(user_sends("I 2 0 P three"), Lines{"RR 0 F"});
  EXPECT_EQ(user_sends("I 0 0 one"), Lines{"RR 1"});
  EXPECT_EQ(user_sends("I 0 0 P one"), Lines{"REJ 1 F"});
  EXPECT_EQ(layer3_hears(), Lines{"one"});
}

TEST_F(LapdTransfer, RetransmitsFromARejectedFrame) {
  for (const char* message : {"one", "two", "three"}) {
    layer3_sends(message);
  }
  EXPECT_EQ(user_sends("REJ 1"), (Lines{"I 1 0 two", "I 2 0 three"}));
  EXPECT_EQ(counted(Counter::retransmissions), 2U);
  EXPECT_EQ(after(1s), Lines{"RR 0 P"});
}

TEST_F(LapdTransfer, RestartsT200OnlyOnProgress) {
  layer3_sends("one");
  layer3_sends("two");
  after(600ms);
  user_sends("RR 1");
  EXPECT_EQ(after(600ms), Lines{});
  user_sends("RR 1");
  EXPECT_EQ(after(400ms), Lines{"RR 0 P"});
}

TEST_F(LapdTransfer, RecoversALostFrameByPolling) {
  layer3_sends("one");
  EXPECT_EQ(after(1s), Lines{"RR 0 P"});
  EXPECT_EQ(layer3_sends("two"), Lines{});
  EXPECT_EQ(user_sends("RR 0 F"), (Lines{"I 0 0 one", "I 1 0 two"}));
}

TEST_F(LapdTransfer, LeavesTimerRecoveryOnlyOnAFinalResponse) {
  layer3_sends("one");
  after(1s);
  EXPECT_EQ(user_sends("REJ 0"), Lines{});
  EXPECT_EQ(user_sends("RNR 0"), Lines{});
  EXPECT_EQ(user_sends("I 0 1 setup"), Lines{"RR 1"});
  EXPECT_EQ(user_sends("RR 1 P"), Lines{"RR 1 F"});
  EXPECT_EQ(state(), State::timer_recovery);
  EXPECT_EQ(user_sends("REJ 1 F"), Lines{});
  EXPECT_EQ(state(), State::established);
}

TEST_F(LapdTransfer, ReestablishesAfterN200Polls) {
  layer3_sends("one");
  EXPECT_EQ(after(4s), (Lines{"RR 0 P", "RR 0 P", "RR 0 P", "SABME P"}));
  EXPECT_EQ(last_fault(), Fault::no_answer_to_enquiry);
  EXPECT_EQ(layer3_hears(), Lines{});
  EXPECT_EQ(user_sends("UA F"), Lines{});
  EXPECT_EQ(layer3_hears(), Lines{"established"});
}

TEST_F(LapdTransfer, PollsAfterT203OfSilence) {
  after(5s);
  user_sends("RR 0 P");
  EXPECT_EQ(after(9999ms), Lines{});
  EXPECT_EQ(after(1ms), Lines{"RR 0 P"});
  user_sends("RR 0 F");
  EXPECT_EQ(after(13s), Lines(4, "RR 0 P"));
  EXPECT_EQ(after(5s), Lines(4, "SABME P"));
  EXPECT_EQ(layer3_hears(), Lines{"released"});
}

TEST_F(LapdTransfer, WaitsForABusyPeerAndKeepsPollingIt) {
  layer3_sends("one");
  user_sends("RNR 0");
  EXPECT_EQ(layer3_sends("two"), Lines{});
  for (int poll = 0; poll < 10; ++poll) {
    EXPECT_EQ(after(1s), Lines{"RR 0 P"});
    EXPECT_EQ(user_sends("RNR 0 F"), Lines{});
  }
  EXPECT_TRUE(entity.status().links[0].peer_busy);
  EXPECT_EQ(user_sends("RR 0"), (Lines{"I 0 0 one", "I 1 0 two"}));
}

TEST_F(LapdTransfer, HoldsABurstAndRefusesMore) {
  user_sends("RNR 0");
  for (std::size_t count = 0; count < DataLink::most_queued; ++count) {
    layer3_sends("burst");
  }
  EXPECT_FALSE(entity.send(0, message_with("more")));
  EXPECT_EQ(last_fault(), Fault::queue_full);

  std::size_t received = 0;
  while (const std::size_t count = user_sends(fmt::format("RR {}", received % 128)).size()) {
    received += count;
  }
  EXPECT_EQ(received, DataLink::most_queued);
  EXPECT_EQ(entity.status().links[0].queued, 0U);
}

TEST_F(LapdTransfer, DeliversEachMessageOnceAndInOrderOverALossyLine) {
  constexpr unsigned total = 300;
  std::mt19937 random{921};
  Lines on_line;
  const auto carry = [&](const Lines& frames) {
    on_line.insert(on_line.end(), frames.begin(), frames.end());
  };
  for (unsigned number = 0; number < total; ++number) {
    carry(layer3_sends(fmt::format("m{}", number)));
  }
  unsigned next = 0;
  for (int second = 0; second < 1000 && next < total; ++second) {
    for (const std::string& frame : std::exchange(on_line, {})) {
      if (frame == "RR 0 P") {
        carry(user_sends(fmt::format("RR {} F", next % 128)));
      } else if (random() % 5 != 0 && frame.starts_with(fmt::format("I {} ", next % 128))) {
        ASSERT_THAT(frame, testing::EndsWith(fmt::format(" m{}", next++)));
        carry(random() % 5 != 0 ? user_sends(fmt::format("RR {}", next % 128)) : Lines{});
      }
    }
    carry(after(500ms));
  }
  EXPECT_EQ(next, total);
  EXPECT_EQ(layer3_hears(), Lines{});
}

class LapdBasic : public LapdEstablished {
 protected:
  LapdBasic() : LapdEstablished{Access::basic} {}
};

TEST_F(LapdBasic, KeepsOneFrameOutstanding) {
  EXPECT_EQ(layer3_sends("one"), Lines{"I 0 0 one"});
  EXPECT_EQ(layer3_sends("two"), Lines{});
  EXPECT_EQ(user_sends("RR 1"), Lines{"I 1 0 two"});
}

TEST_F(LapdBasic, TakesDeactivationForNoFaultAndActivatesToSend) {
  layer1_goes(Layer1::idle);
  EXPECT_EQ(after(1min), Lines{});
  EXPECT_EQ(last_fault(), std::nullopt);
  EXPECT_EQ(activations, 0U);

  EXPECT_EQ(layer3_sends("setup"), Lines{});
  EXPECT_EQ(activations, 1U);
  after(1500ms);
  EXPECT_EQ(layer1_goes(Layer1::up), Lines{"SABME P"});
  EXPECT_EQ(user_sends("UA F"), Lines{"I 0 0 setup"});
}

TEST_F(LapdBasic, GivesUpOnALineThatDoesNotActivate) {
  layer1_goes(Layer1::idle);
  layer3_hears();
  layer3_sends("setup");
  after(4s);
  EXPECT_EQ(layer3_hears(), Lines{"released"});
  EXPECT_EQ(last_fault(), Fault::no_activation);
}

class LapdDelaying : public LapdEstablished {
 protected:
  explicit LapdDelaying(Access access = Access::primary) : LapdEstablished{access} {
    environment.durations = {};
  }
};

TEST_F(LapdDelaying, AnAcknowledgementWaitsBrieflyForAFrameToCarryIt) {
  EXPECT_EQ(user_sends("I 0 0 a"), Lines{});
  EXPECT_EQ(layer3_sends("b"), Lines{"I 0 1 b"});
  EXPECT_EQ(user_sends("I 1 1 c"), Lines{});
  EXPECT_EQ(after(49ms), Lines{});
  EXPECT_EQ(after(1ms), Lines{"RR 2"});
}

TEST_F(LapdDelaying, ButNeverWhileThePeersWindowFills) {
  EXPECT_EQ(user_sends("I 0 0 a"), Lines{});
  EXPECT_EQ(user_sends("I 1 0 b"), Lines{});
  EXPECT_EQ(user_sends("I 2 0 c"), Lines{});
  EXPECT_EQ(user_sends("I 3 0 d"), Lines{"RR 4"});
}

struct LapdDelayingOnBri : LapdDelaying {
  LapdDelayingOnBri() : LapdDelaying{Access::basic} {}
};

TEST_F(LapdDelayingOnBri, NorWithAWindowOfOne) { EXPECT_EQ(user_sends("I 0 0 a"), Lines{"RR 1"}); }

}  // namespace
}  // namespace isdnx::lapd
