#include <sys/resource.h>

#include <fstream>

#include "services/store/sqlite/archive.hpp"
#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Disk : public SystemTest {
 protected:
  std::string database() const { return exchange.state_dir() / "isdnx.db"; }
  std::size_t records_on_disk() const { return store::Archive{database()}.count_calls({}); }

  // The kernel then refuses to write a page of the database. The log is short enough to go on.
  void fill() { limit_files(4096); }
  void make_room() { limit_files(RLIM_INFINITY); }

  void expect_refused(const std::string& words) {
    const std::string before = sandbox::read_file(database());
    const sandbox::Outcome outcome =
        exchange.run({exchange.daemon_program(), "-c", exchange.configuration()});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, AllOf(HasSubstr(database()), HasSubstr(words)));
    EXPECT_EQ(isdnx({"show", "records"}).status, 1);
    EXPECT_TRUE(sandbox::read_file(database()) == before);
  }

 private:
  void limit_files(rlim_t size) {
    const rlimit limit{size, RLIM_INFINITY};
    ASSERT_EQ(prlimit(exchange.daemon()->id(), RLIMIT_FSIZE, &limit, nullptr), 0);
  }
};

TEST_F(Disk, ARecordReachesItWithoutBeingAskedFor) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  clear(connect(office, "915550200", attach("home", SpanType::bri)));
  wait_until([&] { return records_on_disk() == 1; }, "the record");
  exchange.stop(SIGKILL);
  EXPECT_EQ(json({"show", "records"}).size(), 1U);
}

TEST_F(Disk, AFullOneStopsNoCallAndTheRecordsFollowWhenItRecovers) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  fill();
  for (int call = 0; call < 3; ++call) {
    clear(connect(office, "915550200", home));
  }
  EXPECT_THAT(isdnx({"show", "records"}).errors, HasSubstr("the latest records may be missing"));
  const nlohmann::json alarm = json({"show", "alarms"}).at(0);
  EXPECT_EQ(alarm["where"], "store");
  EXPECT_THAT(alarm["reason"].get<std::string>(), HasSubstr("3 call records wait"));
  EXPECT_EQ(records_on_disk(), 0U);

  make_room();
  wait_until([&] { return records_on_disk() == 3; }, "the waiting records");
  wait_until([&] { return json({"show", "alarms"}).empty(); }, "the alarm to end");
  EXPECT_THAT(exchange.log(), HasSubstr("store: cannot write the database"));
}

TEST_F(Disk, AFullOneRefusesRegistrationsAndMcid) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  fill();
  const CallPtr request = home.dial(Dial{.complete = false, .keypad = "*21*915550142#"});
  wait_for(request, CallState::ended);
  EXPECT_THAT(request->displays, ElementsAre("REQUEST REFUSED"));

  const sandbox::Outcome outcome = isdnx({"forward", "set", "915550200", "cfu", "915550142"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("the database cannot be written"));

  const Connection unforwarded = connect(office, "915550200", home);
  unforwarded.called->request_mcid();
  wait_until([&] { return unforwarded.called->mcid_accepted.has_value(); });
  EXPECT_EQ(unforwarded.called->mcid_accepted, false);

  make_room();
  EXPECT_TRUE(json({"show", "forwards"}).empty());
  EXPECT_TRUE(json({"show", "mcid"}).empty());
  EXPECT_EQ(isdnx({"forward", "set", "915550200", "cfu", "915550142"}).status, 0);
}

TEST_F(Disk, OneThatStaysFullDoesNotKeepTheDaemonFromStopping) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  fill();
  cause_of(office.dial("7"));
  EXPECT_EQ(exchange.stop(), 0);
  EXPECT_THAT(exchange.log(), HasSubstr("1 call records could not be written"));
}

TEST_F(Disk, ADamagedDatabaseIsRefusedAndLeftUntouched) {
  start(two_pbxs);
  exchange.stop();
  std::fstream{database()}.seekp(4096) << std::string(64, 'U');
  expect_refused("is damaged");
}

TEST_F(Disk, TheDatabaseOfANewerVersionIsRefusedAndLeftUntouched) {
  start(two_pbxs);
  exchange.stop();
  store::Connection{database(), store::Connection::Mode::write}.execute("PRAGMA user_version = 99");
  expect_refused("from a newer isdnx");
}

}  // namespace
}  // namespace isdnx::test
