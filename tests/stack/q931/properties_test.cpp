#include <rapidcheck.h>

#include <sstream>
#include <utility>

#include "stack/q931/describe.hpp"
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

template <class Property>
void check_seeded(const Property& property) {
  rc::detail::TestParams params;
  params.seed = 931;
  params.maxSuccess = 300;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

struct Step {
  unsigned pick(unsigned choices) { return std::exchange(bits, bits / choices) % choices; }

  std::uint64_t bits;
};

void user_acts(Bench& bench, Step& step) {
  static const std::vector<std::pair<Type, std::string>> messages{
      {Type::setup, speech},
      {Type::setup, speech},
      {Type::setup_acknowledge, ""},
      {Type::call_proceeding, ""},
      {Type::alerting, ""},
      {Type::alerting, "18 01 8A"},
      {Type::connect, ""},
      {Type::connect, "18 01 89"},
      {Type::progress, "1E 02 81 88"},
      {Type::disconnect, "08 02 80 90"},
      {Type::release, ""},
      {Type::release_complete, "08 02 80 91"},
      {Type::hold, ""},
      {Type::retrieve, ""},
      {Type::suspend, ""},
      {Type::resume, ""},
      {Type::facility, facility_element},
      {Type::status, "08 02 80 9E 14 01 0A"},
      {Type::status, "08 02 80 9E 14 01 00"},
      {Type::restart, "79 01 87"},
      {Type::restart, "18 01 89 79 01 80"}};
  const auto& [type, elements] = messages[step.pick(messages.size())];
  bench.reference.value = type == Type::restart ? 0 : 1 + step.pick(2);
  bench.reference.from_network = step.pick(2) == 0;
  bench.terminal_sends(bench.interface.access().bus ? 64 + step.pick(2) : 0, type, elements);
}

void upper_layer_acts(Call& call, unsigned choice) {
  switch (choice) {
    case 0: call.setup_acknowledge(); break;
    case 1: call.disconnect(cause_of(17), with_tone()); break;
    case 2: call.release(cause_of(16)); break;
    case 3: call.hold(); break;
    case 4: call.retrieve(); break;
    case 5: call.status_enquiry(); break;
    case 6: call.information({}); break;
    default: call.connect();
  }
}

void anything_happens(Bench& bench, Step step) {
  const unsigned kind = step.pick(24);
  Party* party = bench.parties.empty()
                     ? nullptr
                     : &bench.parties[bench.parties.size() - 1 -
                                      step.pick(std::min<std::size_t>(3, bench.parties.size()))];
  if (kind < 12) {
    user_acts(bench, step);
  } else if (kind < 16 && party != nullptr && party->call != nullptr) {
    upper_layer_acts(*party->call, step.pick(10));
  } else if (kind < 17 && party != nullptr) {
    party->reaction = [party, choice = step.pick(8)](const std::string& /*event*/) {
      if (party->call != nullptr) {
        upper_layer_acts(*party->call, choice);
      }
    };
  } else if (kind < 19) {
    bench.offer({.may_wait = true});
  } else if (kind < 21) {
    bench.elapse(std::chrono::seconds{step.pick(9)});
  } else {
    switch (step.pick(6)) {
      case 0: bench.interface.handle_released(bench.tei); break;
      case 1: bench.interface.restart(only(1 + step.pick(2))); break;
      case 2: bench.interface.handle_layer1(false); [[fallthrough]];
      default: bench.interface.handle_layer1(true); bench.interface.handle_established(bench.tei);
    }
  }
}

TEST(Properties, NoOrderOfEventsSharesOrLosesAChannel) {
  check_seeded([] {
    Bench bench{
        *rc::gen::element(Access::e1(), Access::basic(), Access::basic_bus(), Access::basic_bus())};
    for (const auto bits : *rc::gen::container<std::vector<std::uint64_t>>(
             rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()))) {
      anything_happens(bench, {bits});
      bench.elapse(0s);
      std::size_t with_channel = 0;
      bench.interface.for_each_call([&](const Call& call) {
        if (call.channel()) {
          RC_ASSERT(bench.interface.channels()[*call.channel()].owner == &call);
          ++with_channel;
        }
      });
      RC_ASSERT(with_channel == bench.interface.busy_channels());
    }
    // Everybody hangs up, the user falls silent, and at last it acknowledges a restart.
    bench.interface.for_each_call([](Call& call) { call.disconnect(cause_of(16)); });
    bench.elapse(1h);
    bench.reference = {0, true, bench.reference.length};
    bench.user_sends(Type::restart_acknowledge, "79 01 87");
    RC_ASSERT(static_cast<bool>(bench.idle()));
  });
}

TEST(Properties, AnyElementsAreDescribedAndOnlyReadableOnesAreLeftInView) {
  check_seeded([] {
    test::Bytes octets = hex("08 01 01 05");
    for (int count = *rc::gen::inRange(1, 12); count > 0; --count) {
      const auto contents = *rc::gen::resize(
          8, rc::gen::container<test::Bytes>(rc::gen::resize(100, rc::gen::arbitrary<Octet>())));
      octets.push_back(*rc::gen::element<Octet>(0x04, 0x08, 0x14, 0x18, 0x1A, 0x1C, 0x1E, 0x28,
                                                0x29, 0x6C, 0x71, 0x74, 0x7C, 0x7D, 0x7E, 0x95));
      octets.push_back(contents.size());
      octets.insert(octets.end(), contents.begin(), contents.end());
    }
    octets.resize(octets.size() - *rc::gen::element(0, 0, 1, 2));
    for (const auto& field : describe(octets).fields) {
      RC_ASSERT(std::ranges::all_of(field.value, [](char c) { return c >= ' ' && c <= '~'; }));
    }
    const Received received = validate(*Message::parse(octets));
    for (const RawElement& element : received.message) {
      RC_ASSERT(!element.truncated);
      RC_ASSERT(element.id != ie::channel || element.as(ie::channel).has_value());
    }
    RC_ASSERT(received.refusal.has_value() || received.message.get(ie::bearer).has_value());
  });
}

}  // namespace
}  // namespace isdnx::q931
