#include <gmock/gmock.h>

#include <algorithm>
#include <random>

#include "stack/mtp/describe.hpp"
#include "stack/mtp/timers.hpp"
#include "tests/stack/mtp/point.hpp"

namespace isdnx::mtp {
namespace {

using testing::Contains;

class Mtp3 : public testing::Test, public test::VirtualTime {
 protected:
  void join(std::size_t links, const Points& near_points = {{1, 2, Network::national}, 2},
            const Points& far_points = {{2, 1, Network::national}, 1}) {
    near = std::make_unique<Point>(environment, near_points, links);
    far = std::make_unique<Point>(environment, far_points, links);
    for (std::size_t code = 0; code < links; ++code) {
      wire(code, code);
    }
    near->set_lines(true);
    far->set_lines(true);
  }
  void wire(std::size_t here, std::size_t there) {
    near->wires[here].far_end = [this, there](Octets unit) {
      far->set->link(there).handle_unit(unit);
    };
    far->wires[there].far_end = [this, here](Octets unit) {
      near->set->link(here).handle_unit(unit);
    };
  }
  void bring_up(std::size_t links, PointCode peer = 2) {
    join(links, {{1, peer, Network::national}, 2});
    elapse(1s);
    EXPECT_EQ(near->isup.hears(), Words{"resume"});
    for (std::size_t code = 0; code < links; ++code) {
      near->sent(code);
      far->sent(code);
    }
  }

  void cut(std::size_t code, bool is_cut) {
    near->wires[code].loses = far->wires[code].loses = [is_cut](Octets /*unit*/) { return is_cut; };
  }
  void set_line(std::size_t code, bool up) {
    cut(code, !up);
    near->set->link(code).handle_line(up);
    far->set->link(code).handle_line(up);
  }
  Words far_sends(const Management& message) {
    far->set->link(0).send(message);
    elapse(10ms);
    return near->sent();
  }
  // The far end's level 2 still sees the unit, but not the message that was in it.
  void garble(std::size_t code, const std::string& name) {
    near->wires[code].far_end = [this, code, name](Octets unit) {
      test::Bytes changed{unit.begin(), unit.end()};
      if (describe(unit).message == name) {
        changed.at(8) = 0xFF;
      }
      far->set->link(code).handle_unit(changed);
    };
  }

  void send_traffic(unsigned count) {
    for (; count > 0; --count, ++sent_) {
      EXPECT_TRUE(near->set->transfer(sent_ % 16, test::numbered_message(sent_)));
    }
  }
  void expect_all_delivered_in_order() {
    std::vector<unsigned> expected(sent_);
    std::generate(expected.begin(), expected.end(), [number = 0U]() mutable { return number++; });
    for (auto* numbers : {&expected, &far->isup.received}) {
      std::stable_sort(numbers->begin(), numbers->end(),
                       [](unsigned left, unsigned right) { return left % 16 < right % 16; });
    }
    EXPECT_EQ(far->isup.received, expected);
    EXPECT_EQ(near->isup.hears(), Words{});
  }

  std::unique_ptr<Point> near;
  std::unique_ptr<Point> far;

 private:
  unsigned sent_ = 0;
};

TEST_F(Mtp3, TestsTheFirstLinkAndRestarts) {
  join(1);
  EXPECT_FALSE(near->set->transfer(0, test::numbered_message(0)));
  elapse(520ms);
  EXPECT_EQ(near->sent(), (Words{"SLTM", "SLTA", "TRA"}));
  EXPECT_EQ(near->isup.hears(), Words{"resume"});
  EXPECT_FALSE(near->set->transfer(0, test::Bytes(longest_user_message + 1)));
  elapse(60s);
  EXPECT_EQ(near->sent(), (Words{"SLTM", "SLTA"}));
}

TEST_F(Mtp3, RepeatsAnUnansweredTestOnceAndThenRestoresTheLink) {
  bring_up(1);
  garble(0, "SLTM");
  elapse(75s);
  EXPECT_EQ(near->sent(), (Words{"SLTM", "SLTA", "SLTM"}));
  garble(0, "none");
  elapse(1s);
  EXPECT_EQ(near->isup.hears(), Words{"pause"});
  EXPECT_EQ(near->last_fault(), Fault::test_failed);
  EXPECT_EQ(near->set->link(0).state(), LinkState::out_of_service);
  elapse(1100ms);
  EXPECT_EQ(near->isup.hears(), Words{"resume"});
}

TEST_F(Mtp3, NamesAWrongSettingAndLogsItOnce) {
  const std::vector<std::pair<Points, Fault>> cases{
      {{{2, 1, Network::international}, 1}, Fault::wrong_network},
      {{{3, 1, Network::national}, 1}, Fault::wrong_point_code},
      {{{2, 4, Network::national}, 4}, Fault::wrong_point_code}};
  for (const auto& [points, fault] : cases) {
    join(1, {{1, 2, Network::national}, 2}, points);
    log.warnings.clear();
    elapse(5min);
    EXPECT_EQ(near->last_fault(), fault);
    EXPECT_EQ(log.warnings.size(), 2U);
    EXPECT_FALSE(near->set->available());
  }
}

TEST_F(Mtp3, NamesCrossedLinks) {
  join(2);
  wire(0, 1);
  wire(1, 0);
  elapse(1min);
  EXPECT_EQ(near->last_fault(), Fault::wrong_link_code);
}

TEST_F(Mtp3, DoesWithoutTraAfterT21OrOnTraffic) {
  join(1);
  garble(0, "TRA");
  elapse(64s);
  EXPECT_EQ(far->set->status().route, RouteState::restarting);
  elapse(1s);
  EXPECT_EQ(far->isup.hears(), Words{"resume"});

  join(1);
  garble(0, "TRA");
  elapse(1s);
  send_traffic(1);
  elapse(10ms);
  EXPECT_EQ(far->isup.hears(), Words{"resume"});
  EXPECT_EQ(far->isup.received.size(), 1U);
}

TEST_F(Mtp3, AnswersAnUnexpectedTraOnceInT19) {
  bring_up(1);
  EXPECT_EQ(far_sends({Heading::tra}), Words{});
  elapse(68s);
  near->sent();
  EXPECT_EQ(far_sends({Heading::tra}), Words{"TRA"});
  EXPECT_EQ(near->isup.hears(), Words{});
}

TEST_F(Mtp3, AnswersTheTraOfAPointThatRestartedBehindALinkThatSeemsSound) {
  bring_up(2);
  cut(1, true);
  near->set->link(1).handle_line(false);
  near->set->link(0).handle_line(false);
  far->set->link(0).handle_line(false);
  set_line(0, true);
  elapse(1s);
  EXPECT_EQ(near->isup.hears(), (Words{"pause", "resume"}));
}

TEST_F(Mtp3, PausesWithItsLastLinkAndResumesWithItsFirst) {
  bring_up(2);
  send_traffic(16);
  set_line(0, false);
  set_line(1, false);
  EXPECT_EQ(near->isup.hears(), Words{"pause"});
  EXPECT_EQ(near->set->status().counters[Counter::messages_dropped], 16U);
  elapse(5s);
  set_line(1, true);
  elapse(600ms);
  EXPECT_EQ(near->isup.hears(), Words{"resume"});
}

TEST_F(Mtp3, SharesTheLoad) {
  bring_up(2);
  send_traffic(32);
  elapse(10ms);
  EXPECT_EQ(near->sent(0), Words(16, "ISUP"));
  EXPECT_EQ(near->sent(1), Words(16, "ISUP"));
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, ChangesOverAndBackWithoutLossOrDisorder) {
  bring_up(2);
  far->wires[1].loses = [](Octets /*unit*/) { return true; };
  send_traffic(40);
  elapse(10ms);
  cut(1, true);
  send_traffic(400);
  set_line(1, false);
  send_traffic(40);
  elapse(100ms);
  EXPECT_THAT(near->sent(0), Contains("COO"));
  expect_all_delivered_in_order();

  set_line(1, true);
  elapse(8100ms);
  for (int step = 0; step < 200; ++step) {
    send_traffic(5);
    elapse(1ms);
  }
  elapse(100ms);
  EXPECT_THAT(near->sent(0), Contains("CBD").Times(1));
  EXPECT_THAT(near->sent(1), Contains("ISUP"));
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, ObeysAChangeoverOrderForALinkThatLooksSound) {
  bring_up(2);
  cut(1, true);
  send_traffic(32);
  far->set->link(1).handle_line(false);
  elapse(100ms);
  EXPECT_EQ(near->last_fault(1), Fault::changeover_ordered);
  expect_all_delivered_in_order();
  near->sent();
  EXPECT_EQ(far_sends({Heading::coo, 1, 5}), Words{"ECA"});
  EXPECT_EQ(far_sends({Heading::coo, 9, 5}), Words{});
}

TEST_F(Mtp3, SendsNothingTwiceAfterAnEmergencyChangeover) {
  bring_up(2);
  cut(1, true);
  send_traffic(2);
  EXPECT_THAT(far_sends({Heading::eco, 1}), Contains("COA"));
  EXPECT_EQ(far->isup.received, std::vector<unsigned>{0});
  EXPECT_EQ(near->set->status().counters[Counter::messages_dropped], 1U);
}

TEST_F(Mtp3, ChangesOverAfterT2WithoutAnAnswer) {
  bring_up(2);
  garble(0, "COO");
  cut(1, true);
  near->set->link(1).handle_line(false);
  send_traffic(2);
  elapse(1399ms);
  EXPECT_EQ(near->sent(), (Words{"COO", "ISUP"}));
  elapse(10ms);
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, ChangesOverAfterT1InAProcessorOutage) {
  bring_up(2);
  near->set->link(1).handle_unit(encode(SignalUnit{.indication = Indication::processor_outage}));
  send_traffic(2);
  elapse(799ms);
  EXPECT_EQ(near->sent(), Words{"ISUP"});
  elapse(10ms);
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, ChangesBackAfterT4AndT5WithoutAnAnswer) {
  bring_up(2);
  set_line(1, false);
  garble(0, "CBD");
  set_line(1, true);
  elapse(8300ms);
  send_traffic(2);
  elapse(1400ms);
  EXPECT_THAT(near->sent(0), Contains("CBD").Times(2));
  EXPECT_EQ(far->isup.received.size(), 1U);
  elapse(200ms);
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, LosesNothingWhileLinksComeAndGo) {
  environment.durations.set(mtp2_t4n, 20ms);
  environment.durations.set(mtp3_t17, 30ms);
  bring_up(4);
  std::mt19937 random{704};
  near->wires[0].loses = [&](Octets unit) { return isup_payload(unit) && random() % 20 == 0; };
  for (int step = 0; step < 100; ++step) {
    set_line(1 + random() % 3, random() % 3 != 0);
    for (int tick = 0; tick < 10; ++tick) {
      elapse(3ms);
      send_traffic(3);
    }
  }
  elapse(5s);
  expect_all_delivered_in_order();
}

TEST_F(Mtp3, FollowsTheTransferPoint) {
  bring_up(1, 7);
  far_sends({Heading::tfp, 0, 0, 8});
  EXPECT_EQ(near->isup.hears(), Words{});
  far_sends({Heading::tfp, 0, 0, 7});
  EXPECT_EQ(near->isup.hears(), Words{"pause"});
  elapse(61s);
  EXPECT_THAT(near->sent(), Contains("RST").Times(2));
  far_sends({Heading::tfa, 0, 0, 7});
  far_sends({Heading::tfc, 0, 0, 7});
  far_sends({Heading::upu, 0, 0x25, 7});
  far_sends({Heading::upu, 0, 0x23, 7});
  EXPECT_EQ(near->isup.hears(), (Words{"resume", "congested", "user part inaccessible"}));
  elapse(31s);
  EXPECT_EQ(near->sent(), Words{});
}

TEST_F(Mtp3, RefusesToBeInhibited) {
  bring_up(1);
  EXPECT_EQ(far_sends({Heading::lin}), Words{"LID"});
  EXPECT_EQ(far_sends({Heading::lun}), Words{"LUA"});
  EXPECT_EQ(far_sends({Heading::lrt}), Words{"LUN"});
  EXPECT_EQ(far_sends({Heading::llt}), (Words{"LFU", "LUA"}));
}

TEST_F(Mtp3, DiscardsWhatIsNotForItsIsup) {
  bring_up(1);
  // From another point, to another point, and for TUP.
  for (const char* message :
       {"85 01 C0 00 00 01 00 13", "85 03 80 00 00 01 00 13", "84 01 80 00 00 01 00 13"}) {
    far->set->link(0).send(test::hex(message));
  }
  elapse(10ms);
  EXPECT_EQ(near->sent(), Words{"UPU"});
  EXPECT_EQ(near->isup.received.size(), 0U);
  EXPECT_EQ(near->set->status().links[0].counters[LinkCounter::messages_discarded], 3U);
}

}  // namespace
}  // namespace isdnx::mtp
