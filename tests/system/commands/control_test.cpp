#include <fmt/core.h>

#include <csignal>

#include "tests/system/commands/transcript.hpp"

namespace isdnx::test {
namespace {

class ControlCommands : public Transcript {
 protected:
  void SetUp() override {
    start(office_and_home);
    office = &attach("office", SpanType::e1);
    home = &attach("home", SpanType::bri_ptmp);
    call = connect(*office, "915550200", *home);
  }

  Pbx* office = nullptr;
  Pbx* home = nullptr;
  Connection call;
};

TEST_F(ControlCommands, BlockKeepsNewCallsOffAndPresentOnesOn) {
  expect(R"(
$ isdnx span block home
Blocked every channel of span home. 1 call goes on.
$ isdnx show channels home
SPAN  CHANNEL  STATE    CALL  CALLING    CALLED     REASON
home        1  busy        1  915550100  915550200  blocked by the operator
home        2  blocked     -  -          -          blocked by the operator
)");
  EXPECT_EQ(cause_of(office->dial("915550201")), CauseValue::user_busy);
  EXPECT_TRUE(call.caller->is(CallState::active));
  expect(R"(
$ isdnx span unblock home 2
Unblocked channel 2 of span home.
$ isdnx span block office 14-18,31
Blocked channels 14-15, 17-18, 31 of span office.
$ isdnx span block office 16
isdnx: span office has no such B channel; it has 1-15, 17-31
[exit 1]
$ isdnx span block office 5-3
isdnx: the range 5-3 runs backwards
[exit 2]
)");
  EXPECT_EQ(connect(*office, "915550201", *home).called->channel, 2);
}

TEST_F(ControlCommands, RestartClearsTheCallAndFreesTheChannel) {
  const int channel = call.caller->channel;
  expect("$ isdnx span restart office " + std::to_string(channel) +
         "\nRestarting channel ~ of span office. 1 call is cleared.");
  EXPECT_EQ(cause_of(call.called), CauseValue::temporary_failure);
  wait_until_idle();
  EXPECT_THAT(office->restarted_by_network(), testing::Contains(channel));
  expect(R"(
$ isdnx show channels office | grep -c free
30
)");
}

TEST_F(ControlCommands, ReleaseEndsACallTowardsBothParties) {
  expect(R"(
$ isdnx release 2
isdnx: there is no call 2; see `isdnx show calls`
[exit 1]
$ isdnx release one
isdnx: the id must be a whole number from 1 up, not "one"
[exit 2]
$ isdnx release 1 --cause 41 --json
{
  "ok": true,
  "text": "Call 1 is released with cause 41, temporary failure."
}
)");
  EXPECT_EQ(cause_of(call.caller), CauseValue::temporary_failure);
  EXPECT_EQ(cause_of(call.called), CauseValue::temporary_failure);
  wait_until_idle();
}

TEST_F(ControlCommands, RemovingATeiEndsItsCallAndTheTerminalGetsAnother) {
  expect(R"(
$ isdnx span remove-tei office 0
isdnx: span office is point to point, and its TEI 0 cannot be removed; see `isdnx span restart --help`
[exit 1]
$ isdnx span remove-tei home 99
isdnx: no terminal has TEI 99; see `isdnx show span home`
[exit 1]
$ isdnx span remove-tei home 64
Removed TEI 64 from span home.
)");
  EXPECT_EQ(cause_of(call.caller), CauseValue::destination_out_of_order);
  expect(R"(
$ isdnx show span home | grep -A2 'Layer 2'
Layer 2:
TEI  STATE        PEER BUSY  QUEUED
 65  established  no              0
)");
}

constexpr std::string_view lab_span = R"(
[span.lab]
type = "{}"

[subscriber.lab]
spans = ["lab"]
numbers = ["{}"]
)";

constexpr std::string_view lab_trunk = R"(
[span.ss7]
type = "e1"

[trunk.madrid]
spans = ["ss7"]
point_code = 1
peer_point_code = {}
routes = ["93"]
)";

TEST_F(ControlCommands, ReloadAddsChangesAndRemovesWhileOtherCallsGoOn) {
  const std::string base{office_and_home};
  exchange.configure(base + fmt::format(lab_span, "e1", "915550300") + fmt::format(lab_trunk, 2));
  expect(R"(
$ isdnx reload
Reloaded ~/isdnx.toml: 4 spans, 3 subscribers, 1 trunk; spans added: lab, ss7; subscribers added: lab; trunks added: madrid.
)");
  Pbx& lab = attach("lab", SpanType::e1);
  const Connection to_lab = connect(*office, "915550300", lab);

  exchange.configure(base + fmt::format(lab_span, "e1", "915550301") + fmt::format(lab_trunk, 3));
  expect(R"(
$ isdnx reload
Reloaded ~/isdnx.toml: 4 spans, 3 subscribers, 1 trunk; subscribers changed: lab; trunks changed: madrid.
)");
  EXPECT_EQ(cause_of(office->dial("915550300")), CauseValue::unallocated_number);
  clear(connect(*office, "915550301", lab));
  EXPECT_TRUE(to_lab.caller->is(CallState::active));

  exchange.configure(base + fmt::format(lab_span, "t1", "915550301"));
  expect(R"(
$ isdnx reload
Reloaded ~/isdnx.toml: 3 spans, 3 subscribers, 0 trunks; spans changed: lab; spans removed: ss7; trunks removed: madrid.
)");
  EXPECT_EQ(cause_of(to_lab.caller), CauseValue::temporary_failure);
  lab.unplug();
  clear(connect(*office, "915550301", attach("lab", SpanType::t1)));

  exchange.configure(base);
  exchange.daemon()->signal(SIGHUP);
  expect(R"(
$ isdnx show spans
NAME    TYPE      LINE     OWNER   STATE  BUSY  CHANNELS  REASON
office  e1        virtual  acme    up        1        30  -
home    bri-ptmp  virtual  garcia  up        1         2  -
$ isdnx show calls
ID  CALLING    CALLED     STATE   FROM    TO    BEARER  SECONDS  UNITS
 1  915550100  915550200  active  office  home  speech        ~      0
$ ls run | grep -c 'lab\|ss7'
0
[exit 1]
)");
  clear(call);
}

TEST_F(ControlCommands, ReloadOfAWrongFileChangesNothing) {
  exchange.configure(std::string{office_and_home} + fmt::format(lab_span, "e2", "915550300"));
  expect(R"(
$ isdnx reload
~/isdnx.toml:26: error: span.lab.type: "e2" is not known; did you mean "e1"?
The exchange goes on with the settings that it had.
[exit 2]
$ isdnx show spans
NAME    TYPE      LINE     OWNER   STATE  BUSY  CHANNELS  REASON
office  e1        virtual  acme    up        1        30  -
home    bri-ptmp  virtual  garcia  up        1         2  -
)");
  clear(call);
}

}  // namespace
}  // namespace isdnx::test
