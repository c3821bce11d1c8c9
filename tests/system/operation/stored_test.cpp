#include <fmt/format.h>

#include "services/store/sqlite/database.hpp"
#include "tests/system/support/system_test.hpp"
#include "tests/system/support/two_pbxs.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Stored : public SystemTest {
 protected:
  // Calls 1 to `count`, from 9155501NN, a day apart from 2 January 1970 at noon.
  void add_old_records(unsigned count) {
    exchange.configure(two_pbxs);
    std::filesystem::create_directory(exchange.state_dir());
    store::Database database{exchange.state_dir() / "isdnx.db"};
    database.transact([&] {
      for (unsigned id = 1; id <= count; ++id) {
        database.write(store::CallRecord{id, Digits{fmt::format("9155501{:02}", id % 100)},
                                         Digits{"+4930123"},
                                         WallTime{std::chrono::hours{24 * (id % 20'000) + 12}}});
      }
    });
  }

  std::string ids(std::vector<std::string> options) {
    options.insert(options.begin(), {"show", "records"});
    std::vector<int> found;
    for (const nlohmann::json& record : json(options)) {
      found.push_back(record["call"]);
    }
    return fmt::to_string(fmt::join(found, " "));
  }

  void expect_refusal(const std::vector<std::string>& words, int status, const std::string& why) {
    const sandbox::Outcome outcome = isdnx(words);
    EXPECT_EQ(outcome.status, status);
    EXPECT_THAT(outcome.errors, HasSubstr(why));
  }
};

TEST_F(Stored, EveryCallLeavesARecord) {
  start(two_pbxs + "[[tariff]]\nsetup_units = 4\n");
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  clear(connect(office, Dial{.called = {"915550200"}, .calling = {"915550142"}}, home));
  cause_of(home.dial("7000"));

  nlohmann::json records = json({"show", "records"});
  for (nlohmann::json& record : records) {
    EXPECT_TRUE(record["seconds"].is_number());
    record.erase("seconds");
    record.erase("start");
    record.erase("reason");
  }
  EXPECT_EQ(records, nlohmann::json::parse(R"([
    {"call": 1, "calling": "915550142", "called": "915550200", "from": "office", "to": "home",
     "answered": true, "units": 4, "cause": 16},
    {"call": 2, "calling": "915550200", "called": "7000", "from": "home", "to": null,
     "answered": false, "units": 0, "cause": 1}])"));
}

TEST_F(Stored, RecordsAreSelectedWithoutADaemon) {
  add_old_records(120);
  EXPECT_EQ(json({"show", "records"}).size(), 100U);
  EXPECT_THAT(isdnx({"show", "records"}).errors, HasSubstr("--limit 0 shows all"));
  EXPECT_EQ(json({"show", "records", "--limit", "0"}).size(), 120U);
  EXPECT_EQ(ids({"--limit", "2"}), "119 120");
  EXPECT_EQ(ids({"--number", "+34 91 555 01 07"}), "7 107");
  EXPECT_EQ(ids({"--number", "004930123", "--limit", "1"}), "120");
  EXPECT_EQ(ids({"--number", "9155501x9", "--since", "1970-04-15"}), "109 119");
  EXPECT_EQ(ids({"--since", "1970-05-01T12:00:00+00:00"}), "120");
  EXPECT_EQ(ids({"--since", "2h"}), "");
  expect_refusal({"show", "records", "--since", "01/02/2025"}, 2, "is not a time");
  expect_refusal({"show", "records", "--since", "2025-02-30"}, 2, "is not a time");
  expect_refusal({"show", "records", "--number", "1' OR"}, 2, "not a telephone number");
  expect_refusal({"show", "records", "--limit", "-1"}, 2, "whole number");
}

TEST_F(Stored, ALongExportShowsProgressOnATerminalOnly) {
  add_old_records(3000);
  // The reader is slow to start, so that the work is long on any machine.
  const std::string slow_export =
      fmt::format("{} | (head -c 1; sleep 0.3; cat) >/dev/null",
                  fmt::join(exchange.tool({"show", "records", "--csv"}), " "));
  EXPECT_THAT(exchange.run({"script", "-qec", slow_export, "/dev/null"}).output,
              testing::ContainsRegex(R"(\[#* *\] [0-9]+ of 3000 records)"));
  EXPECT_EQ(exchange.run({"sh", "-c", slow_export}).errors, "");
}

TEST_F(Stored, TextFromALineIsNoFormulaInCsv) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  Pbx& home = attach("home", SpanType::bri);
  for (const char* subaddress : {"=SUM(1,\"2\")", "@A1", " -1", "\x1B[2J"}) {
    const Connection call = connect(
        office,
        Dial{.called = {"915550200"}, .calling = {.number = "915550142", .subaddress = subaddress}},
        home);
    call.called->request_mcid();
    wait_until([&] { return call.called->mcid_accepted.has_value(); });
    clear(call);
  }
  const std::string csv = isdnx({"show", "mcid", "--csv"}).output;
  EXPECT_THAT(csv, testing::StartsWith("time,calling,called,original_called,redirecting,"));
  EXPECT_THAT(csv, AllOf(HasSubstr(R"csv(,915550142,915550200,,,"'=SUM(1,""2"")",office)csv"),
                         HasSubstr(",'@A1,"), HasSubstr(",' -1,"), Not(HasSubstr("\x1B"))));
  EXPECT_THAT(isdnx({"show", "mcid"}).output, Not(HasSubstr("\x1B")));
  EXPECT_TRUE(json({"show", "mcid"}).at(0).at("redirecting").is_null());
}

TEST_F(Stored, TheOperatorSetsAndClearsForwardings) {
  start(two_pbxs);
  Pbx& office = attach("office", SpanType::e1);
  EXPECT_EQ(isdnx({"forward", "set", "+34 915550200", "CFU", "91 555 01 42"}).output,
            "The cfu of 915550200 goes to 915550142.\n");
  json({"forward", "set", "915550200", "cfb", "+4930123", "--subaddress", "12", "--basic-service",
        "data"});
  EXPECT_EQ(isdnx({"show", "forwards"}).output,
            "NUMBER     KIND  TARGET     SUBADDRESS  BASIC SERVICE\n"
            "915550200  cfb   +4930123   12          data\n"
            "915550200  cfu   915550142  -           all\n");
  office.dial("915550200");
  EXPECT_EQ(offered_at(office)->called.number, "915550142");

  json({"forward", "clear", "915550200", "cfu"});
  json({"forward", "clear", "915550200", "cfb"});
  EXPECT_THAT(isdnx({"forward", "clear", "915550200", "cfb"}).output, HasSubstr("was not set"));
  EXPECT_EQ(isdnx({"show", "forwards"}).output, "No calls are forwarded.\n");
}

TEST_F(Stored, AWholeRangeIsForwardedAndClearedAsTheFileWritesIt) {
  start(two_pbxs +
        "[span.lab]\ntype = 'e1'\n[subscriber.lab]\nspans = 'lab'\n"
        "numbers = '9155503xx'\nservices = 'cfu'\n");
  Pbx& office = attach("office", SpanType::e1);
  json({"forward", "set", "9155503xx", "cfu", "915550142"});
  office.dial("915550377");
  EXPECT_EQ(offered_at(office)->called.number, "915550142");
  expect_refusal({"forward", "clear", "915550377", "cfu"}, 1, "has no such cfu of its own");
  expect_refusal({"forward", "set", "91555037x", "cfu", "1"}, 1, "no subscriber has the number");
  json({"forward", "clear", "9155503xx", "cfu"});
  EXPECT_TRUE(json({"show", "forwards"}).empty());
}

TEST_F(Stored, TheOperatorSetsAndClearsHotlines) {
  start(two_pbxs + "[timers]\nT3LD = 0.05\n");
  Pbx& office = attach("office", SpanType::e1);
  json({"hotline", "set", "915550200", "915550112"});
  EXPECT_EQ(json({"show", "hotlines"}).at(0)["target"], "915550112");
  attach("home", SpanType::bri).dial(Dial{.complete = false});
  EXPECT_EQ(offered_at(office)->called.number, "915550112");
  json({"hotline", "clear", "915550200"});
  EXPECT_TRUE(json({"show", "hotlines"}).empty());
}

TEST_F(Stored, AWrongRegistrationIsRefusedWithItsCause) {
  exchange.configure(two_pbxs);
  expect_refusal({"forward", "set", "915550200", "cfu", "1"}, 1, "isdnxd is not running");
  exchange.start();
  expect_refusal({"forward", "set", "915550200", "cfnr", "1"}, 1, "does not subscribe to cfnr");
  expect_refusal({"forward", "set", "700", "cfu", "1"}, 1, "no subscriber has the number");
  expect_refusal({"forward", "set", "915550200", "cfuu", "1"}, 2, "did you mean \"cfu\"?");
  expect_refusal({"forward", "set", "915550200", "cfu", std::string(21, '1')}, 2, "1 to 20 digits");
  expect_refusal({"hotline", "set", "915550200", "1", "--subaddress", std::string(21, 'a')}, 2,
                 "1 to 20 characters");
  expect_refusal({"hotline", "set", "915550100", "112"}, 1, "does not subscribe");
  EXPECT_TRUE(json({"show", "forwards"}).empty());
}

TEST_F(Stored, SubscribersAreListed) {
  start(two_pbxs);
  EXPECT_EQ(json({"show", "subscribers"}).at(0), nlohmann::json::parse(R"({
    "name": "acme", "profile": "etsi", "spans": ["office"], "numbers": ["915550100", "9155501xx"],
    "routes": [], "services": ["clip"]})"));
}

}  // namespace
}  // namespace isdnx::test
