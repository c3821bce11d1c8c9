// The media thread, heard through the B channels of virtual spans.
#include <fstream>

#include "hal/media/tones.hpp"
#include "tests/hal/support/audio_events.hpp"
#include "tests/hal/support/hal_test.hpp"

namespace isdnx::test {
namespace {

using namespace std::chrono_literals;
using hal::RecordingEnd;
using hal::Tone;
using hal::Transfer;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pair;

// Alice and Bob on a BRI, and Tom on a T1.
class VirtualBChannel : public HalTest {
 protected:
  VirtualBChannel() { settle(); }

  // Once a tone has reached a new client, the media thread has caught up with all that came before.
  void settle() {
    FarEnd& witness = connect("t1.b1");
    t1.b(1).hear(Tone::dial);
    wait_to_hear(witness, 2 * 160);
    t1.b(1).hear_nothing();
    witness.close();
  }

  void expect_unchanged(FarEnd& from, FarEnd& to) {
    const Bytes data = random_octets(16000);
    to.forget();
    from.say(data);
    wait_to_hear(to, data.size());
    EXPECT_EQ(to.heard, data);
  }

  std::string file(const char* name) const { return folder.root() / name; }

  WatchedLine& bri = open({"bri", SpanType::bri});
  WatchedLine& t1 = open({"t1", SpanType::t1});
  FarEnd& alice = connect("bri.b1");
  FarEnd& bob = connect("bri.b2");
  FarEnd& tom = connect("t1.b23");
  AudioEvents events;
};

TEST_F(VirtualBChannel, SwitchesOneWayBitForBitAndSendsNothingWhenIdle) {
  bri.b(2).hear(bri.b(1), Transfer::voice);
  bob.say(sine(Law::alaw, 1000, 100));
  expect_unchanged(alice, bob);
  settle();
  EXPECT_THAT(alice.heard, IsEmpty());
}

TEST_F(VirtualBChannel, PassesNothingThatWasSaidBeforeOrAfter) {
  alice.say(sine(Law::alaw, 1000, 1000));
  bri.b(2).hear(bri.b(1), Transfer::voice);
  alice.say(hex("01 02 03"));
  wait_to_hear(bob, 3);
  bri.b(2).hear_nothing();
  alice.say(sine(Law::alaw, 1000, 1000));
  settle();
  EXPECT_EQ(bob.heard, hex("01 02 03"));
}

TEST_F(VirtualBChannel, ConvertsVoiceByTheTablesOfG711) {
  t1.b(23).hear(bri.b(1), Transfer::voice);
  bri.b(1).hear(t1.b(23), Transfer::voice);
  // The least and the greatest magnitude of each sign.
  alice.say(hex("55 2a aa"));
  tom.say(hex("ff 00 80"));
  wait_until([&] { return tom.heard.size() == 3 && alice.heard.size() == 3; });
  EXPECT_EQ(tom.heard, hex("7e 00 80"));
  EXPECT_EQ(alice.heard, hex("d5 2a aa"));
}

TEST_F(VirtualBChannel, LeavesDataAloneBetweenTheLawsAndMixesNothingIn) {
  t1.b(23).hear(bri.b(1), Transfer::transparent);
  t1.b(23).mix(Tone::dial);
  expect_unchanged(alice, tom);
}

TEST_F(VirtualBChannel, PlaysTheZonesTonesInBlocksOf20Milliseconds) {
  bri.b(1).hear(Tone::congestion);
  t1.b(23).hear(Tone::busy);
  wait_until([&] { return cadence(Law::alaw, alice.heard).size() >= 6; });
  std::vector<int> congestion = cadence(Law::alaw, alice.heard);
  congestion.resize(6);
  EXPECT_THAT(congestion, ElementsAre(200, 200, 200, 200, 200, 600));
  EXPECT_THAT(cadence(Law::mulaw, tom.heard), Each(200));
  EXPECT_EQ(pitch(Law::mulaw, tom.heard), 425);
  EXPECT_THAT(alice.sizes, Each(160));

  lines->set_tone_zone("us");
  bri.b(2).hear(Tone::dial);
  wait_to_hear(bob, 1600);
  EXPECT_TRUE(has_frequency(Law::alaw, bob.heard, 350));
  EXPECT_TRUE(has_frequency(Law::alaw, bob.heard, 440));
}

TEST_F(VirtualBChannel, MixesAToneInForOnePartyAndThenIsTransparentAgain) {
  bri.b(1).hear(bri.b(2), Transfer::voice);
  bri.b(2).hear(bri.b(1), Transfer::voice);
  bri.b(2).mix(Tone::dial);
  alice.say(sine(Law::alaw, 1000, 400));
  bob.say(silence(Law::alaw, 400));
  wait_until([&] { return has_frequency(Law::alaw, bob.heard, 1000); });
  wait_to_hear(alice, 3200);
  EXPECT_TRUE(has_frequency(Law::alaw, bob.heard, 425));
  EXPECT_EQ(loud_blocks(Law::alaw, alice.heard), 0U);

  bri.b(2).stop_mixing();
  settle();
  expect_unchanged(alice, bob);
}

TEST_F(VirtualBChannel, DropsOnlyTheAudioOfAClientThatStopsReading) {
  bri.b(2).hear(bri.b(1), Transfer::voice);
  t1.b(23).hear(bri.b(1), Transfer::transparent);
  bob.reads = false;
  const Bytes second = random_octets(8000);
  for (std::size_t said = 1; bri.count("audio_dropped") == 0; ++said) {
    ASSERT_LT(said, 1000U);
    ASSERT_TRUE(alice.write(second));
    wait_to_hear(tom, said * second.size());
  }
  EXPECT_EQ(t1.count("audio_dropped"), 0U);
}

TEST_F(VirtualBChannel, TakesOneClientAtATimeAndKeepsItsRouteForTheNext) {
  bri.b(2).hear(bri.b(1), Transfer::voice);
  const FarEnd& second = connect("bri.b2");
  wait_until([&] { return !second.is_open(); });
  EXPECT_EQ(bri.count("clients_refused"), 1U);

  bob.close();
  FarEnd& next = connect("bri.b2");
  settle();
  expect_unchanged(alice, next);
}

TEST_F(VirtualBChannel, OutlivesTheSpanOfItsSource) {
  WatchedLine& shop = open({"shop", SpanType::bri});
  bri.b(1).hear(shop.b(1), Transfer::voice);
  shop.b(1).hear(bri.b(1), Transfer::voice);
  shop.line.reset();
  alice.say(sine(Law::alaw, 1000, 100));
  bri.b(1).hear(bri.b(2), Transfer::voice);
  expect_unchanged(bob, alice);
}

TEST_F(VirtualBChannel, PlaysFilesWithoutAGapAndTellsOfTheLast) {
  const Bytes both = random_octets(3200);
  write_wav(file("first.wav"), Law::alaw, Octets(both).first(1234));
  write_wav(file("second.wav"), Law::alaw, Octets(both).subspan(1234));
  bri.b(1).attach(&events);
  bri.b(1).play(file("first.wav"));
  bri.b(1).play(file("second.wav"));
  wait_until([&] { return !events.played.empty() && alice.heard.size() >= both.size(); });
  EXPECT_EQ(alice.heard, both);
  EXPECT_THAT(events.played, ElementsAre(true));
}

TEST_F(VirtualBChannel, SkipsAndNamesAFileThatItCannotPlay) {
  write_wav(file("fast.wav"), Law::alaw, sine(Law::alaw, 700, 100), 44100);
  write_wav(file("good.wav"), Law::alaw, sine(Law::alaw, 1000, 100));
  std::ofstream(file("text.wav")) << "not a sound";
  bri.b(1).attach(&events);
  for (const char* name : {"fast.wav", "missing.wav", "text.wav"}) {
    const std::size_t before = events.played.size();
    bri.b(1).play(file(name));
    bri.b(1).play(file("good.wav"));
    wait_until([&] { return events.played.size() > before; });
  }
  wait_to_hear(alice, 3 * 800);
  EXPECT_EQ(alice.heard, sine(Law::alaw, 1000, 300));
  EXPECT_THAT(events.played, ElementsAre(false, false, false));
  EXPECT_EQ(bri.count("audio_file_errors"), 3U);
  EXPECT_THAT(reports, ElementsAre(HasSubstr("fast.wav"), HasSubstr("missing.wav")));
}

TEST_F(VirtualBChannel, SaysNothingOfAFileThatWasCutShort) {
  write_wav(file("long.wav"), Law::alaw, sine(Law::alaw, 1000, 60000));
  bri.b(1).attach(&events);
  bri.b(1).play(file("long.wav"));
  wait_to_hear(alice, 160);
  bri.b(1).hear(bri.b(2), Transfer::voice);
  settle();
  expect_unchanged(bob, alice);
  EXPECT_THAT(events.played, IsEmpty());
}

TEST_F(VirtualBChannel, RecordsFromTheRequestToTheLastWord) {
  const Bytes message = random_octets(8000);
  alice.say(sine(Law::alaw, 1000, 100));
  bri.b(1).record(file("message.wav"), {}, events);
  alice.say(message);
  bri.b(1).stop_recording();
  wait_until([&] { return !events.recorded.empty(); });
  EXPECT_THAT(events.recorded, ElementsAre(Pair(RecordingEnd::stopped, 1000)));
  EXPECT_EQ(read_wav(file("message.wav"), Law::alaw), message);
}

TEST_F(VirtualBChannel, FinishesARecordingWhoseSpanCloses) {
  bri.b(1).record(file("message.wav"), {}, events);
  alice.say(sine(Law::alaw, 1000, 200));
  settle();
  bri.line.reset();
  wait_until([&] { return !events.recorded.empty(); });
  EXPECT_EQ(read_wav(file("message.wav"), Law::alaw), sine(Law::alaw, 1000, 200));
}

TEST_F(VirtualBChannel, EndsARecordingAtItsLimitInSilenceOrWhenTheDiskFails) {
  bri.b(1).record(file("long.wav"), {.length = 300ms}, events);
  alice.say(sine(Law::alaw, 1000, 500));
  wait_until([&] { return events.recorded.size() == 1; });
  bri.b(1).record(file("quiet.wav"), {.silence = 100ms}, events);
  wait_until([&] { return events.recorded.size() == 2; });
  bri.b(1).record(file("missing/message.wav"), {}, events);
  wait_until([&] { return events.recorded.size() == 3; });

  EXPECT_THAT(events.recorded,
              ElementsAre(Pair(RecordingEnd::limit, 300), Pair(RecordingEnd::silence, 0),
                          Pair(RecordingEnd::failed, 0)));
  EXPECT_THAT(reports, ElementsAre(HasSubstr("cannot record")));
}

TEST_F(VirtualBChannel, HearsEveryDigitInEitherLawButNotSpeechOrWhatCameBefore) {
  tom.say(dtmf(Law::mulaw, "9"));
  t1.b(23).attach(&events);
  tom.say(sine(Law::mulaw, 700, 200));
  tom.say(dtmf(Law::mulaw, "0123456789"));
  wait_until([&] { return events.digits.size() >= 10; });
  bri.b(1).attach(&events);
  alice.say(dtmf(Law::alaw, "**#ABCD"));
  wait_until([&] { return events.digits.size() >= 17; });
  EXPECT_EQ(events.digits, "0123456789**#ABCD");
}

TEST(ToneZone, ReadsLibtonezonesNotation) {
  const hal::Cadence stutter = hal::synthesise("!350+440/100,!0/100,350+440");
  EXPECT_EQ(stutter.repeat_from, 1600U);
  EXPECT_EQ(stutter.samples.size(), 9600U);
  const hal::Cadence once = hal::synthesise("!425*25/50");
  EXPECT_EQ(once.repeat_from, 400U);
  EXPECT_EQ(once.samples.back(), 0);
}

TEST(ToneZone, HasRingingToneInEveryZoneAndListsThemForAWrongName) {
  for (const std::string& name : hal::tone_zones()) {
    const hal::ToneZone zone(name);
    EXPECT_GT(std::ranges::max(zone.cadence(Tone::ringing).samples), 2000) << name;
  }
  EXPECT_THAT([] { return hal::ToneZone("mars").name().size(); },
              testing::ThrowsMessage<std::runtime_error>(HasSubstr("de, ")));
}

}  // namespace
}  // namespace isdnx::test
