#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/terminal/chart.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::terminal {

// What the user of a terminal is to do in one call.
struct TestCall {
  std::optional<Dial> dial;      // none: wait for a call, and answer it
  bool overlap = false;          // send the called digits one by one
  std::string keys;              // keyed once the call is connected
  Duration patience{};           // for the link, for a call, and for an answer
  std::optional<Duration> talk;  // none: until the other party hangs up
};

// Plays it to its end, with notes on `chart` if there is one. `interrupted` hangs up early. Gives
// the call, or null if none came; throws if the data link stays down.
CallPtr make_test_call(Loop& loop, Terminal& terminal, const TestCall& plan, Chart* chart,
                       const std::function<bool()>& interrupted);

}  // namespace isdnx::terminal
