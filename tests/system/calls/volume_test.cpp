#include <algorithm>
#include <set>

#include "tests/system/calls/two_pbxs.hpp"

namespace isdnx::test {
namespace {

class Volume : public TwoPbxs {
 protected:
  // Fills every channel and clears them all, over and over. The caller and the party that hangs up
  // change from round to round.
  void complete_calls(int total, int channels) {
    a->response = b->response = Response::answer;
    for (int round = 0; round * channels < total; ++round) {
      const std::vector<Connection> calls =
          round % 2 == 0 ? fill(*a, number_b, *b, channels) : fill(*b, number_a, *a, channels);
      if (round == 0) {
        EXPECT_EQ(span("a").at("busy"), channels);
        EXPECT_EQ(span("b").at("busy"), channels);
        EXPECT_EQ(json({"show", "calls"}).size(), calls.size());
      }
      // In every third round both hang up at once.
      for (const Connection& call : calls) {
        if (round % 3 != 0) {
          call.called->hang_up();
        }
        if (round % 3 != 1) {
          call.caller->hang_up();
        }
      }
      for (const Connection& call : calls) {
        ASSERT_EQ(cause_of(call.caller), CauseValue::normal_clearing);
        ASSERT_EQ(cause_of(call.called), CauseValue::normal_clearing);
      }
      // A PBX's last message may still be on its way when the other one dials again.
      wait_until_idle();
    }
    EXPECT_THAT(a->errors(), testing::IsEmpty());
    EXPECT_THAT(b->errors(), testing::IsEmpty());
  }

  std::vector<Connection> fill(Pbx& from, const char* number, Pbx& to, int channels) {
    std::vector<Connection> calls(channels);
    for (Connection& call : calls) {
      call.caller = from.dial(number);
    }
    std::set<int> used_from;
    std::set<int> used_to;
    for (Connection& call : calls) {
      wait_for(call.caller, CallState::active);
      call.called = offered_at(to);
      wait_for(call.called, CallState::active);
      used_from.insert(call.caller->channel);
      used_to.insert(call.called->channel);
    }
    EXPECT_EQ(std::ssize(used_from), channels);
    EXPECT_EQ(used_from, used_to);
    return calls;
  }
};

TEST_F(Volume, SixHundredCallsOnE1) {
  start_with(SpanType::e1, SpanType::e1);
  complete_calls(600, 30);
}

TEST_F(Volume, SixHundredCallsOnT1WithNi2) {
  start_with(SpanType::t1, SpanType::t1);
  complete_calls(600, 23);
}

TEST_F(Volume, ThreeHundredCallsOnBri) {
  start_with(SpanType::bri, SpanType::bri);
  complete_calls(300, 2);
}

TEST_F(Volume, FortyCallsToABusOfThreePhones) {
  start_with(SpanType::e1, SpanType::bri_ptmp);
  const std::array phones{b, &attach("b", SpanType::bri_ptmp), &attach("b", SpanType::bri_ptmp)};
  for (std::size_t count = 0; count < 40; ++count) {
    const CallPtr caller = a->dial(number_b);
    std::array<CallPtr, 3> offers;
    std::ranges::transform(phones, offers.begin(), [&](Pbx* phone) { return offered_at(*phone); });
    offers.at(count % 3)->answer();
    wait_for(caller, CallState::active);
    EXPECT_EQ(cause_of(offers.at((count + 1) % 3)), CauseValue::non_selected_user);
    EXPECT_EQ(cause_of(offers.at((count + 2) % 3)), CauseValue::non_selected_user);
    clear({caller, offers.at(count % 3)});
  }
  wait_until_idle();
}

TEST_F(Volume, FortyCallsFromABus) {
  start_with(SpanType::e1, SpanType::bri_ptmp);
  Pbx& other = attach("b", SpanType::bri_ptmp);
  for (int count = 0; count < 20; ++count) {
    const Connection first = connect(*b, number_a, *a);
    const Connection second = connect(other, number_a, *a);
    EXPECT_EQ(first.caller->channel + second.caller->channel, 1 + 2);
    clear(first);
    clear(second);
  }
  wait_until_idle();
}

TEST_F(Volume, ABusWithNoCallReferenceFreeRefusesAtOnce) {
  start_with(SpanType::e1, SpanType::bri_ptmp, "[timers]\nT312 = 600");
  for (int count = 0; count < 127; ++count) {
    clear(connect(*a, number_b, *b));
  }
  EXPECT_NE(cause_of(a->dial(number_b)), CauseValue::normal_clearing);
  EXPECT_EQ(b->received("SETUP").size(), 127U);
  wait_until_idle();
}

}  // namespace
}  // namespace isdnx::test
