// The D channel of a virtual span, pumped by the signalling thread and by line threads.
#include <algorithm>
#include <fstream>
#include <iterator>
#include <thread>

#include "hal/pump/pump.hpp"
#include "tests/hal/support/hal_test.hpp"

namespace isdnx::test {
namespace {

using hal::LineState;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Bytes numbered(unsigned number, std::size_t size = 4) {
  Bytes frame{static_cast<Octet>(number >> 8), static_cast<Octet>(number)};
  frame.resize(size);
  return frame;
}

class VirtualDChannel : public HalTest, public testing::WithParamInterface<unsigned> {
 protected:
  VirtualDChannel() { options.line_threads = GetParam(); }

  FarEnd& plug(const WatchedLine& watched) {
    FarEnd& client = connect(std::string(watched.line->name()) + ".d");
    wait_for(watched, LineState::up);
    return client;
  }

  void expect_frames_both_ways(const WatchedLine& watched, FarEnd& client) {
    const Bytes frame = random_octets(20, ++seed_);
    client.send_frame(frame);
    wait_until([&] { return !watched.frames.empty() && watched.frames.back() == frame; });
    watched.send(frame);
    wait_until([&] { return !client.sizes.empty() && client.frames().back() == frame; });
  }

  // As many as the socket takes, up to `most`.
  static std::vector<Bytes> flood(FarEnd& client, unsigned most, std::size_t size = 4) {
    std::vector<Bytes> sent;
    while (sent.size() < most && client.send_frame(numbered(sent.size(), size))) {
      sent.push_back(numbered(sent.size(), size));
    }
    return sent;
  }

 private:
  unsigned seed_ = 0;
};

TEST_P(VirtualDChannel, IsUpWhileAClientIsConnected) {
  WatchedLine& office = open({"office"});
  EXPECT_EQ(office.line->state(), LineState::down);
  FarEnd& first = plug(office);
  expect_frames_both_ways(office, first);
  EXPECT_THAT(first.sizes, ElementsAre(22));

  first.close();
  wait_for(office, LineState::down);
  expect_frames_both_ways(office, plug(office));
  EXPECT_THAT(office.states, ElementsAre(LineState::up, LineState::down, LineState::up));
  EXPECT_EQ(office.count("line_losses"), 1U);
  EXPECT_EQ(office.count("frames_received"), 2U);
  EXPECT_EQ(office.count("frames_sent"), 2U);
}

TEST_P(VirtualDChannel, DeliversAllThatAClientSentBeforeItLeftAndThenAdmitsTheNext) {
  WatchedLine& office = open({"office"});
  FarEnd& leaving = connect("office.d");
  const std::vector<Bytes> sent = flood(leaving, 100, 260);
  leaving.close();
  connect("office.d");
  wait_until([&] { return office.states.size() == 3; });

  EXPECT_EQ(office.frames, sent);
  EXPECT_THAT(office.states, ElementsAre(LineState::up, LineState::down, LineState::up));
  EXPECT_EQ(office.count("clients_refused"), 0U);
}

TEST_P(VirtualDChannel, KeepsEveryFrameInOrderThoughItsQueueFills) {
  WatchedLine& office = open({"office"});
  FarEnd& pbx = plug(office);
  std::vector<Bytes> sent;
  wait_until([&] {
    std::ranges::copy(flood(pbx, 500, hal::max_frame), std::back_inserter(sent));
    return sent.size() >= 1000;
  });
  wait_until([&] { return office.frames.size() >= sent.size(); });
  EXPECT_EQ(office.frames, sent);
}

TEST_P(VirtualDChannel, TurnsASecondClientAwayButTakesEightOnABus) {
  WatchedLine& office = open({"office"});
  FarEnd& pbx = plug(office);
  const FarEnd& second = connect("office.d");
  wait_until([&] { return !second.is_open(); });
  expect_frames_both_ways(office, pbx);
  EXPECT_EQ(office.count("clients_refused"), 1U);

  WatchedLine& home = open({"home", SpanType::bri_ptmp});
  std::vector<FarEnd*> phones(8);
  std::ranges::generate(phones, [&] { return &connect("home.d"); });
  const FarEnd& ninth = connect("home.d");
  wait_until([&] { return !ninth.is_open(); });
  home.send(numbered(1));
  for (FarEnd* phone : phones) {
    wait_to_hear(*phone, 1);
    EXPECT_THAT(phone->frames(), ElementsAre(numbered(1)));
    phone->close();
  }
  wait_for(home, LineState::down);
  EXPECT_THAT(home.states, ElementsAre(LineState::up, LineState::down));
}

TEST_P(VirtualDChannel, CountsFramesTooShortOrTooLongAndTellsOfEachKindOnce) {
  WatchedLine& office = open({"office"});
  FarEnd& pbx = plug(office);
  for (const std::size_t size : {0, 1, 2, 3, 512, 513, 60000}) {
    ASSERT_TRUE(pbx.write(Bytes(size, 7)));
  }
  expect_frames_both_ways(office, pbx);

  EXPECT_THAT(office.frames, ElementsAre(Bytes(1, 7), Bytes(510, 7), testing::_));
  EXPECT_EQ(office.count("frames_too_short"), 3U);
  EXPECT_EQ(office.count("frames_too_long"), 2U);
  EXPECT_EQ(office.damaged, 5);
  EXPECT_THAT(reports, ElementsAre(HasSubstr("connected"), HasSubstr("frames_too_short"),
                                   HasSubstr("frames_too_long")));
  EXPECT_THAT(office.states, ElementsAre(LineState::up));
  EXPECT_FALSE(office.send(Bytes(511)));
}

TEST_P(VirtualDChannel, LosesOnlyTheFramesOfAClientThatStopsReading) {
  WatchedLine& home = open({"home", SpanType::bri_ptmp});
  WatchedLine& office = open({"office"});
  FarEnd& deaf = plug(home);
  FarEnd& phone = connect("home.d");
  expect_frames_both_ways(home, phone);
  deaf.reads = false;
  phone.forget();

  std::vector<Bytes> sent;
  while (home.count("frames_unread") < 100) {
    for (int burst = 0; burst < 20; ++burst) {
      sent.push_back(numbered(sent.size(), 260));
      ASSERT_TRUE(home.send(sent.back()));
    }
    wait_until([&] { return phone.sizes.size() == sent.size(); });
  }
  EXPECT_EQ(phone.frames(), sent);
  expect_frames_both_ways(office, plug(office));
  EXPECT_THAT(reports, testing::Contains(HasSubstr("stopped reading")).Times(1));

  deaf.reads = true;
  deaf.forget();
  expect_frames_both_ways(home, deaf);
}

TEST_P(VirtualDChannel, SendsItsLastFramesWhenItClosesAndRemovesItsSockets) {
  WatchedLine& office = open({"office"});
  FarEnd& pbx = plug(office);
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.root()), {}), 31);
  office.send(numbered(1));
  office.line.reset();
  wait_until([&] { return !pbx.is_open(); });

  EXPECT_THAT(pbx.frames(), ElementsAre(numbered(1)));
  EXPECT_TRUE(std::filesystem::is_empty(folder.root()));
}

TEST_P(VirtualDChannel, SaysWhyItCannotListen) {
  open({"office"});
  std::ofstream(folder.root() / "shop.b2") << "notes";
  const auto refused = [](const char* why) {
    return ThrowsMessage<std::runtime_error>(HasSubstr(why));
  };
  EXPECT_THAT([&] { open({"office"}); }, refused("another program is listening"));
  EXPECT_THAT([&] { open({"shop"}); }, refused("a file that is not a socket"));
  EXPECT_THAT([&] { open({std::string(100, 'x')}); }, refused("choose a shorter run_dir"));
  EXPECT_FALSE(std::filesystem::exists(folder.root() / "shop.b1"));
  EXPECT_TRUE(std::filesystem::exists(folder.root() / "office.b1"));
}

TEST_P(VirtualDChannel, GivesAFloodNoMoreThanItsShareOfATurn) {
  WatchedLine& noisy = open({"noisy"});
  WatchedLine& quiet = open({"quiet"});
  FarEnd& flooder = plug(noisy);
  FarEnd& pbx = plug(quiet);
  const std::vector<Bytes> sent = flood(flooder, 250);
  ASSERT_GE(sent.size(), 200U);
  pbx.send_frame(numbered(1));
  // Line threads fill the queues by themselves, the whole flood too.
  while (GetParam() > 0 &&
         (quiet.count("frames_received") == 0 || noisy.count("frames_received") < sent.size())) {
    std::this_thread::yield();
  }

  turn();
  EXPECT_THAT(quiet.frames, ElementsAre(numbered(1)));
  EXPECT_LE(noisy.frames.size(), 20U);
  wait_until([&] { return noisy.frames == sent; });
}

INSTANTIATE_TEST_SUITE_P(LineThreads, VirtualDChannel, testing::Values(0U, 2U),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace isdnx::test
