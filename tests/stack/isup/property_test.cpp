#include <rapidcheck.h>

#include <cstdlib>

#include "stack/isup/describe.hpp"
#include "tests/stack/isup/far_end.hpp"

namespace isdnx::isup {
namespace {

// The same cases on every run, unless the environment says otherwise.
[[maybe_unused]] const int seeded = setenv("RC_PARAMS", "seed=764", 0);

struct AnyInput : FarEnd {
  void TestBody() override {}

  void act(unsigned choice, Cic cic) {
    static constexpr std::string_view messages[] = {
        plain_iam,
        plain_acm,
        plain_rel,
        "09 00",
        "10 00",
        "12",
        "13",
        "14",
        "15",
        "16",
        "11",
        "05 00",
        "05 01",
        "2e",
        "0d 01 00",
        "01 04 2001 0a 00 0206 04 03 10 21 f3 08 01 04 00",
        "38 00",
        "17 01 01 03",
        "29 01 02 03 01",
        "18 01 01 02 03 0f",
        "19 01 01 02 03 0f",
        "1a 00 01 02 03 05",
        "7f 01 38 01 82 00"};
    if (choice < std::size(messages)) {
      receive(cic, messages[choice]);
      return;
    }
    const CicRange range{cic, static_cast<Cic>(cic + choice % 2 * 3)};
    switch (choice % 7) {
      case 0: return group.reset(range);
      case 1: return group.set_blocked(range, cic % 2 == 0);
      case 2: return group.set_failed({1, 4}, cic % 2 == 0);
      case 3: return cic % 2 == 0 ? user->on_pause() : user->on_resume();
      case 4: return elapse(cic * 9s);
      default: seize();
    }
  }

  // As a peer with no calls and no blocks would, once the operator has put everything back.
  void recover() {
    user->on_resume();
    group.set_failed({1, 9}, false);
    group.set_blocked({1, 9}, false);
    for (int round = 0; round < 2; ++round) {
      for (const Cic first : {1, 6}) {
        receive(first, "17 01 01 03");
        for (const char* range : {"01", "02", "03"}) {
          for (Cic cic = first; cic < first + 4; ++cic) {
            receive(cic, fmt::format("29 01 02 {} 00", range));
            receive(cic, "10 00");
          }
        }
        receive(first, "1b 00 01 02 03 0f");
        receive(first, "1b 01 01 02 03 0f");
      }
      elapse(1min);
    }
  }
};

TEST(IsupProperty, EveryCircuitComesBackWhateverHasHappened) {
  EXPECT_TRUE(rc::check([] {
    const auto steps = *rc::gen::container<std::vector<std::pair<unsigned, Cic>>>(rc::gen::resize(
        100, rc::gen::pair(rc::gen::inRange(0U, 37U), rc::gen::inRange<Cic>(1, 8))));
    AnyInput trunk;
    trunk.log.threshold = Level::error;
    trunk.bring_up();
    for (const auto& [choice, cic] : steps) {
      trunk.act(choice, cic);
    }
    trunk.recover();
    RC_ASSERT(trunk.clock.running() == 0U);
    for (int circuit = 0; circuit < 8; ++circuit) {
      RC_ASSERT(trunk.seize() != nullptr);
    }
  }));
}

TEST(IsupProperty, ADamagedMessageIsDescribedAndWhatParsesSurvivesEncoding) {
  EXPECT_TRUE(rc::check([](const std::vector<std::pair<Octet, Octet>>& damage) {
    test::Bytes octets = test::hex(
        "0100 01 00 2001 0a 00 0206 04 03 10 21 f3 0a 03 03 13 19 03 04 1e028188 20 02 04 41 "
        "c0 04 06 03 10 19 39 02 c0 c0 12 02 80 90 1a 04 02140001 1d 02 88 90 00");
    for (const auto& [position, value] : damage) {
      test::Bytes damaged = octets;
      damaged[position % damaged.size()] = value;
      const Parsed parsed = parse(damaged);
      RC_ASSERT(describe(damaged).fault.has_value() == !parsed.fault.empty());
      if (parsed.fault.empty()) {
        const Encoded again = encode(parsed.cic, parsed.message);
        RC_ASSERT(encode(parsed.cic, parse(again).message) == again);
      }
    }
  }));
}

}  // namespace
}  // namespace isdnx::isup
