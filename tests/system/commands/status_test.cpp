#include "hal/line_errors.hpp"
#include "tests/system/commands/transcript.hpp"
#include "tools/sandbox/cable.hpp"

namespace isdnx::test {
namespace {

using StatusCommands = Transcript;

TEST_F(StatusCommands, SayThatNoDaemonRuns) {
  exchange.configure(office_and_home);
  expect(R"(
$ isdnx show spans
isdnx: isdnxd is not running: nothing listens on ~/run/control
[exit 1]
$ isdnx top --json 2>/dev/null
{
  "ok": false,
  "error": "isdnxd is not running: nothing listens on ~/run/control"
}
[exit 1]
)");
}

TEST_F(StatusCommands, ShowWhatIsDownAndWhy) {
  start(office_and_home);
  attach("office", SpanType::e1);
  expect(R"(
$ isdnx show spans
NAME    TYPE      LINE     OWNER   STATE  BUSY  CHANNELS  REASON
office  e1        virtual  acme    up        0        30  -
home    bri-ptmp  virtual  garcia  down      0         2  nothing is connected to the D channel's socket
$ isdnx show alarms
WHERE  STATE  REASON
home   down   nothing is connected to the D channel's socket
$ isdnx show channels home
SPAN  CHANNEL  STATE  CALL  CALLING  CALLED  REASON
home        1  down   -     -        -       nothing is connected to the D channel's socket
home        2  down   -     -        -       nothing is connected to the D channel's socket
$ isdnx show status
Version:         ~
Process:         ~
Started:         ~
Spans:           2
Spans up:        1
Channels:        32
Channels busy:   0
Calls:           0
Calls begun:     0
Calls ended:     0
Calls answered:  0
Calls failed:    0
Alarms:          1
$ isdnx show calls
No calls.
$ isdnx show subscribers
NAME    PROFILE     SPANS   NUMBERS               ROUTES  SERVICES
acme    etsi        office  915550100, 9155501xx  -       clip, colp
garcia  telefonica  home    915550200, 915550201  -       clip, cfu, cfb, cfnr
$ isdnx show span ofice
isdnx: there is no span "ofice"; did you mean "office"?
[exit 1]
$ isdnx show spam
isdnx: unknown command "spam"; did you mean "span"?
See `isdnx show --help`.
[exit 2]
)");
}

TEST_F(StatusCommands, ShowACallInEveryLayer) {
  start(office_and_home);
  Pbx& office = attach("office", SpanType::e1);
  connect(office, "915550200", attach("home", SpanType::bri_ptmp));
  expect(R"(
$ isdnx show span home
Name:      home
Type:      bri-ptmp
Line:      virtual
Owner:     garcia
State:     up
Busy:      1
Channels:  2
Layer 1:   a client is connected

Layer 2:
TEI  STATE        PEER BUSY  QUEUED
 64  established  no              0

Layer 3:
CALL REFERENCE  DIRECTION  TEI  STATE       CHANNEL  CALL
             1  to user     64  N10 active        1     1

Counters:
LAYER  NAME ~ VALUE  MEANING
...
q931   messages_sent ~ 2  Messages sent
q931   calls_to_user ~ 1  Calls offered
$ isdnx show channels home
SPAN  CHANNEL  STATE  CALL  CALLING    CALLED     REASON
home        1  busy      1  915550100  915550200  -
home        2  free      -  -          -          -
$ isdnx show calls
ID  CALLING    CALLED     STATE   FROM    TO    BEARER  SECONDS  UNITS
 1  915550100  915550200  active  office  home  speech        ~      0
$ isdnx show counters office
OWNER   LAYER  NAME ~ VALUE  MEANING
office  line   frames_received ~  frames received on the D channel
...
office  q931   calls_from_user ~ 1  SETUP messages received for a new call
$ isdnx top --interval 0.1
isdnxd ~, running since ~
Spans: 2 of 2 up   Channels: 2 of 32 busy   Calls: 1   Alarms: 0
Calls a second: 0 begun, 0 ended, 0 failed

NAME    STATE  BUSY  TIMESLOTS                        REASON
office  up        1  #.............. ...............  -
home    up        1  #.                               -
# busy  . free  b blocked  r restarting  ! out of service

ID  CALLING    CALLED     STATE   FROM    TO    BEARER  SECONDS  UNITS
 1  915550100  915550200  active  office  home  speech        ~      0
$ isdnx show calls --json
[
  {
    "id": 1,
    "calling": "915550100",
    "called": "915550200",
    "state": "active",
    "from": "office",
    "to": "home",
    "bearer": "speech",
    "seconds": ~,
    "units": 0
  }
]
)");
}

TEST_F(StatusCommands, ShowTheTimersInForce) {
  start(std::string{office_and_home} + "[timers]\nT303 = 2.5\n");
  expect(R"(
$ isdnx show timers | grep -E '^(NAME|T303) ' | tr -s ' '
NAME SECONDS DEFAULT LEAST MOST MEANING
T303 2.5 4 4 4 The wait for a response to SETUP, which is sent twice
)");
}

TEST_F(StatusCommands, NameAFarEndThatDoesNotAnswer) {
  start(std::string{office_and_home} + "[timers]\nT200 = 0.05\n");
  const shim::Descriptor silent = terminal::connect_d_channel(exchange.run_dir(), "office");
  expect(R"(
$ isdnx show span office
Name:                office
Type:                e1
Line:                virtual
Owner:               acme
State:               down
Reason:              no answer to SABME: the far end's D channel is stopped or in another timeslot, or only one pair is connected
Busy:                0
Channels:            30
Layer 1:             a client is connected
Last failure:        no answer to SABME
Last failure at:     ~
Last failure count:  ~
Likely cause:        the far end's D channel is stopped or in another timeslot, or only one pair is connected

Layer 2:
TEI  STATE                   PEER BUSY  QUEUED
  0  awaiting establishment  no              0

Counters:
LAYER  NAME ~ VALUE  MEANING
line   frames_sent ~  frames sent on the D channel
lapd   frames_sent ~  Frames sent
lapd   faults ~  Protocol errors and link failures
)");
}

TEST_F(StatusCommands, NameTwoEndsThatAreBothNetwork) {
  start(office_and_home);
  const sandbox::Cable cable{
      loop, terminal::connect_d_channel(exchange.run_dir(), "office"),
      terminal::connect_d_channel(start_another(office_and_home).run_dir(), "office")};
  expect(R"(
$ isdnx show alarms
WHERE   STATE  REASON
office  down   both ends are set to network: set the far end to user (CPE, TE) mode, or take the loop off the line
home    down   nothing is connected to the D channel's socket
)");
}

TEST_F(StatusCommands, ExplainErrorsOnTheLine) {
  start(office_and_home);
  terminal::Port garbler{terminal::connect_d_channel(exchange.run_dir(), "home")};
  garbler.write(hex("00 00"));
  expect(R"(
$ isdnx show span home
Name:      home
Type:      bri-ptmp
Line:      virtual
Owner:     garcia
State:     up
Busy:      0
Channels:  2
Layer 1:   a client is connected

Line errors:
KIND                            COUNT  LIKELY CAUSE
frames of an impossible length      1  the far end does not use this timeslot for signalling

Counters:
LAYER  NAME ~ VALUE  MEANING
line   frames_sent ~  frames sent on the D channel
line   frames_too_short      1  frames received with nothing before the FCS
lapd   frames_sent ~  Frames sent
)");
}

TEST(LineErrors, PutTheirCausesBeforeTheirSymptoms) {
  using testing::FieldsAre;
  using testing::HasSubstr;
  EXPECT_THAT(hal::explain_errors({{"frames_sent", "", 9},
                                   {"bad_fcs", "", 2},
                                   {"aborts", "", 2},
                                   {"crc_errors", "", 3},
                                   {"slips", "", 12}}),
              testing::ElementsAre(FieldsAre("slips", 12, HasSubstr("do not share a clock")),
                                   FieldsAre("CRC errors", 3, HasSubstr("CRC-4")),
                                   FieldsAre("damaged frames", 4, HasSubstr("cable"))));
}

// script(1) gives the command a terminal.
TEST_F(StatusCommands, UseColourOnlyOnATerminal) {
  start(office_and_home);
  const std::string on_terminal = "TERM=xterm script -qec 'isdnx show spans' /dev/null </dev/null";
  EXPECT_THAT(shell("NO_COLOR= " + on_terminal), testing::HasSubstr("\x1B[31mdown\x1B[0m"));
  for (const std::string& plain : {"NO_COLOR=1 " + on_terminal, std::string{"isdnx show spans"}}) {
    EXPECT_THAT(shell(plain), testing::AllOf(testing::HasSubstr("down"),
                                             testing::Not(testing::HasSubstr("\x1B"))));
  }
}

TEST_F(StatusCommands, WrapLongReasonsOnANarrowTerminal) {
  start(office_and_home);
  expect(R"(
$ NO_COLOR=1 script -qec 'stty cols 44 rows 24; isdnx show alarms' /dev/null </dev/null | tr -d '\r'
WHERE   STATE  REASON
office  down   nothing is connected to the D
               channel's socket
home    down   nothing is connected to the D
               channel's socket
)");
}

TEST_F(StatusCommands, TopGivesTheTerminalBackWhenItIsLeft) {
  start(office_and_home);
  EXPECT_THAT(
      shell("echo q | TERM=xterm script -qec 'isdnx top' /dev/null"),
      testing::AllOf(testing::HasSubstr("\x1B[?1049h"), testing::HasSubstr("Spans: 0 of 2 up"),
                     testing::EndsWith("\x1B[?1049l")));
}

TEST_F(StatusCommands, EscapeWhatIsNotText) {
  expect(R"(
$ touch $'caf\xc3\xa9\e[2J\xc2\x9b\xe0\x9b\xe2\x80\xae'; isdnx decode caf* 2>&1 | cut -d' ' -f2
café\x1B[2J\xC2\x9B\xE0\x9B\xE2\x80\xAE
[exit 2]
)");
}

}  // namespace
}  // namespace isdnx::test
