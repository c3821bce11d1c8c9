#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <regex>

#include "hal/cards.hpp"
#include "kernel-shim/channel.hpp"
#include "tests/dahdi/support/card_test.hpp"

namespace isdnx::test {
namespace {

using hal::LineState;
using testing::ElementsAre;
using testing::HasSubstr;

class CardDChannel : public CardHalTest {
 protected:
  void wait_for_reason(const WatchedLine& watched, const std::string& words) {
    wait_until([&] { return watched.line->status().reason.find(words) != std::string::npos; });
  }

  // The driver loses what arrives in the instant after a channel is opened.
  FarEnd& far_d_channel(const Cable& cable) {
    FarEnd& end = far_end(cable.open_far(0));
    const auto settled = hal::Clock::now() + std::chrono::milliseconds(50);
    wait_until([&] { return hal::Clock::now() > settled; });
    return end;
  }
};

TEST_F(CardDChannel, SendsABurstLongerThanTheDriversBuffersInOrder) {
  options.line_threads = 1;
  const Cable& cable = lay(SpanType::e1);
  WatchedLine& card = open_on(cable);
  FarEnd& pbx = far_d_channel(cable);

  std::vector<Bytes> burst;
  for (unsigned count = 0; count < 100; ++count) {
    burst.push_back(random_octets(3 + count, count));
    ASSERT_TRUE(card.send(burst.back()));
  }
  pbx.send_frame(random_octets(264));
  wait_until([&] { return pbx.sizes.size() == burst.size() && !card.frames.empty(); });

  EXPECT_EQ(pbx.frames(), burst);
  EXPECT_THAT(card.frames, ElementsAre(random_octets(264)));
}

TEST_F(CardDChannel, ComesUpOnceTheAdviceIsFollowed) {
  const Cable& cable = lay(SpanType::e1, "");
  WatchedLine& card = open({"card", SpanType::e1, cable.span()});
  wait_for_reason(card, "is not configured");

  std::smatch lines_to_add;
  const std::string advice = card.line->status().reason;
  ASSERT_TRUE(std::regex_search(advice, lines_to_add, std::regex("put (\\S+) and (\\S+) in")));
  dahdi_cfg(lines_to_add.str(1) + "\n" + lines_to_add.str(2));

  wait_for(card, LineState::up);
  EXPECT_THAT(reports, ElementsAre("card: " + advice, "card: layer 1 is active"));
}

TEST_F(CardDChannel, WaitsForAChannelThatAnotherProgramHas) {
  const Cable& cable = lay(SpanType::t1);
  std::optional<shim::Channel> other(std::in_place, cable.near_channel(7), 2, 160);
  WatchedLine& card = open({"card", SpanType::t1, cable.span()});
  wait_for_reason(card, fmt::format("channel {} is in use", cable.near_channel(7)));

  other.reset();
  wait_for(card, LineState::up);
}

TEST_F(CardDChannel, SaysHowToGetPermission) {
  const Cable& cable = lay(SpanType::bri);
  constexpr uid_t nobody = 65534;
  ASSERT_EQ(seteuid(nobody), 0);
  WatchedLine& card = open({"card", SpanType::bri, cable.span()});
  ASSERT_EQ(seteuid(0), 0);

  wait_for(card, LineState::up);
  EXPECT_THAT(reports.front(), HasSubstr("no permission to open /dev/dahdi/channel"));
}

TEST_F(CardDChannel, FindsASpanThatAppearsLater) {
  WatchedLine& card = open({"card", SpanType::bri, 1});
  wait_for_reason(card, "DAHDI has no spans");

  ASSERT_EQ(lay(SpanType::bri).span(), 1U);
  wait_for(card, LineState::up);
}

TEST_F(CardDChannel, IsInAlarmFromTheStartIfTheLineIs) {
  Cable& cable = lay(SpanType::e1);
  WatchedLine& first = open_on(cable);
  cable.cut();
  wait_for(first, LineState::alarm);
  first.line.reset();

  WatchedLine& card = open({"card", SpanType::e1, cable.span()});
  wait_for(card, LineState::alarm);
  EXPECT_THAT(card.line->status().alarms, ElementsAre("red"));
  EXPECT_THAT(card.line->status().reason, HasSubstr("check the cable"));
  EXPECT_EQ(card.line->status().clock_source, "internal");
  EXPECT_EQ(card.count("slips"), 0U);
}

TEST_F(CardDChannel, TakesABriWithoutLayer1ForIdle) {
  Cable& cable = lay(SpanType::bri_ptmp);
  WatchedLine& card = open_on(cable);
  cable.cut();
  wait_for(card, LineState::idle);
  card.line->wake();
  cable.mend();
  wait_for(card, LineState::up);

  EXPECT_THAT(card.states, ElementsAre(LineState::up, LineState::idle, LineState::up));
  EXPECT_EQ(card.count("line_losses"), 0U);
}

TEST_F(CardDChannel, ListsTheSpans) {
  lay(SpanType::t1);
  lay(SpanType::e1, "mtp2");
  const auto spans = hal::card_spans();

  ASSERT_EQ(spans.size(), 4U);
  EXPECT_EQ(spans[0].type, SpanType::t1);
  EXPECT_EQ(spans[2].type, SpanType::e1);
  EXPECT_EQ(spans[2].signalling, hal::Signalling::mtp2);
  EXPECT_EQ(spans[2].advice, std::nullopt);
}

class CardMtp2 : public CardDChannel, public testing::WithParamInterface<const char*> {};

TEST_P(CardMtp2, RepeatsTheLastUnitAndHidesTheFarEndsRepeats) {
  const Cable& cable = lay(SpanType::e1);
  dahdi_cfg(fmt::format("{}={}", GetParam(), cable.near_channel(0)));
  WatchedLine& card = open_on(cable, hal::Signalling::mtp2);
  FarEnd& far = far_d_channel(cable);
  const Bytes status = hex("ff ff 01 02");
  const Bytes message = hex("ff 80 06 81 02 40 00 00 17");
  const Bytes fill_in = hex("ff 80 00");

  card.send(status);
  wait_until([&] { return std::ranges::count(far.frames(), status) >= 10; });
  card.send(message);
  card.send(fill_in);
  wait_until([&] { return std::ranges::count(far.frames(), fill_in) >= 10; });
  EXPECT_EQ(std::ranges::count(far.frames(), message), 1);

  for (const Bytes& unit : {status, status, status, fill_in, fill_in, message}) {
    far.send_frame(unit);
  }
  wait_until([&] { return !card.frames.empty() && card.frames.back() == message; });
  EXPECT_THAT(card.frames, ElementsAre(status, fill_in, message));
}

INSTANTIATE_TEST_SUITE_P(Mode, CardMtp2, testing::Values("dchan", "mtp2"),
                         [](const auto& mode) { return mode.param; });

}  // namespace
}  // namespace isdnx::test
