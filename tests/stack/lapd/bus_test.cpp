#include <fmt/format.h>

#include <random>

#include "tests/stack/lapd/line.hpp"

namespace isdnx::lapd {
namespace {

TEST_F(LapdBus, AssignsADifferentTeiToEachTerminal) {
  connect_terminal_64();
  EXPECT_EQ(user_sends("REQUEST 127"), Lines{"ASSIGNED 65"});
  EXPECT_EQ(state(65), State::tei_assigned);
  EXPECT_EQ(user_sends("64: I 0 0 setup"), Lines{"64: RR 1"});
  EXPECT_EQ(layer3_hears(), Lines{"64: setup"});
}

TEST_F(LapdBus, DeniesAChosenTeiAndIgnoresARequestForAFixedOne) {
  EXPECT_EQ(user_sends("REQUEST 70"), Lines{"DENIED 70"});
  EXPECT_EQ(user_sends("REQUEST 5"), Lines{});
  EXPECT_EQ(user_sends("ASSIGNED 70"), Lines{});
}

TEST_F(LapdBus, ServesFixedTeisWithoutAssignment) {
  EXPECT_EQ(user_sends("5: SABME P"), Lines{"5: UA F"});
  EXPECT_EQ(layer3_sends("setup", 0), Lines{"SABME P"});
}

TEST_F(LapdBus, Broadcasts) { EXPECT_EQ(layer3_sends("setup", group_tei), Lines{"127: UI setup"}); }

TEST_F(LapdBus, LeavesAReleasedLinkAloneUntilItIsNeeded) {
  connect_terminal_64();
  EXPECT_EQ(user_sends("64: DISC P"), Lines{"64: UA F"});
  EXPECT_EQ(after(1min), Lines{});
  EXPECT_EQ(last_fault(), std::nullopt);
  EXPECT_EQ(layer3_sends("release", 64), Lines{"64: SABME P"});
  EXPECT_EQ(user_sends("64: UA F"), Lines{"64: I 0 0 release"});
}

TEST_F(LapdBus, AnswersInTheTeiAssignedState) {
  user_sends("REQUEST 127");
  EXPECT_EQ(user_sends("64: DISC P"), Lines{"64: DM F"});
  EXPECT_EQ(user_sends("64: RR 0 P"), Lines{});
  EXPECT_EQ(user_sends("64: DM F"), Lines{});
  EXPECT_EQ(user_sends("64: UA F"), Lines{"CHECK 64"});
  EXPECT_EQ(user_sends("64: DM"), Lines{"64: SABME P"});
}

TEST_F(LapdBus, RemovesATeiThatItNeverAssigned) {
  for (const char* frame : {"99: SABME P", "VERIFY 99", "RESPONSE 99"}) {
    EXPECT_EQ(user_sends(frame), Lines(2, "REMOVE 99")) << frame;
  }
  EXPECT_EQ(last_fault(), Fault::unassigned_tei);
  EXPECT_FALSE(entity.send(99, message_with("setup")));
  EXPECT_EQ(user_sends("VERIFY 127"), Lines{});
}

TEST_F(LapdBus, KeepsAVerifiedTeiThatOneTerminalAnswersFor) {
  connect_terminal_64();
  EXPECT_EQ(user_sends("VERIFY 64"), Lines{"CHECK 64"});
  EXPECT_EQ(after(1s), Lines{"CHECK 64"});
  user_sends("RESPONSE 64");
  EXPECT_EQ(after(5s), Lines{});
  EXPECT_EQ(state(64), State::established);
}

TEST_F(LapdBus, RemovesATeiThatTwoTerminalsAnswerFor) {
  connect_terminal_64();
  EXPECT_EQ(user_sends("64: UA F"), Lines{"CHECK 64"});
  user_sends("RESPONSE 64");
  user_sends("RESPONSE 64");
  EXPECT_EQ(after(999ms), Lines{});
  layer3_reacts = [&] { EXPECT_FALSE(entity.establish(64)); };
  EXPECT_EQ(after(1ms), Lines(2, "REMOVE 64"));
  EXPECT_EQ(layer3_hears(), Lines{"64: released"});
  EXPECT_EQ(last_fault(), Fault::duplicate_tei);
}

TEST_F(LapdBus, ReclaimsTheTeiOfATerminalThatWasUnplugged) {
  connect_terminal_64();
  after(17s);
  EXPECT_EQ(after(3s), Lines(2, "CHECK 64"));
  EXPECT_EQ(state(64), std::nullopt);
  EXPECT_EQ(clock.running(), 0U);
  EXPECT_EQ(user_sends("REQUEST 127"), Lines{"ASSIGNED 65"});
}

TEST_F(LapdBus, RunsOneCheckAfterAnother) {
  user_sends("REQUEST 127");
  user_sends("REQUEST 127");
  user_sends("VERIFY 64");
  EXPECT_EQ(user_sends("VERIFY 65"), Lines{});
  user_sends("RESPONSE 64");
  EXPECT_EQ(after(1s), Lines{"CHECK 65"});
}

TEST_F(LapdBus, ChecksAllWhenThePoolRunsLowAndKeepsTheLiving) {
  for (int tei = 64; tei < 111; ++tei) {
    EXPECT_EQ(user_sends("REQUEST 127"), Lines{fmt::format("ASSIGNED {}", tei)});
  }
  EXPECT_EQ(user_sends("REQUEST 127"), (Lines{"ASSIGNED 111", "CHECK 127"}));
  user_sends_octets(test::hex("FC FF 03 0F 12 34 05 80 83"));
  EXPECT_EQ(after(2s), Lines{"CHECK 127"});
  std::vector<Tei> kept;
  for (const LinkStatus& link : entity.status().links) {
    kept.push_back(link.tei);
  }
  EXPECT_THAT(kept, testing::ElementsAre(64, 65, 111));
}

TEST_F(LapdBus, CannotBeExhaustedForGood) {
  for (int round = 0; round < 3; ++round) {
    for (int request = 0; request < 100; ++request) {
      user_sends("REQUEST 127");
    }
    EXPECT_EQ(user_sends("REQUEST 127"), Lines{"DENIED 127"});
    EXPECT_EQ(last_fault(), Fault::no_free_tei);
    after(2s);
    EXPECT_THAT(user_sends("REQUEST 127").at(0), testing::StartsWith("ASSIGNED"));
    after(2s);
  }
}

TEST_F(LapdBus, KeepsTeisAndSuspendsACheckWhileTheLineIsIdle) {
  connect_terminal_64();
  user_sends("VERIFY 64");
  layer1_goes(Layer1::idle);
  EXPECT_EQ(layer3_hears(), Lines{"64: released"});
  after(1min);
  EXPECT_EQ(state(64), State::tei_assigned);
  EXPECT_EQ(layer1_goes(Layer1::up), Lines{"CHECK 64"});
}

TEST_F(LapdBus, TakesAFrameAsProofOfActivation) {
  layer1_goes(Layer1::idle);
  EXPECT_EQ(user_sends("REQUEST 127"), Lines{"ASSIGNED 64"});
}

TEST_F(LapdBus, DropsABroadcastIfTheLineDoesNotActivate) {
  layer1_goes(Layer1::idle);
  layer3_sends("setup", group_tei);
  after(3999ms);
  EXPECT_EQ(last_fault(), std::nullopt);
  after(1ms);
  EXPECT_EQ(last_fault(), Fault::no_activation);
  EXPECT_EQ(layer1_goes(Layer1::up), Lines{});
  layer1_goes(Layer1::down);
  EXPECT_FALSE(entity.broadcast(message_with("setup")));
}

TEST_F(LapdBus, ServesATerminalAfterAnyNoise) {
  std::mt19937 random{921};
  const test::Bytes addresses = test::hex("00 81  02 81  00 01  02 01  FC FF  00 FF");
  for (int count = 0; count < 3000; ++count) {
    const auto address = addresses.begin() + random() % 6 * 2;
    test::Bytes frame{address, address + 2};
    if (frame[0] == 0xFC) {
      frame = test::hex(fmt::format("FC FF 03 0F 00 00 {:02X}", random() % 9));
    }
    for (auto length = random() % 3; length > 0; --length) {
      frame.push_back(random());
    }
    user_sends_octets(frame);
    after(random() % 100 * 1ms);
  }
  after(1min);
  const Lines answer = user_sends("REQUEST 127");
  const std::string tei = answer.at(0).substr(std::string{"ASSIGNED "}.size());
  EXPECT_EQ(user_sends(tei + ": SABME P"), Lines{tei + ": UA F"});
}

class LapdIdleBus : public LapdLine {
 protected:
  LapdIdleBus() : LapdLine{Access::bus} { layer1_goes(Layer1::idle); }
};

TEST_F(LapdIdleBus, ActivatesToRemoveOldTeisBeforeItsFirstBroadcast) {
  EXPECT_EQ(activations, 1U);
  EXPECT_EQ(layer3_sends("setup", group_tei), Lines{});
  EXPECT_EQ(activations, 2U);
  EXPECT_EQ(layer1_goes(Layer1::up), (Lines{"REMOVE 127", "REMOVE 127", "127: UI setup"}));
}

}  // namespace
}  // namespace isdnx::lapd
