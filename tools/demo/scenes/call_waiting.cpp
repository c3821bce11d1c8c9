#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"

namespace isdnx::demo {

void play_call_waiting(Stage& stage) {
  stage.study.response = terminal::Response::none;
  const Stage::Connection talk = stage.connect(stage.kitchen, "915550101", stage.office);
  const Stage::Connection other = stage.connect(stage.study, "915550102", stage.office);

  stage.draw();
  stage.note("both phones are in calls, so both B channels are busy");
  const Stage::Connection waiting{stage.office.dial("915550200"), stage.offered_at(stage.kitchen)};
  stage.offered_at(stage.study)->hang_up(CauseValue::incompatible_destination);
  stage.expect(waiting.caller, CallState::alerting);
  stage.expect("an offer with no channel", [&] { return waiting.called->channel == 0; });

  stage.note("one phone holds its call, and takes the waiting one on that channel");
  const int channel = talk.caller->channel;
  talk.caller->hold();
  stage.expect("the hold", [&] { return talk.caller->held; });
  waiting.called->answer();
  stage.expect("the channel to pass to the waiting call", [&] {
    return waiting.caller->is(CallState::active) && waiting.called->channel == channel;
  });

  stage.stop_drawing();
  for (const Stage::Connection& call : {waiting, talk, other}) {
    stage.clear(call);
  }
}

}  // namespace isdnx::demo
