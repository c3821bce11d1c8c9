#include <fmt/core.h>

#include "stack/isup/describe.hpp"
#include "stack/mtp/describe.hpp"
#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"
#include "tools/sandbox/cable.hpp"

namespace isdnx::demo {
namespace {

constexpr std::string_view city_settings = R"(
[exchange]
area_code = "{0}"

[span.pbx]
type = "e1"

[span.ss7]
type = "e1"

[subscriber.pbx]
spans = ["pbx"]
numbers = ["{0}5550100"]
services = ["clip", "colp"]

[trunk.other]
spans = ["ss7"]
point_code = {0}
peer_point_code = {1}
routes = ["{1}"]
)";

// An exchange with a PBX, and a trunk for the other city's numbers.
struct City {
  City(Stage& stage, int area, int other_area)
      : exchange{stage.loop, stage.programs},
        pbx{stage.loop, started(area, other_area), hal::SpanType::e1} {}

  shim::Descriptor started(int area, int other_area) {
    exchange.configure(fmt::format(city_settings, area, other_area));
    exchange.start();
    return line("pbx");
  }
  shim::Descriptor line(std::string_view span) const {
    return terminal::connect_d_channel(exchange.run_dir(), span);
  }

  sandbox::Sandbox exchange;
  Terminal pbx;
};

}  // namespace

void play_trunk_call(Stage& stage) {
  constexpr std::size_t fcs_size = 2;
  City madrid{stage, 91, 93};
  City barcelona{stage, 93, 91};
  terminal::Chart& chart = stage.draw({"PBX", "Madrid", "Barcelona", "PBX"});
  chart.watch({&madrid.pbx}, 0, 1);
  chart.watch({&barcelona.pbx}, 3, 2);

  int resets_acknowledged = 0;
  int releases_completed = 0;
  sandbox::Cable cable{stage.loop, madrid.line("ss7"), barcelona.line("ss7")};
  cable.on_datagram = [&](bool from_madrid, Octets unit) {
    if (const auto message = mtp::isup_payload(unit.first(unit.size() - fcs_size))) {
      const Description words = isup::describe(*message);
      resets_acknowledged += words.message == "GRA" ? 1 : 0;
      releases_completed += words.message == "RLC" ? 1 : 0;
      chart.draw(from_madrid ? 1 : 2, from_madrid ? 2 : 1, words);
    }
  };
  stage.note("the SS7 link aligns, and each exchange resets the circuits");
  stage.expect("the trunk", [&] {
    return resets_acknowledged >= 4 && madrid.pbx.is_up() && barcelona.pbx.is_up();
  });

  const Stage::Connection call = stage.connect(madrid.pbx, "935550100", barcelona.pbx);
  stage.note(fmt::format("Barcelona sees {}, and Madrid sees {}", words(call.called->remote),
                         words(call.caller->remote)));
  stage.clear(call);
  stage.expect("the circuit to come back", [&] { return releases_completed == 1; });
}

}  // namespace isdnx::demo
