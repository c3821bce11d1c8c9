#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"
#include "tools/control/client.hpp"
#include "tools/control/protocol.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;

class Clients : public SystemTest {
 protected:
  shim::Descriptor client_that_sends(std::string_view bytes) {
    shim::Descriptor client = control::connect_to(exchange.run_dir());
    send(client.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
    return client;
  }

  static bool has(const shim::Descriptor& client, short event) {
    pollfd watched{client.get(), event, 0};
    return poll(&watched, 1, 0) == 1 && (watched.revents & event) != 0;
  }

  control::Reply reply_to(std::string_view bytes) {
    const shim::Descriptor client = client_that_sends(bytes);
    wait_until([&] { return has(client, POLLHUP); }, "a reply");
    std::array<char, 4096> line{};
    const ssize_t size = read(client.get(), line.data(), line.size());
    return control::decode_reply(
        {line.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0))});
  }

  void expect_calls_and_commands_to_work() {
    Pbx& office = attach("office", SpanType::e1);
    clear(connect(office, "915550200", attach("home", SpanType::bri)));
    EXPECT_EQ(json({"show", "records"}).size(), 1U);
  }
};

TEST_F(Clients, RubbishGetsAnErrorAndHarmsNobody) {
  start(two_pbxs);
  for (const std::string& line :
       std::vector<std::string>{"show spans\n", std::string{"\0\xFF\x1B\n", 4},
                                "{\"command\": \"halt\"}\n", "{\"command\": \"forward set\"}\n",
                                "{\"command\": \"show span\", \"arguments\": {\"span\": []}}\n",
                                std::string(4000, '[') + '\n'}) {
    EXPECT_EQ(reply_to(line).status, control::Status::usage) << line;
  }
  expect_calls_and_commands_to_work();
}

TEST_F(Clients, ARequestPastTheLimitIsRefusedWithoutWaitingForItsEnd) {
  start(two_pbxs);
  EXPECT_THAT(reply_to(std::string(100'000, ' ')).message, HasSubstr("at most 4096 bytes"));
  const sandbox::Outcome outcome = isdnx({"show", "span", std::string(5000, 'a')});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("longer than 4096 bytes"));
}

TEST_F(Clients, ThoseThatLeaveBeforeTheReplyHarmNobody) {
  start(two_pbxs);
  for (int round = 0; round < 50; ++round) {
    client_that_sends(control::encode(control::Request{"show timers"}));
    client_that_sends(control::encode(control::Request{"flush"}));
  }
  expect_calls_and_commands_to_work();
}

TEST_F(Clients, TheOldestOfThoseThatStallGivesWayToANewOne) {
  start(two_pbxs);
  std::vector<shim::Descriptor> stalled;
  while (stalled.size() < control::most_clients) {
    stalled.push_back(client_that_sends("{\"comm"));
  }
  EXPECT_EQ(reply_to(control::encode(control::Request{"show calls"})).status,
            control::Status::done);
  EXPECT_TRUE(has(stalled.front(), POLLHUP));
  EXPECT_FALSE(has(stalled.back(), POLLHUP)) << "the new one had to wait for the time limit";
  expect_calls_and_commands_to_work();
}

TEST_F(Clients, OneThatNeverAsksOrNeverReadsIsDroppedInTime) {
  std::string numbers;
  for (int number = 0; number < 25'000; ++number) {
    numbers += fmt::format("{},", 800'000'000 + number);
  }
  start(two_pbxs + "[span.big]\ntype = 'e1'\n[subscriber.big]\nspans = 'big'\nnumbers = [" +
        numbers + "]\n");
  const shim::Descriptor silent = client_that_sends("");
  const shim::Descriptor deaf =
      client_that_sends(control::encode(control::Request{"show subscribers", {{"json", {}}}}));
  wait_until([&] { return has(deaf, POLLIN); }, "the start of the reply");
  ASSERT_FALSE(has(deaf, POLLHUP)) << "the reply fits the socket's buffer";
  expect_calls_and_commands_to_work();
  wait_until([&] { return has(silent, POLLHUP) && has(deaf, POLLHUP); }, "both to be dropped");
}

TEST_F(Clients, ALogThatNobodyReadsCostsOnlyLines) {
  const std::string pipe = exchange.folder() / "pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const shim::Descriptor unread{open(pipe.c_str(), O_RDWR | O_CLOEXEC)};
  fcntl(unread.get(), F_SETPIPE_SZ, 4096);
  exchange.configure("[exchange]\nlog_level = \"debug\"\n" + two_pbxs);
  exchange.start({"sh", "-c", R"(exec "$@" 2>"$0")", pipe});
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  for (int call = 0; call < 200; ++call) {
    clear(connect(office, "915550200", home));
  }
  EXPECT_THAT(isdnx({"show", "counters"}).output, HasSubstr("lines_dropped"));
  EXPECT_EQ(exchange.stop(), 0);
}

}  // namespace
}  // namespace isdnx::test
