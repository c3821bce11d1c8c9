#include <sys/socket.h>

#include <csignal>

#include "tests/system/commands/transcript.hpp"
#include "tools/sandbox/cable.hpp"

namespace isdnx::test {
namespace {

constexpr std::string_view barcelona_exchange = R"(
[span.pbx]
type = "e1"

[span.ss7]
type = "e1"

[subscriber.pbx]
spans = ["pbx"]
numbers = ["935550100"]

[trunk.madrid]
spans = ["ss7"]
point_code = 93
peer_point_code = 91
routes = ["91"]
)";

class TraceCommand : public Transcript {
 protected:
  void SetUp() override {
    start(std::string{office_and_home}.append(trunk_to_barcelona));
    office = &attach("office", SpanType::e1);
    home = &attach("home", SpanType::bri_ptmp);
  }

  // Returns once it listens. It prints to the file "live".
  void begin_trace(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "trace");
    const std::filesystem::path errors = exchange.folder() / "live-errors";
    live_.emplace(exchange.tool(arguments), exchange.folder() / "live", errors);
    wait_until([&] { return sandbox::read_file(errors).starts_with("Tracing"); }, "the trace");
  }

  int end_of_trace(int signal) {
    live_->signal(signal);
    wait_until([&] { return live_->status().has_value(); }, "the trace to end");
    return live_->status().value_or(-1);
  }

  Pbx* office = nullptr;
  Pbx* home = nullptr;

 private:
  std::optional<sandbox::Process> live_;
};

TEST_F(TraceCommand, ExplainsCallsThatHaveAlreadyFailed) {
  cause_of(office->dial("917"));
  const CallPtr refused = office->dial("915550200");
  offered_at(*home)->hang_up(CauseValue::call_rejected);
  cause_of(refused);
  wait_until_idle();
  expect(R"(
$ isdnx trace --last --call 1
~  office -> exchange  call 1  SETUP  cref 1  to 917, any channel
~  office <- exchange  call 1  CALL PROCEEDING  cref 1  B1
~  office <- exchange  call 1  DISCONNECT  cref 1  cause 1 unallocated number, in-band
~  office -> exchange  call 1  RELEASE  cref 1  cause 1 unallocated number
~  office <- exchange  call 1  RELEASE COMPLETE  cref 1
$ isdnx trace --last --ladder --number 0200
Call 2, ~
      office                   exchange                    home
???.???  |--------- SETUP -------->|                         |  to 915550200, any channel
???.???  |<--- CALL PROCEEDING ----|                         |  B1
???.???  |                         |--------- SETUP -------->|  [all] from 915550100 to 915550200, B1
???.???  |                         |<--- CALL PROCEEDING ----|  [TEI 64] B1
???.???  |                         |<------ ALERTING --------|  [TEI 64]
???.???  |<------ ALERTING --------|                         |  in-band
???.???  |                         |<----- DISCONNECT -------|  [TEI 64] cause 21 call rejected
???.???  |                         |-------- RELEASE ------->|  [TEI 64]
???.???  |                         |<-- RELEASE COMPLETE ----|  [TEI 64] cause 16 normal call clearing
???.???  |<----- DISCONNECT -------|                         |  cause 21 call rejected, in-band
???.???  |-------- RELEASE ------->|                         |  cause 21 call rejected
???.???  |<-- RELEASE COMPLETE ----|                         |
Not answered, and cleared by home: cause 21, call rejected.
$ isdnx trace --last --number 555
No such frames have been kept.
$ isdnx trace --last hone
isdnx: there is no span, trunk or subscriber "hone"; did you mean "home"?
[exit 1]
)");
}

TEST_F(TraceCommand, FindsACallByANumberThatWasDialledDigitByDigit) {
  begin_trace({"--number", "+34 915 550 2xx", "office"});
  cause_of(office->dial("917"));
  const CallPtr call = office->dial(Dial{.called = {"9155"}, .complete = false});
  wait_for(call, CallState::dialling);
  shell("sleep 0.2");  // so that the SETUP has to be held back
  call->send_digits("50201");
  wait_for(call, CallState::alerting);
  EXPECT_EQ(end_of_trace(SIGINT), 0);
  expect(R"(
$ cut -c15- live
office -> exchange  call 2  SETUP  cref 2  to 9155, any channel
office <- exchange  call 2  SETUP ACKNOWLEDGE  cref 2  B1
office -> exchange  call 2  INFORMATION  cref 2  to 5
office -> exchange  call 2  INFORMATION  cref 2  to 0
office -> exchange  call 2  INFORMATION  cref 2  to 2
office -> exchange  call 2  INFORMATION  cref 2  to 0
office -> exchange  call 2  INFORMATION  cref 2  to 1
office <- exchange  call 2  CALL PROCEEDING  cref 2
office <- exchange  call 2  ALERTING  cref 2  in-band
)");
}

TEST_F(TraceCommand, DrawsEveryLegOfAForwardedCall) {
  isdnx({"forward", "set", "915550200", "cfb", "915550199"});
  const CallPtr call = office->dial("915550200");
  offered_at(*home)->hang_up(CauseValue::user_busy);
  offered_at(*office)->answer();
  wait_for(call, CallState::active);
  expect(R"(
$ isdnx trace --last --ladder --call 1 home
Call 1, ~
      office                   exchange                    home                     office
???.???  |--------- SETUP -------->|                         |                         |  to 915550200, any channel
???.???  |<--- CALL PROCEEDING ----|                         |                         |  B1
???.???  |                         |--------- SETUP -------->|                         |  [all] from 915550100 to
         |                         |                         |                         |    915550200, B1
???.???  |                         |<--- CALL PROCEEDING ----|                         |  [TEI 64] B1
???.???  |                         |<------ ALERTING --------|                         |  [TEI 64]
???.???  |<------ ALERTING --------|                         |                         |  in-band
???.???  |                         |<----- DISCONNECT -------|                         |  [TEI 64] cause 17 user busy
???.???  |                         |-------- RELEASE ------->|                         |  [TEI 64]
???.???  |                         |<-- RELEASE COMPLETE ----|                         |  [TEI 64] cause 16 normal call
         |                         |                         |                         |    clearing
???.???  |<------- NOTIFY ---------|                         |                         |  call is diverting
???.???  |                         |---------------------- SETUP --------------------->|  from 915550100 to 915550199,
         |                         |                         |                         |    diverted (user busy), B2
???.???  |                         |<---------------- CALL PROCEEDING -----------------|  B2
???.???  |                         |<------------------- ALERTING ---------------------|
???.???  |<------- NOTIFY ---------|                         |                         |  call is diverting
???.???  |                         |<-------------------- CONNECT ---------------------|  B2
???.???  |                         |--------------- CONNECT ACKNOWLEDGE -------------->|
???.???  |<------- CONNECT --------|                         |                         |  connected to 915550100
???.???  |-- CONNECT ACKNOWLEDGE ->|                         |                         |
)");
}

TEST_F(TraceCommand, ShowsTheDataLinkComingUp) {
  expect(R"(
$ isdnx trace --last garcia
~  home <- exchange  TEI REMOVE  TEI 127 (all)
~  home <- exchange  TEI REMOVE  TEI 127 (all)
~  home -> exchange  TEI REQUEST  TEI 127 (any)
~  home <- exchange  TEI ASSIGNED  TEI 64
...
~  home -> exchange  SABME  TEI 64 P/F=1
~  home <- exchange  UA  TEI 64 P/F=1
...
)");
}

TEST_F(TraceCommand, KeepsCallsThroughAFloodOfPolls) {
  cause_of(office->dial("917"));
  const shim::Descriptor poller = terminal::connect_d_channel(exchange.run_dir(), "home");
  const Bytes poll = hex("40 03 01 00 00 00");
  int left = 10'000;
  wait_until([&] {
    while (left > 0 && send(poller.get(), poll.data(), poll.size(), MSG_DONTWAIT) > 0) {
      --left;
    }
    return left == 0;
  });
  expect(R"(
$ isdnx show counters home | grep frames_ignored
home ~ 10000 ~
)");
  EXPECT_EQ(json({"trace", "--last", "--call", "1"}).at(0).at("called"), "917");
}

TEST_F(TraceCommand, PrintsOneJsonListEvenIfTheDaemonStops) {
  begin_trace({"office", "--json"});
  cause_of(office->dial("917"));
  wait_until([&] { return shell("grep -c RELEASE.COMPLETE live") == "1\n"; });
  EXPECT_EQ(exchange.stop(), 0);
  EXPECT_EQ(end_of_trace(0), 1);
  const auto frames = nlohmann::json::parse(sandbox::read_file(exchange.folder() / "live"));
  EXPECT_EQ(frames.at(0).at("message"), "SETUP");
  EXPECT_EQ(frames.at(0).at("direction"), "received");
  EXPECT_EQ(frames.at(0).at("call"), 1);
  EXPECT_EQ(frames.at(2).at("cause"), 1);
}

TEST_F(TraceCommand, SaysWhenTheCaptureCannotBeWritten) {
  expect(R"(
$ isdnx trace --pcap missing/file
isdnx: cannot write missing/file: No such file or directory
[exit 1]
$ isdnx trace --pcap /dev/full
isdnx: cannot write /dev/full: No space left on device
[exit 1]
)");
}

TEST_F(TraceCommand, CapturesAnAccessAndATrunkCallForWireshark) {
  begin_trace({"--pcap", exchange.folder() / "calls.pcapng"});
  sandbox::Sandbox& barcelona = start_another(barcelona_exchange);
  Pbx& far_pbx = attach("pbx", SpanType::e1, &barcelona);
  const sandbox::Cable cable{loop, terminal::connect_d_channel(exchange.run_dir(), "ss7"),
                             terminal::connect_d_channel(barcelona.run_dir(), "ss7")};
  expect(R"(
$ isdnx show channels ss7 | grep -c free
30
)");
  wait_until([&] { return json({"show", "alarms"}, &barcelona).empty(); }, "the trunk");
  clear(connect(*office, "915550200", *home));
  const Connection far_call = connect(*office, "935550100", far_pbx);
  expect(R"(
$ isdnx show channels ss7 | grep busy
ss7         1  busy      2  915550100  935550100  -
)");
  clear(far_call);
  wait_until_idle();
  EXPECT_EQ(end_of_trace(SIGINT), 0);
  expect(R"(
$ tshark -r calls.pcapng -Y '_ws.malformed || _ws.expert.severity >= warning' 2>/dev/null
$ tshark -r calls.pcapng -Y 'q931.message_type == 5 || isup.message_type == 1' -T fields -E separator=, -e frame.interface_name -e frame.comment -e _ws.col.Source -e q931.called_party_number.digits -e isup.called 2>/dev/null
office,call 1,Remote User,915550200,
home,call 1,Local Network,915550200,
office,call 2,Remote User,935550100,
ss7,call 2,91,,935550100F
$ tshark -r calls.pcapng -T fields -e frame.protocols 2>/dev/null | sort -u
lapd
lapd:q931
mtp2
mtp2:mtp3:isup
mtp2:mtp3:mtp3mg
$ isdnx decode calls.pcapng --ladder --number 935550100
Call 2, ~
      office                   exchange                  barcelona
???.???  |--------- SETUP -------->|                         |  to 935550100, any channel
???.???  |<--- CALL PROCEEDING ----|                         |  B1
???.???  |                         |---------- IAM --------->|  CIC 1, from 915550100, to 935550100
???.???  |                         |<--------- ACM ----------|  CIC 1
???.???  |<------ ALERTING --------|                         |  in-band
???.???  |                         |<--------- ANM ----------|  CIC 1
???.???  |<------- CONNECT --------|                         |  connected to 935550100
???.???  |-- CONNECT ACKNOWLEDGE ->|                         |
???.???  |------ DISCONNECT ------>|                         |  cause 16 normal call clearing
???.???  |                         |---------- REL --------->|  CIC 1, 16 normal call clearing
???.???  |<------- RELEASE --------|                         |
...
???.???  |                         |<--------- RLC ----------|  CIC 1
...
Answered, and cleared by office: cause 16, normal call clearing.
$ isdnx trace --last barcelona | cut -c15- | grep -E 'SIO|TRA|call 2' | sed 's/^ *//' | grep -e '<-' | uniq
ss7 <- exchange          SIO  out of alignment
ss7 <- exchange          TRA  traffic restart allowed
barcelona <- exchange  call 2  IAM  CIC 1, from 915550100, to 935550100
barcelona <- exchange  call 2  REL  CIC 1, 16 normal call clearing
)");
}

}  // namespace
}  // namespace isdnx::test
