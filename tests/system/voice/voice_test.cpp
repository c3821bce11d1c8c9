// What the two parties of a call hear. On a host both spans are virtual; in the virtual machine of
// tests/dahdi the same tests run on the driver, and between the driver and a virtual span.
#include "tests/dahdi/support/card_test.hpp"

namespace isdnx::test {
namespace {

using namespace std::chrono_literals;
using testing::Each;
using testing::ElementsAre;

struct BackEnds {
  const char* name;
  bool caller_on_card = false;
  bool called_on_card = false;
};

void PrintTo(const BackEnds& back_ends, std::ostream* out) { *out << back_ends.name; }

std::vector<BackEnds> back_ends_here() {
  if (!in_guest()) {
    return {{"Virtual"}};
  }
  return {{"Cards", true, true}, {"CardAndVirtual", true, false}};
}

// Alice calls Bob. She speaks at 1000 Hz and he at 700 Hz; the Spanish tones are at 425 Hz.
class Voice : public CardTest, public testing::WithParamInterface<BackEnds> {
 protected:
  struct User {
    int hertz = 0;
    Law law = Law::alaw;
    Pbx* pbx = nullptr;
    FarEnd* handset = nullptr;
    CallPtr call;

    void speak(int milliseconds) const { handset->say(sine(law, hertz, milliseconds)); }
    bool hears(int frequency) const { return has_frequency(law, handset->heard, frequency); }
    std::vector<int> rhythm() const { return cadence(law, handset->heard); }
    Bytes got(std::string_view message) const { return pbx->received(message).at(0); }
  };

  void set_up(SpanType alices = SpanType::bri, SpanType bobs = SpanType::bri,
              const std::string& more = "") {
    const Cable* const first = GetParam().caller_on_card ? &lay(alices) : nullptr;
    const Cable* const second = GetParam().called_on_card ? &lay(bobs) : nullptr;
    const auto number_of = [](const Cable* cable) {
      return cable != nullptr ? std::optional(cable->span()) : std::nullopt;
    };
    start(more + access("alice", alices, number_of(first), "915550100") +
          access("bob", bobs, number_of(second), bobs_number));
    seat(alice, "alice", alices, first);
    seat(bob, "bob", bobs, second);
  }

  void seat(User& user, std::string_view name, SpanType type, const Cable* cable) {
    user.law = hal::law_of(type);
    user.pbx = cable != nullptr ? &attach_to(*cable, name) : &attach(name, type);
    user.pbx->releases_when_disconnected = false;
    user.handset = &far_end(*user.pbx, 1);
  }

  void ring(TransferCapability capability = TransferCapability::speech) {
    alice.call = alice.pbx->dial({.called = {bobs_number}, .capability = capability, .channel = 1});
    bob.call = offered_at(*bob.pbx);
    ASSERT_EQ(bob.call->channel, 1);
  }

  void answer() {
    bob.call->answer();
    wait_for(alice.call, CallState::active);
    wait_for(bob.call, CallState::active);
  }

  // Measuring all that was heard is dear, so the condition is asked only ten times a second.
  void listen_until(const std::function<bool()>& condition, std::string_view what) {
    wait_until(
        [&] {
          loop.run_for(100ms);
          return condition();
        },
        what);
  }

  void expect_through(const User& from, const User& to) {
    from.speak(400);
    listen_until([&] { return to.hears(from.hertz); }, "speech");
  }

  // A whole second, which is longer than any pause of the busy and congestion tones.
  void wait_for_silence(const User& user) {
    wait_until(
        [&] {
          user.handset->forget();
          loop.run_for(1s);
          return loud_blocks(user.law, user.handset->heard) == 0;
        },
        "silence");
  }

  void expect_unchanged(const User& from, const User& to, unsigned seed) {
    const Bytes data = random_octets(16000, seed);
    from.handset->say(data);
    listen_until([&] { return contains(to.handset->heard, Octets(data).last(16)); }, "the data");
    EXPECT_TRUE(contains(to.handset->heard, data));
  }

  const std::string bobs_number = "915550200";
  const Bytes in_band = hex("1e 02 82 88");
  User alice{.hertz = 1000};
  User bob{.hertz = 700};
};

TEST_P(Voice, HasDialToneUntilTheFirstDigit) {
  set_up();
  alice.call = alice.pbx->dial({.complete = false, .channel = 1});
  listen_until([&] { return loud_blocks(alice.law, alice.handset->heard) >= 30; }, "dial tone");
  EXPECT_TRUE(contains(alice.got("SETUP ACKNOWLEDGE"), in_band));
  EXPECT_EQ(pitch(alice.law, alice.handset->heard), 425);
  EXPECT_THAT(alice.rhythm(), testing::IsEmpty());

  alice.call->send_digits("9");
  wait_for_silence(alice);
  EXPECT_TRUE(alice.call->is(CallState::dialling));
}

TEST_P(Voice, RingsAt425HzAndIsThroughOnlyFromTheAnswer) {
  set_up();
  ring();
  alice.speak(500);
  bob.speak(500);
  listen_until([&] { return !alice.rhythm().empty(); }, "ringing tone");
  EXPECT_TRUE(contains(alice.got("ALERTING"), in_band));
  EXPECT_EQ(pitch(alice.law, alice.handset->heard), 425);
  EXPECT_EQ(alice.rhythm().front(), 1500);

  answer();
  loop.run_for(200ms);
  EXPECT_FALSE(alice.hears(bob.hertz));
  EXPECT_EQ(loud_blocks(bob.law, bob.handset->heard), 0U);
  expect_through(alice, bob);
  expect_through(bob, alice);
}

TEST_P(Voice, IsThroughBackwardsOnlyWhenTheCalledSideGivesItsOwnTone) {
  set_up();
  bob.pbx->response = Response::none;
  ring();
  bob.call->alert(true);
  wait_for(alice.call, CallState::alerting);
  EXPECT_TRUE(alice.call->in_band);

  alice.speak(200);
  expect_through(bob, alice);
  wait_for_silence(alice);
  EXPECT_EQ(loud_blocks(bob.law, bob.handset->heard), 0U);
}

TEST_P(Voice, HasBusyToneAndNothingElseFromClearingUntilT306) {
  set_up(SpanType::bri, SpanType::bri, "[timers]\nT306 = 3\n");
  ring();
  answer();
  expect_through(bob, alice);
  wait_for_silence(alice);

  bob.call->hang_up();
  wait_for(alice.call, CallState::clearing);
  alice.speak(500);
  bob.speak(500);
  EXPECT_EQ(cause_of(alice.call), CauseValue::normal_clearing);
  EXPECT_TRUE(contains(alice.got("DISCONNECT"), in_band));
  EXPECT_EQ(pitch(alice.law, alice.handset->heard), 425);
  std::vector<int> rhythm = alice.rhythm();
  rhythm.resize(3);
  EXPECT_THAT(rhythm, Each(200));
  EXPECT_FALSE(alice.hears(bob.hertz));
  EXPECT_FALSE(bob.hears(alice.hertz));
  wait_for_silence(alice);
}

TEST_P(Voice, HasTheZonesCongestionToneForAnUnallocatedNumber) {
  set_up(SpanType::bri, SpanType::bri, "[exchange]\ntone_zone = 'uk'\n");
  alice.call = alice.pbx->dial({.called = {"915550999"}, .channel = 1});
  listen_until([&] { return alice.rhythm().size() >= 4; }, "congestion tone");
  EXPECT_EQ(alice.call->cause, CauseValue::unallocated_number);
  EXPECT_TRUE(contains(alice.got("DISCONNECT"), in_band));
  EXPECT_EQ(pitch(alice.law, alice.handset->heard), 400);
  std::vector<int> rhythm = alice.rhythm();
  rhythm.resize(4);
  EXPECT_THAT(rhythm, ElementsAre(400, 350, 225, 525));
}

TEST_P(Voice, IsConvertedBetweenTheLawsAndTheBearerSaysSo) {
  set_up(SpanType::bri, SpanType::t1);
  ring(TransferCapability::audio);
  EXPECT_TRUE(contains(bob.got("SETUP"), hex("04 03 90 90 a2")));
  answer();
  alice.speak(1000);
  bob.speak(1000);

  // Unconverted, one law sounds in the other as its own pitch with strong harmonics.
  const auto is_clear = [](const User& from, const User& to) {
    return purity(to.law, to.handset->heard, from.hertz) > 0.99;
  };
  listen_until([&] { return is_clear(alice, bob) && is_clear(bob, alice); }, "clear speech");
}

TEST_P(Voice, OfOneLawPassesBitForBit) {
  set_up();
  ring();
  answer();
  expect_unchanged(alice, bob, 1);
}

TEST_P(Voice, LeavesADataCallUntouchedEvenBetweenTheLaws) {
  set_up(SpanType::e1, SpanType::t1);
  ring(TransferCapability::unrestricted_digital);
  wait_for(alice.call, CallState::alerting);
  loop.run_for(200ms);
  EXPECT_FALSE(alice.call->in_band);
  EXPECT_EQ(loud_blocks(alice.law, alice.handset->heard), 0U);
  EXPECT_TRUE(contains(bob.got("SETUP"), hex("04 02 88 90")));

  answer();
  expect_unchanged(alice, bob, 1);
  expect_unchanged(bob, alice, 2);
}

INSTANTIATE_TEST_SUITE_P(Spans, Voice, testing::ValuesIn(back_ends_here()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace isdnx::test
