#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"

namespace isdnx::demo {

void play_diversion(Stage& stage) {
  stage.show({"forward", "set", "915550200", "cfu", "915550142"});
  stage.draw();
  const Stage::Connection call = stage.connect(stage.office, "915550200", stage.office);
  stage.expect("the redirecting number", [&] { return call.called->diversion.has_value(); });
  stage.note("the phones never ring, and the office learns who forwarded the call");
  stage.clear(call);
  stage.stop_drawing();
  stage.show({"forward", "clear", "915550200", "cfu"});
}

}  // namespace isdnx::demo
