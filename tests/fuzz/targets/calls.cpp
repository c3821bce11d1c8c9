// Q.931 and ISUP, with a whole exchange behind them.

#include "stack/isup/describe.hpp"
#include "stack/q931/describe.hpp"
#include "tests/fuzz/targets/script.hpp"
#include "tests/fuzz/targets/targets.hpp"
#include "tests/services/support/terminal.hpp"
#include "tests/services/support/trunks.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::fuzz {
namespace {

constexpr std::string_view office = R"(
[span.office]
type = "e1"
[subscriber.office]
spans = ["office"]
numbers = ["100", "1xx"]
services = ["clip", "colp", "sub", "aoc-d", "uus3", "cfu", "cfb", "cfnr", "cd", "mcid"]
cug = { groups = [{ index = 5, interlock = "0214:1" }], outgoing_access = "permanent", incoming_access = true }
[[tariff]]
)";

constexpr std::string_view home = R"(
[span.home]
type = "bri-ptmp"
[subscriber.home]
spans = ["home"]
numbers = ["200", "201"]
profile = "telefonica"
services = ["clip", "colp", "sub", "cw", "hotline-delayed", "aoc-d", "uus3", "cfu", "voicemail"]
)";

void send_q931(test::Terminal& terminal, const Step& step) {
  require_printable(q931::describe(step.octets));
  terminal.link().send(step.octets);
}

void require_everything_back(QuietTime& time, test::TestExchange& exchange,
                             std::initializer_list<const char*> spans) {
  for (const char* span : spans) {
    exchange.span(span).set_state(hal::LineState::alarm);
  }
  time.elapse(std::chrono::minutes{10});
  require(exchange.core().is_quiet(), "every call ends with its line: " + exchange.leftovers());
}

}  // namespace

// Actor 0 is a PBX on an E1, and 1 and 2 are phones on a bus; 3 resets the PBX's link.
void fuzz_q931(Octets input) {
  test::dismiss_witness();
  QuietTime time;
  test::TestExchange exchange{time, std::string{office}.append(home)};
  std::array terminals{test::Terminal{exchange, "office"}, test::Terminal{exchange, "home", 1},
                       test::Terminal{exchange, "home", 2}};
  for (const Step& step : steps_of(input)) {
    time.elapse(step.pause);
    if (step.actor % 4 < terminals.size()) {
      send_q931(terminals.at(step.actor % 4), step);
    } else {
      terminals[0].link().establish();
    }
  }
  time.elapse(Duration::zero());
  require_everything_back(time, exchange, {"office", "home"});
}

// Actor 0 is a PBX, and 1 and 2 are far exchanges, whose steps start with one octet of CIC.
void fuzz_isup(Octets input) {
  test::dismiss_witness();
  QuietTime time;
  test::TestExchange exchange{time, std::string{office} +
                                        test::trunk_tables("east", "routes = ['93']") +
                                        test::trunk_tables("west", "routes = ['+']")};
  test::Terminal pbx{exchange, "office"};
  std::array peers{test::IsupPeer{exchange, "east"}, test::IsupPeer{exchange, "west"}};
  for (const Step& step : steps_of(input)) {
    time.elapse(step.pause);
    if (step.actor % 3 == 0) {
      send_q931(pbx, step);
    } else if (!step.octets.empty()) {
      test::Bytes whole = step.octets;
      whole.insert(whole.begin() + 1, 0);
      require_printable(isup::describe(whole));
      peers.at(step.actor % 3 - 1).on(whole[0]).sends_raw(to_hex(Octets{whole}.subspan(2)));
    }
  }
  time.elapse(Duration::zero());
  require_everything_back(time, exchange, {"office", "east", "west"});
}

}  // namespace isdnx::fuzz
