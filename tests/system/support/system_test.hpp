#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <list>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/system/support/pbx.hpp"
#include "tests/system/support/scripted_pbx.hpp"
#include "tools/sandbox/sandbox.hpp"
#include "tools/terminal/b_channel.hpp"

namespace isdnx::test {

using hal::SpanType;
using terminal::CallPtr;
using terminal::CallState;
using terminal::Dial;
using terminal::Response;

// Runs the built programs against libpri. A wait that runs out throws, which ends the test. At the
// end the daemon must stop with status 0 and no sanitizer report; a failed test prints the daemon's
// log and each PBX's last messages.
class SystemTest : public testing::Test {
 protected:
  // Both ends of a call.
  struct Connection {
    CallPtr caller;
    CallPtr called;
  };

  SystemTest();
  void TearDown() override;

  // Starts isdnxd. The text needs no `run_dir` or `state_dir`.
  void start(std::string_view configuration);
  // Starts another exchange beside `exchange`, under the same checks.
  sandbox::Sandbox& start_another(std::string_view configuration);

  // `isdnx -c FILE ARGUMENTS...`
  sandbox::Outcome isdnx(const std::vector<std::string>& arguments);
  // The same with --json; it must succeed.
  nlohmann::json json(std::vector<std::string> arguments, sandbox::Sandbox* at = nullptr);
  // The row of `show spans`.
  nlohmann::json span(std::string_view name);

  // Each returns once its data link is up, and lasts as long as the test.
  Pbx& attach(std::string_view span_name, SpanType type, sandbox::Sandbox* at = nullptr);
  Pbx& attach_by(const Pbx::Wiring& wiring, std::string_view span_name, SpanType type);
  ScriptedPbx& attach_scripted(std::string_view span_name);
  terminal::BChannel& b_channel(const Pbx& pbx, int timeslot);

  void wait_until(const std::function<bool()>& condition, std::string_view what = "a condition");
  void wait_for(const CallPtr& call, CallState state);
  CallPtr offered_at(Pbx& pbx);
  // Dials, and answers at `to`.
  Connection connect(Pbx& from, const Dial& request, Pbx& to);
  template <std::convertible_to<std::string> Number>
  Connection connect(Pbx& from, const Number& number, Pbx& to) {
    return connect(from, Dial{.called = {number}}, to);
  }
  // The caller hangs up.
  void clear(const Connection& connection);
  // Waits for the end of a call, and gives its cause.
  CauseValue cause_of(const CallPtr& call);
  // Waits until no exchange and no PBX has a call or a busy channel.
  void wait_until_idle();

  terminal::Loop loop;

 private:
  std::list<sandbox::Sandbox> exchanges_;
  std::list<Pbx> pbxs_;
  std::list<ScriptedPbx> scripted_;
  std::list<terminal::BChannel> b_channels_;

 protected:
  sandbox::Sandbox& exchange;
};

}  // namespace isdnx::test
