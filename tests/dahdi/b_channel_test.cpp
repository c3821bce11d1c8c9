#include <fmt/core.h>

#include "tests/dahdi/support/card_test.hpp"
#include "tests/hal/support/audio_events.hpp"

namespace isdnx::test {
namespace {

using hal::Tone;
using hal::Transfer;
using testing::ElementsAre;

// Two channels of an E1, one of a T1 and one of a virtual span, each with its far end.
class CardBChannel : public CardHalTest {
 protected:
  // Once a tone has begun and ended, the media thread has obeyed all that came before.
  void settle() {
    FarEnd& witness = far_end(e1_cable.open_far(31));
    e1.b(31).hear(Tone::dial);
    wait_until([&] { return loud_blocks(Law::alaw, witness.heard) > 2; });
    e1.b(31).hear_nothing();
    witness.close();
  }

  void expect_unchanged(FarEnd& from, const FarEnd& to) {
    const Bytes data = random_octets(16000);
    from.say(data);
    wait_until([&] { return contains(to.heard, Octets(data).last(16)); });
    EXPECT_TRUE(contains(to.heard, data));
  }

  Cable& e1_cable = lay(SpanType::e1);
  Cable& t1_cable = lay(SpanType::t1);
  WatchedLine& e1 = open_on(e1_cable);
  WatchedLine& t1 = open_on(t1_cable);
  WatchedLine& sockets = open({"sockets", SpanType::bri});
  FarEnd& alice = far_end(e1_cable.open_far(1));
  FarEnd& bob = far_end(e1_cable.open_far(17));
  FarEnd& tom = far_end(t1_cable.open_far(23));
  FarEnd& vera = connect("sockets.b1");
  AudioEvents events;
};

TEST_F(CardBChannel, SwitchesOneWayBitForBit) {
  e1.b(17).hear(e1.b(1), Transfer::voice);
  settle();
  bob.say(sine(Law::alaw, 1000, 500));
  expect_unchanged(alice, bob);
  EXPECT_EQ(loud_blocks(Law::alaw, alice.heard), 0U);
}

TEST_F(CardBChannel, LeavesDataAloneBetweenTheLawsAndMixesNothingIn) {
  t1.b(23).hear(e1.b(1), Transfer::transparent);
  t1.b(23).mix(Tone::dial);
  settle();
  expect_unchanged(alice, tom);
}

TEST_F(CardBChannel, ConvertsSpeechBetweenTheLaws) {
  alice.say(silence(Law::alaw, 500));
  alice.say(sine(Law::alaw, 1000, 1000));
  alice.say(silence(Law::alaw, 1000));
  t1.b(23).hear(e1.b(1), Transfer::voice);
  wait_until([&] { return !cadence(Law::mulaw, tom.heard).empty(); });

  EXPECT_EQ(pitch(Law::mulaw, tom.heard), 1000);
  EXPECT_EQ(cadence(Law::mulaw, tom.heard).front(), 1000);
}

TEST_F(CardBChannel, JoinsACardAndAVirtualSpanBitForBit) {
  e1.b(1).hear(sockets.b(1), Transfer::transparent);
  sockets.b(1).hear(e1.b(1), Transfer::transparent);
  settle();
  expect_unchanged(alice, vera);
  expect_unchanged(vera, alice);
}

TEST_F(CardBChannel, PlaysTheZonesTonesAndFallsSilent) {
  e1.b(1).hear(e1.b(17), Transfer::voice);
  e1.b(1).hear(Tone::congestion);
  t1.b(23).hear(Tone::busy);
  wait_until([&] { return loud_blocks(Law::mulaw, tom.heard) > 40; });
  EXPECT_EQ(pitch(Law::mulaw, tom.heard), 425);
  EXPECT_THAT(cadence(Law::mulaw, tom.heard), testing::Each(200));
  wait_until(
      [&] { return testing::Value(cadence(Law::alaw, alice.heard), testing::Contains(600)); });

  e1.b(1).hear_nothing();
  settle();
  alice.forget();
  wait_to_hear(alice, 8000);
  EXPECT_EQ(loud_blocks(Law::alaw, alice.heard), 0U);
}

TEST_F(CardBChannel, MixesAToneInForOnePartyAndThenIsTransparentAgain) {
  alice.say(sine(Law::alaw, 1000, 2000));
  bob.say(silence(Law::alaw, 2000));
  e1.b(1).hear(e1.b(17), Transfer::voice);
  e1.b(17).hear(e1.b(1), Transfer::voice);
  e1.b(17).mix(Tone::dial);
  settle();
  bob.forget();
  wait_to_hear(bob, 4000);
  EXPECT_TRUE(has_frequency(Law::alaw, bob.heard, 425));
  EXPECT_TRUE(has_frequency(Law::alaw, bob.heard, 1000));
  EXPECT_FALSE(has_frequency(Law::alaw, alice.heard, 425));

  e1.b(17).stop_mixing();
  settle();
  expect_unchanged(alice, bob);
}

TEST_F(CardBChannel, PlaysRecordsAndHearsDigits) {
  const Bytes prompt = random_octets(8000, 2);
  const Bytes message = random_octets(8000, 3);
  write_wav(folder.root() / "prompt.wav", Law::alaw, prompt);
  e1.b(1).attach(&events);
  e1.b(1).play((folder.root() / "prompt.wav").string());
  e1.b(1).record((folder.root() / "message.wav").string(), {}, events);
  settle();
  alice.say(message);
  alice.say(dtmf(Law::alaw, "11*#"));
  wait_until([&] { return events.digits.size() == 4 && !events.played.empty(); });
  e1.b(1).stop_recording();
  wait_until([&] { return !events.recorded.empty(); });

  EXPECT_EQ(events.digits, "11*#");
  EXPECT_THAT(events.played, ElementsAre(true));
  EXPECT_TRUE(contains(alice.heard, prompt));
  EXPECT_TRUE(contains(read_wav(folder.root() / "message.wav", Law::alaw), message));
}

TEST_F(CardBChannel, StaysSwitchedWhenDahdiCfgRunsAgain) {
  t1.b(23).hear(e1.b(1), Transfer::voice);
  e1.b(1).hear(Tone::dial);
  settle();
  dahdi_cfg(fmt::format("bchan={},{}", e1_cable.near_channel(1), t1_cable.near_channel(23)));

  alice.forget();
  alice.say(sine(Law::alaw, 1000, 400));
  wait_to_hear(alice, 4800);
  EXPECT_GT(purity(Law::mulaw, tom.heard, 1000), 0.99);
  EXPECT_GT(purity(Law::alaw, Octets(alice.heard).last(1600), 425), 0.99);
}

TEST_F(CardBChannel, IsSwitchedAgainWhenItsSpanReturns) {
  t1.b(23).hear(e1.b(1), Transfer::transparent);
  e1.b(1).attach(&events);
  settle();
  e1_cable.remove();
  wait_for(e1, hal::LineState::down);
  e1_cable.restore();
  wait_for(e1, hal::LineState::up);
  settle();
  expect_unchanged(alice, tom);
}

}  // namespace
}  // namespace isdnx::test
