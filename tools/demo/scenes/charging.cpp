#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"

namespace isdnx::demo {

void play_charging(Stage& stage) {
  stage.draw();
  const Stage::Connection call = stage.connect(stage.kitchen, "915550100", stage.office);
  const auto& displays = call.caller->displays;
  stage.expect("two charges", [&] { return displays.size() >= 2; });
  stage.clear(call);
  stage.expect("the total", [&] { return displays.size() >= 3; });
  stage.note("the phone is left showing " + displays.back());
}

}  // namespace isdnx::demo
