#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"

namespace isdnx::demo {

void play_overlap_dialling(Stage& stage) {
  stage.draw();
  const auto dial = [&](const char* first, std::string_view rest) {
    CallPtr call = stage.study.dial({.called = {first}, .complete = false});
    stage.expect(call, CallState::dialling);
    call->send_digits(rest);
    return call;
  };

  const CallPtr wrong = dial("91555", "9");
  stage.expect("the refusal", [&] {
    return wrong->is(CallState::ended) && wrong->cause == CauseValue::unallocated_number;
  });
  stage.note("no number starts so, and the exchange says it at once");

  const CallPtr caller = dial("9155501", "42");
  const CallPtr called = stage.offered_at(stage.office);
  stage.expect(caller, CallState::alerting);
  stage.note("extension 42 rings, but the caller gives up");
  stage.clear({caller, called});
}

}  // namespace isdnx::demo
