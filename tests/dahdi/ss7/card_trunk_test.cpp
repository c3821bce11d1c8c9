// libss7 as the far exchange and a libpri PBX, both on the driver.

#include <fmt/core.h>

#include "tests/dahdi/support/card_test.hpp"
#include "tests/interop/ss7/support/libss7_test.hpp"

namespace isdnx::test {
namespace {

class CardTrunk : protected Cables,
                  public Libss7Test,
                  public testing::WithParamInterface<std::string> {};

TEST_P(CardTrunk, Libss7CompletesThreeHundredCallsEachWay) {
  const Cable& office = lay(SpanType::e1);
  const Cable& trunk = lay(SpanType::e1, GetParam());
  start(configuration(fmt::format("dahdi = {}", office.span()),
                      fmt::format("dahdi = {}", trunk.span())));
  pbx = &attach_by([&office](int timeslot) { return office.open_far(timeslot); }, "office",
                   SpanType::e1);
  plug_in_far_exchange(trunk.open_far(0),
                       GetParam() == "mtp2" ? SS7_TRANSPORT_DAHDIMTP2 : SS7_TRANSPORT_DAHDIDCHAN);
  // libpri is up as soon as its own SABME is answered, and the exchange only when its repeat is.
  wait_until(
      [&] {
        loop.run_for(std::chrono::milliseconds{250});
        return span("office").at("state") == "up";
      },
      "the PBX's span");
  complete_300_calls_each_way();
}

INSTANTIATE_TEST_SUITE_P(Mode, CardTrunk, testing::Values("mtp2", "dchan"),
                         [](const auto& mode) { return mode.param; });

}  // namespace
}  // namespace isdnx::test
