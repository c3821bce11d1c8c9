#include <fmt/core.h>
#include <sys/stat.h>

#include <filesystem>

#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"

namespace isdnx::test {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;

class StartAndStop : public SystemTest {
 protected:
  sandbox::Outcome run_daemon() {
    return exchange.run({exchange.daemon_program(), "-c", exchange.configuration()});
  }
};

TEST_F(StartAndStop, CreatesItsFoldersAndTheControlSocketLast) {
  start(two_pbxs);
  for (const char* name : {"office.d", "office.b1", "office.b31", "home.d", "home.b2"}) {
    EXPECT_TRUE(fs::is_socket(exchange.run_dir() / name)) << name;
  }
  EXPECT_TRUE(fs::exists(exchange.state_dir() / "isdnx.db"));
  EXPECT_EQ(exchange.stop(), 0);
  EXPECT_FALSE(fs::exists(exchange.run_dir() / "control"));
  EXPECT_FALSE(fs::exists(exchange.run_dir() / "office.d"));
}

TEST_F(StartAndStop, AWrongFileOrOptionIsStatus2AndCreatesNothing) {
  exchange.configure("[span.office]\ntype = \"e2\"\n");
  const sandbox::Outcome outcome = run_daemon();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("isdnx.toml:5: error: span.office.type"));
  EXPECT_FALSE(fs::exists(exchange.run_dir()));
  EXPECT_EQ(exchange.run({exchange.daemon_program(), "--fork"}).status, 2);
}

TEST_F(StartAndStop, AFolderThatCannotBeMadeIsStatus1) {
  exchange.configure("[exchange]\nstate_dir = \"isdnx.toml/state\"\n" + two_pbxs);
  const sandbox::Outcome outcome = run_daemon();
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("as state_dir: Not a directory"));
}

TEST_F(StartAndStop, RaisesItsOwnLimitOnOpenFiles) {
  std::string text;
  for (int number = 1; number <= 64; ++number) {
    text += fmt::format("[span.s{}]\ntype = \"e1\"\n", number);
  }
  exchange.configure(text);
  exchange.start({"prlimit", "--nofile=1024:"});
  EXPECT_EQ(json({"show", "spans"}).size(), 64U);
}

TEST_F(StartAndStop, ClosesSocketsAndFilesToOthersWhateverTheUmask) {
  const mode_t usual = umask(0);
  start(two_pbxs);
  umask(usual);
  for (const fs::path& folder : {exchange.run_dir(), exchange.state_dir()}) {
    EXPECT_EQ(fs::status(folder).permissions() & fs::perms::others_all, fs::perms::none);
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator{folder}) {
      EXPECT_EQ(entry.status().permissions() & fs::perms::others_all, fs::perms::none)
          << entry.path();
    }
  }
  EXPECT_EQ(fs::status(exchange.run_dir() / "control").permissions() & fs::perms::group_write,
            fs::perms::group_write);
}

TEST_F(StartAndStop, ASecondDaemonOnEitherFolderRefusesAndDisturbsNothing) {
  start(two_pbxs);
  const std::string holder = fmt::format("another isdnxd (process {})", exchange.daemon()->id());
  for (const char* own : {"", "run_dir = \"other\"\n", "state_dir = \"other\"\n"}) {
    exchange.configure(fmt::format("[exchange]\n{}{}", own, two_pbxs));
    const sandbox::Outcome outcome = run_daemon();
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr(holder));
  }
  exchange.configure(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  clear(connect(office, "915550200", attach("home", SpanType::bri)));
  EXPECT_EQ(json({"show", "records"}).size(), 1U);
}

TEST_F(StartAndStop, SigtermClearsCallsTowardsBothPartiesAndWritesTheirRecords) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  const Connection active = connect(office, "915550200", home);
  const Connection ringing{home.dial("915550142"), offered_at(office)};
  wait_for(ringing.caller, CallState::alerting);

  EXPECT_EQ(exchange.stop(SIGTERM), 0);
  for (const CallPtr& call : {active.caller, active.called, ringing.caller, ringing.called}) {
    EXPECT_EQ(cause_of(call), CauseValue::temporary_failure);
  }
  const nlohmann::json records = json({"show", "records"});
  ASSERT_EQ(records.size(), 2U);
  EXPECT_EQ(records[0]["cause"], 41);
  EXPECT_NE(records[0]["answered"], records[1]["answered"]);
}

TEST_F(StartAndStop, SigtermDoesNotWaitForEverForAPbxThatStaysSilent) {
  start(two_pbxs + "[timers]\nT305 = 3600\nT306 = 3600\n");
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  home.releases_when_disconnected = false;
  connect(office, "915550200", home);
  EXPECT_EQ(exchange.stop(SIGINT), 0);
  EXPECT_EQ(home.received("DISCONNECT").size(), 1U);
}

TEST_F(StartAndStop, AfterKill9ItStartsOverItsSocketsAndTheChannelsComeBack) {
  start(two_pbxs + "[span.spare]\ntype = \"bri\"\n");
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  connect(office, "915550200", home);
  connect(office, "915550200", home);
  exchange.stop(SIGKILL);
  ASSERT_TRUE(fs::exists(exchange.run_dir() / "spare.d"));

  start(two_pbxs);
  EXPECT_FALSE(fs::exists(exchange.run_dir() / "spare.d"));
  office.plug_back();
  home.plug_back();
  wait_until_idle();
  wait_until([&] { return json({"show", "alarms"}).empty(); }, "both spans");
  connect(office, "915550200", home);
  connect(office, "915550200", home);
  EXPECT_EQ(span("home")["busy"], 2);
}

TEST_F(StartAndStop, AnAcceptedRegistrationSurvivesKill9) {
  start(two_pbxs);
  Pbx& home = attach("home", SpanType::bri);
  home.on_frame = [&](terminal::Direction /*direction*/, Octets frame) {
    if (as_text(frame).find("REGISTERED") != std::string_view::npos) {
      exchange.daemon()->signal(SIGKILL);
    }
  };
  const CallPtr request = home.dial(Dial{.complete = false, .keypad = "*21*915550142#"});
  ASSERT_TRUE(loop.run_until([&] { return !request->displays.empty(); }, patience));
  home.on_frame = {};
  EXPECT_THAT(request->displays, ElementsAre("REGISTERED"));
  EXPECT_EQ(exchange.stop(SIGKILL), 128 + SIGKILL);
  EXPECT_EQ(json({"show", "forwards"}).at(0)["target"], "915550142");

  exchange.start();
  Pbx& office = attach("office", SpanType::e1);
  office.dial("915550200");
  EXPECT_EQ(offered_at(office)->called.number, "915550142");
}

}  // namespace
}  // namespace isdnx::test
