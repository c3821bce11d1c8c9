#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"
#include "tools/terminal/b_channel.hpp"

namespace isdnx::demo {

void play_call_to_bus(Stage& stage) {
  stage.draw();
  const Stage::Connection call = stage.connect(stage.office, "915550200", stage.kitchen);
  stage.expect(stage.offered_at(stage.study), CallState::ended);

  const auto run_dir = stage.exchange.run_dir();
  terminal::BChannel ear{stage.loop,
                         terminal::connect_b_channel(run_dir, "home", call.called->channel)};
  terminal::BChannel mouth{stage.loop,
                           terminal::connect_b_channel(run_dir, "office", call.caller->channel)};
  constexpr std::string_view words = "Is that the Garcias?";
  stage.expect("speech to pass", [&] {
    if (!mouth.is_playing()) {
      mouth.play(as_octets(words));
    }
    return as_text(ear.heard()).find(words) != std::string_view::npos;
  });
  stage.note("octets sent on the office's B channel reach the phone unchanged");
  stage.clear(call);
}

}  // namespace isdnx::demo
