// Two daemons behind osmo-stp, on the guest's loopback. The host may have no SCTP.

#include <fmt/core.h>

#include <fstream>
#include <iostream>

#include "tests/interop/ss7/support/two_hosts_test.hpp"

namespace isdnx::test {
namespace {

// As in docs/hosts.md. Point codes 91 and 93 are 0.11.3 and 0.11.5.
constexpr std::string_view stp_settings = R"(log stderr
 logging color 0
 logging level set-all info
cs7 instance 0
 asp madrid 2991 2905 m3ua
  remote-ip 127.0.0.1
 asp barcelona 2993 2905 m3ua
  remote-ip 127.0.0.1
 as madrid m3ua
  asp madrid
  routing-key 91 0.11.3
 as barcelona m3ua
  asp barcelona
  routing-key 93 0.11.5
 route-table system
  update route 0.11.3 7.255.7 linkset madrid
  update route 0.11.5 7.255.7 linkset barcelona
 listen m3ua 2905
  local-ip 127.0.0.1
)";

class ThroughOsmoStp : public TwoHostsTest {
 protected:
  static std::string trunk_of(int area) {
    return fmt::format(
        "spans = ['one', 'two']\n"
        "m3ua = {{ address = '127.0.0.1', local_port = 29{0}, routing_context = {0} }}",
        area);
  }

  void SetUp() override {
    std::ofstream{exchange.folder() / "stp.cfg"} << stp_settings;
    start_stp();
    start_both(trunk_of(91), trunk_of(93));
    wait_for_all("spans", "state", "up");
  }

  void TearDown() override {
    TwoHostsTest::TearDown();
    if (HasFailure()) {
      std::cout << "--- osmo-stp's log\n" << sandbox::read_file(stp_log());
    }
  }

  std::filesystem::path stp_log() const { return exchange.folder() / "stp.log"; }
  void start_stp() {
    stp.emplace(std::vector<std::string>{"/bin/osmo-stp", "-c", exchange.folder() / "stp.cfg"},
                stp_log(), stp_log());
  }

  std::optional<sandbox::Process> stp;
};

TEST_F(ThroughOsmoStp, CallsCompleteAndAgainAfterItsRestart) {
  for (int round = 0; round < 20; ++round) {
    call_each_way();
  }
  const Connection kept = connect(*in_madrid, barcelonas, *in_barcelona);
  const Connection ended = connect(*in_madrid, barcelonas, *in_barcelona);

  stp.reset();
  wait_for_all("links", "route", "no link");
  EXPECT_EQ(cause_of(in_madrid->dial(barcelonas)), CauseValue::no_channel_available);
  ended.caller->hang_up();
  wait_for(ended.caller, CallState::ended);

  start_stp();
  wait_for_all("links", "route", "available");
  EXPECT_EQ(cause_of(ended.called), CauseValue::normal_clearing);
  for (int round = 0; round < 20; ++round) {
    call_each_way();
  }
  EXPECT_TRUE(kept.caller->is(CallState::active));
  clear(kept);
  wait_until_idle();
  EXPECT_THAT(isdnx({"trace", "other", "--last"}).output, testing::HasSubstr("IAM"));
}

TEST_F(ThroughOsmoStp, AHostThatDiesIsMissedAndItsReturnEndsTheOldCalls) {
  const Connection old = connect(*in_madrid, barcelonas, *in_barcelona);
  barcelona->stop(SIGKILL);
  wait_until([&] { return json({"show", "links"}).at(0).at("route") == "prohibited"; }, "DUNA");
  EXPECT_EQ(cause_of(in_madrid->dial(barcelonas)), CauseValue::no_channel_available);

  barcelona->start();
  EXPECT_EQ(cause_of(old.caller), CauseValue::temporary_failure);
  in_barcelona = &attach("pbx", SpanType::e1, barcelona);
  wait_for_all("spans", "state", "up");
  call_each_way();
}

}  // namespace
}  // namespace isdnx::test
