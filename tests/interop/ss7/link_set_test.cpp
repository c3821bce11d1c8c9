// Two daemons with a link set of two links between them, and what their operators are told.

#include <arpa/inet.h>
#include <fmt/core.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include "tests/interop/ss7/support/two_hosts_test.hpp"
#include "tools/sandbox/cable.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;

class TwoLinks : public TwoHostsTest {
 protected:
  void lay(std::optional<sandbox::Cable>& cable, std::string_view here, std::string_view there) {
    cable.emplace(loop, terminal::connect_d_channel(exchange.run_dir(), here),
                  terminal::connect_d_channel(barcelona->run_dir(), there));
  }
  void bring_up() {
    start_both(spans, spans);
    lay(one, "one", "one");
    lay(two, "two", "two");
    wait_for_all("links", "state", "in service");
    wait_for_all("circuits", "state", "idle");
  }
  void wait_for_words(const std::string& what, const std::string& words) {
    wait_until(
        [&] {
          return isdnx({"show", what}).output.find(words) != std::string::npos;
        },
        words);
  }

  const std::string spans = "spans = ['one', 'two']\n[timers]\nmtp2_T4n = 0.5";
  std::optional<sandbox::Cable> one;
  std::optional<sandbox::Cable> two;
};

TEST_F(TwoLinks, ACallIsShownOnItsCircuitAndCounted) {
  bring_up();
  EXPECT_THAT(json({"show", "alarms"}).dump(), testing::Not(HasSubstr("other")));
  const Connection call = connect(*in_madrid, barcelonas, *in_barcelona);
  const nlohmann::json rows = json({"show", "circuits", "other"});
  ASSERT_EQ(rows.size(), 60);
  EXPECT_EQ(rows[0].at("state"), "answered");
  EXPECT_EQ(rows[0].at("direction"), "out");
  EXPECT_EQ(rows[0].at("call"), json({"show", "calls"}).at(0).at("id"));
  EXPECT_EQ(rows[30].at("cic"), 33);
  EXPECT_EQ(rows[30].at("span"), "two");
  EXPECT_EQ(rows[30].at("timeslot"), 1);
  EXPECT_EQ(span("one").at("busy"), 1);
  EXPECT_EQ(span("two").at("busy"), 0);
  EXPECT_THAT(isdnx({"show", "counters"}).output,
              testing::AllOf(testing::ContainsRegex("other +isup +calls_out +1 "),
                             testing::ContainsRegex("two +mtp2 +alignments")));
  clear(call);
  wait_until_idle();
}

TEST_F(TwoLinks, CallsOnOneSpanOutliveTheOtherWhichThenComesBack) {
  bring_up();
  const Connection call = connect(*in_madrid, barcelonas, *in_barcelona);
  two.reset();
  wait_for_words("alarms", "other link 1");
  wait_for_words("circuits", "hardware");
  EXPECT_EQ(span("one").at("state"), "up");
  EXPECT_EQ(span("two").at("state"), "down");
  // Enough calls for every link selection.
  for (int round = 0; round < 8; ++round) {
    call_each_way();
  }
  EXPECT_TRUE(call.caller->is(CallState::active));
  clear(call);

  lay(two, "two", "two");
  wait_for_all("links", "state", "in service");
  wait_for_all("circuits", "state", "idle");
  call_each_way();
}

TEST_F(TwoLinks, AReloadKeepsTheCallsOfATrunkThatKeepsItsCircuits) {
  bring_up();
  const Connection call = connect(*in_madrid, barcelonas, *in_barcelona);
  exchange.configure(city(91, "hop_counter = 9\n" + spans));
  ASSERT_EQ(isdnx({"reload"}).status, 0);
  call_each_way();
  EXPECT_TRUE(call.caller->is(CallState::active));

  two.reset();
  wait_for_words("circuits", "hardware");
  exchange.configure(city(91, "spans = ['one']"));
  ASSERT_EQ(isdnx({"reload"}).status, 0);
  EXPECT_EQ(cause_of(call.caller), CauseValue::temporary_failure);
  EXPECT_EQ(cause_of(call.called), CauseValue::temporary_failure);
  wait_until([&] { return span("one").at("state") == "up"; }, "the trunk to reopen");
  clear(connect(*in_madrid, barcelonas, *in_barcelona));
}

TEST_F(TwoLinks, CrossedCablesAreNamed) {
  start_both(spans, spans);
  lay(one, "one", "two");
  lay(two, "two", "one");
  wait_for_words("spans", "the two ends list the spans in different orders");
  EXPECT_EQ(json({"show", "links"}).at(0).at("last_failure"), "wrong link code");
}

// The gateway's port is one of the test's own that does not listen, if the kernel has SCTP at all.
TEST_F(TwoLinks, AnM3uaTrunkThatCannotConnectSaysWhy) {
  const shim::Descriptor deaf{socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, IPPROTO_SCTP)};
  sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
  socklen_t size = sizeof address;
  auto* const any = reinterpret_cast<sockaddr*>(&address);
  ASSERT_TRUE(!deaf ||
              (bind(deaf.get(), any, size) == 0 && getsockname(deaf.get(), any, &size) == 0));
  const std::string reason = deaf ? "connection refused" : "this kernel has no SCTP";

  start(city(91, fmt::format("spans = ['one']\nm3ua = {{ address = '127.0.0.1', port = {} }}",
                             deaf ? ntohs(address.sin_port) : 1)));
  wait_for_words("alarms", reason);
  EXPECT_THAT(isdnx({"show", "links"}).output, HasSubstr(reason));
  wait_until([&] { return exchange.log().find(reason) != std::string::npos; }, "the log");
  EXPECT_EQ(cause_of(attach("pbx", SpanType::e1).dial(barcelonas)),
            CauseValue::no_channel_available);
}

}  // namespace
}  // namespace isdnx::test
