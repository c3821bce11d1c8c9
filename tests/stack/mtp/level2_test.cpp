#include "stack/mtp/level2.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <utility>

#include "stack/mtp/timers.hpp"
#include "tests/support/tshark.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::mtp {
namespace {

using Units = std::vector<std::string>;

// Units are written "SIO", "FISU 3/1 5/1" (FSN/FIB, then BSN/BIB) and "MSU 3/1 5/1".
class Mtp2 : public testing::Test, public test::VirtualTime, Physical, Level2::Listener {
 protected:
  Units start(bool emergency) {
    link.start(emergency);
    return after(0s);
  }
  Units receive(Indication indication) { return receive({.indication = indication}); }
  Units receive(const SignalUnit& unit) {
    link.handle_unit(encode(unit));
    return after(0s);
  }
  Units receive_message(Octet fsn, bool fib = true) {
    return receive({.fsn = fsn, .fib = fib, .message = message});
  }
  Units send_messages(int count) {
    for (; count > 0; --count) {
      EXPECT_TRUE(link.send(message));
    }
    return after(0s);
  }
  void damage(int count) {
    for (; count > 0; --count) {
      link.handle_damaged_unit();
    }
  }
  Units after(Duration duration) {
    elapse(duration);
    return std::exchange(sent_, {});
  }

  // By the shortest way, and with emergency proving.
  void reach(LinkState state) {
    link.stop();
    link.handle_line_down();
    fault.reset();
    const std::vector<std::function<void()>> steps{[&] { start(true); },
                                                   [&] { receive(Indication::out_of_alignment); },
                                                   [&] { receive(Indication::emergency); },
                                                   [&] { after(500ms); },
                                                   [&] { receive(Indication::traffic); },
                                                   [&] { receive(Indication::processor_outage); }};
    for (std::size_t step = 0; link.state() != state; ++step) {
      steps.at(step)();
    }
  }
  void expect_failure_after(Duration duration, Fault expected) {
    after(duration - 1ms);
    EXPECT_EQ(fault, std::nullopt);
    EXPECT_EQ(after(1ms), Units{"SIOS"});
    EXPECT_EQ(fault, expected);
  }

  test::Bytes message = test::hex("85 02 40 00 10 01 00 12");
  LinkCounters counters;
  Level2 link{environment, {log, "link"}, *this, counters, *this};
  bool line_has_room = true;
  int delivered = 0;
  std::optional<Fault> fault;
  Retrieval retrieved;

 private:
  bool send(Octets octets) override {
    test::witness(test::Protocol::mtp2, octets);
    const SignalUnit unit = decode_unit(octets).value();
    std::string text{unit.message.empty() ? name_of(unit.indication) : "MSU"};
    if (unit.indication == Indication::traffic) {
      text += fmt::format(" {}/{:d} {}/{:d}", unit.fsn, unit.fib, unit.bsn, unit.bib);
    }
    if (line_has_room) {
      sent_.push_back(text);
    }
    return line_has_room;
  }
  void on_in_service() override { fault.reset(); }
  void on_failure(Fault reason, Retrieval retrieval) override {
    fault = reason;
    retrieved = std::move(retrieval);
  }
  void on_message(Octets /*message*/) override { ++delivered; }

  Units sent_;
};

TEST_F(Mtp2, AlignsWithNormalProving) {
  EXPECT_EQ(start(false), Units{"SIO"});
  EXPECT_EQ(receive(Indication::out_of_service), Units{});
  EXPECT_EQ(receive(Indication::out_of_alignment), Units{"SIN"});
  EXPECT_EQ(receive(Indication::normal), Units{});
  EXPECT_EQ(after(8199ms), Units{});
  EXPECT_EQ(after(1ms), Units{"FISU 127/1 127/1"});
  EXPECT_FALSE(link.send(message));
  receive(Indication::traffic);
  EXPECT_EQ(link.state(), LinkState::in_service);
  EXPECT_EQ(clock.running(), 0U);
}

TEST_F(Mtp2, NeedsToHearEachIndicationOnlyOnce) {
  for (const Indication indication : {Indication::normal, Indication::emergency}) {
    link.stop();
    receive(indication);
    EXPECT_EQ(start(true), (Units{"SIO", "SIE"}));
    receive(Indication::traffic);
    after(500ms);
    EXPECT_EQ(link.state(), LinkState::in_service);
  }
}

TEST_F(Mtp2, ProvesBrieflyWhenEitherEndHasAnEmergency) {
  start(false);
  receive(Indication::normal);
  after(2s);
  receive(Indication::emergency);
  after(400ms);
  receive(Indication::emergency);
  EXPECT_EQ(after(100ms), Units{"FISU 127/1 127/1"});

  link.stop();
  receive(Indication::normal);
  start(false);
  link.declare_emergency();
  EXPECT_EQ(after(500ms), (Units{"SIE", "FISU 127/1 127/1"}));
}

TEST_F(Mtp2, StopsProvingWhenTheFarEndLosesAlignment) {
  reach(LinkState::proving);
  receive(Indication::out_of_alignment);
  expect_failure_after(1500ms, Fault::alignment_stalled);
}

TEST_F(Mtp2, FailsOnT2T3AndT1) {
  reach(LinkState::not_aligned);
  expect_failure_after(20s, Fault::not_aligned);
  reach(LinkState::aligned);
  expect_failure_after(1500ms, Fault::alignment_stalled);
  reach(LinkState::aligned_ready);
  expect_failure_after(45s, Fault::peer_not_ready);
}

TEST_F(Mtp2, FollowsTheFarEndOutOfService) {
  using enum LinkState;
  const std::vector<std::pair<Indication, std::vector<LinkState>>> cases{
      {Indication::out_of_service, {aligned, proving, aligned_ready, in_service, processor_outage}},
      {Indication::out_of_alignment, {aligned_ready, in_service, processor_outage}},
      {Indication::normal, {in_service, processor_outage}},
      {Indication::emergency, {in_service, processor_outage}}};
  for (const auto& [indication, states] : cases) {
    for (const LinkState state : states) {
      reach(state);
      EXPECT_EQ(receive(indication), Units{"SIOS"}) << name_of(state);
      EXPECT_EQ(fault, Fault::peer_out_of_service);
    }
  }
}

TEST_F(Mtp2, RepeatsAProvingPeriodWithFourErrors) {
  start(false);
  receive(Indication::normal);
  damage(4);
  EXPECT_EQ(after(8200ms), Units{});
  damage(3);
  EXPECT_EQ(after(8200ms), Units{"FISU 127/1 127/1"});
}

TEST_F(Mtp2, GivesUpAfterFiveFailedProvingPeriods) {
  reach(LinkState::proving);
  for (int period = 0; period < 5; ++period) {
    EXPECT_EQ(fault, std::nullopt);
    damage(2);
    after(500ms);
  }
  EXPECT_EQ(fault, Fault::proving_failed);
}

TEST_F(Mtp2, BearsOneErrorIn256UnitsButNotABurstOf64) {
  reach(LinkState::in_service);
  for (int count = 0; count < 500; ++count) {
    damage(1);
    after(192ms);
  }
  damage(63);
  EXPECT_EQ(fault, std::nullopt);
  link.handle_unit(test::hex("FF FF 05 00"));
  EXPECT_EQ(fault, Fault::error_rate);
}

class Mtp2InService : public Mtp2 {
 protected:
  Mtp2InService() { reach(LinkState::in_service); }
};

TEST_F(Mtp2InService, EndsABatchWithAFisu) {
  EXPECT_EQ(send_messages(2), (Units{"MSU 0/1 127/1", "MSU 1/1 127/1", "FISU 1/1 127/1"}));
  EXPECT_EQ(receive({.bsn = 1}), Units{});
  EXPECT_EQ(clock.running(), 0U);
}

TEST_F(Mtp2InService, AcknowledgesAndDropsRepeats) {
  EXPECT_EQ(receive_message(0), Units{"FISU 127/1 0/1"});
  EXPECT_EQ(receive_message(0), Units{});
  EXPECT_EQ(delivered, 1);
}

TEST_F(Mtp2InService, AsksOnceForWhatItMissed) {
  EXPECT_EQ(receive_message(1), Units{"FISU 127/1 127/0"});
  EXPECT_EQ(receive_message(2), Units{});
  EXPECT_EQ(receive_message(0, false), Units{"FISU 127/1 0/0"});
  EXPECT_EQ(receive({.fsn = 1, .fib = false}), Units{"FISU 127/1 0/1"});
  EXPECT_EQ(delivered, 1);
}

TEST_F(Mtp2InService, RetransmitsWhenAsked) {
  send_messages(3);
  EXPECT_EQ(receive({.bsn = 0, .bib = false}),
            (Units{"MSU 1/0 127/1", "MSU 2/0 127/1", "FISU 2/0 127/1"}));
  EXPECT_EQ(counters[LinkCounter::retransmissions], 2U);
}

TEST_F(Mtp2InService, KeepsWithinItsWindowsAndItsQueue) {
  EXPECT_EQ(send_messages(200).size(), 127U + 1);
  EXPECT_EQ(receive({.bsn = 126}).size(), 73U + 1);
  reach(LinkState::in_service);
  message.resize(250);
  EXPECT_EQ(send_messages(ErrorCorrection::most_queued + 8).size(), 8U + 1);
  EXPECT_FALSE(link.send(message));
}

TEST_F(Mtp2InService, WaitsForRoomOnTheLine) {
  line_has_room = false;
  send_messages(1);
  after(100ms);
  line_has_room = true;
  EXPECT_EQ(after(5ms), (Units{"MSU 0/1 127/1", "FISU 0/1 127/1"}));
}

TEST_F(Mtp2InService, FailsOnT7AndGivesBackItsMessages) {
  receive_message(0);
  send_messages(3);
  after(1s);
  receive({.bsn = 0, .fsn = 0});
  expect_failure_after(2s, Fault::no_acknowledgement);
  EXPECT_EQ(retrieved.last_accepted, 0);
  EXPECT_EQ(retrieved.last_acknowledged, 0);
  EXPECT_EQ(retrieved.messages.size(), 2U);
}

TEST_F(Mtp2InService, BearsCongestionUntilT6) {
  send_messages(1);
  for (int second = 0; second < 4; ++second) {
    receive(Indication::busy);
    after(1s);
  }
  receive(Indication::busy);
  expect_failure_after(1s, Fault::peer_congested);
}

TEST_F(Mtp2InService, FailsOnTwoAbnormalUnitsInThree) {
  for (const SignalUnit& unit : {SignalUnit{.bsn = 9}, {}, {}, {.fib = false}, {}}) {
    EXPECT_EQ(receive(unit), Units{});
  }
  EXPECT_EQ(receive({.bsn = 9}), Units{"SIOS"});
  EXPECT_EQ(fault, Fault::abnormal_sequence);
}

TEST_F(Mtp2InService, SitsOutAProcessorOutage) {
  send_messages(3);
  receive(Indication::processor_outage);
  EXPECT_EQ(fault, Fault::processor_outage);
  EXPECT_EQ(after(1min), Units{});
  receive({.bsn = 0});
  EXPECT_EQ(send_messages(1).at(0), "MSU 1/1 127/1");

  reach(LinkState::aligned_ready);
  receive(Indication::processor_outage);
  EXPECT_EQ(link.state(), LinkState::processor_outage);
}

}  // namespace
}  // namespace isdnx::mtp
