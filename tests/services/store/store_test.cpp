#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <list>
#include <optional>

#include "services/store/sqlite/archive.hpp"
#include "services/store/sqlite/sqlite_store.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/virtual_time.hpp"

namespace isdnx::store {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using settings::BasicService;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

CallRecord record_of(std::uint64_t id, std::string_view calling = "915550100") {
  return {id,
          Digits{calling},
          Digits{"+4930123"},
          WallTime{id * 1000ms},
          true,
          61500ms,
          CauseValue::user_busy,
          3,
          Name{"office"},
          Name{"madrid"}};
}

Registration forwarding(std::string_view target, std::optional<BasicService> service = {}) {
  return {{Digits{"915550200"}, Kind::cfu, service},
          Digits{target},
          NumberType::international,
          Subaddress{0xA0, 0x00, 0xFF}};
}

class Storage : public testing::Test, protected test::VirtualTime {
 protected:
  Storage() { reopen(); }

  void reopen() {
    stored.reset();
    stored.emplace(environment, loop, file);
  }

  void wait_until(const std::function<bool()>& condition) {
    for (const auto end = hal::Clock::now() + 60s; !condition();) {
      ASSERT_LT(hal::Clock::now(), end);
      loop.wait(hal::Clock::now() + 5ms);
      loop.dispatch();
    }
  }

  bool succeeds(const std::function<void(Completion&)>& request) {
    std::optional<bool> outcome;
    Completion done{clock, [&outcome](bool written) { outcome = written; }};
    request(done);
    EXPECT_FALSE(outcome) << "told from within the request";
    wait_until([&] { return outcome.has_value(); });
    return outcome.value_or(false);
  }
  bool put(const Registration& what) {
    return succeeds([&](Completion& done) { stored->put(what, done); });
  }
  bool flush() {
    return succeeds([&](Completion& done) { stored->flush(done); });
  }

  std::string_view target_for(settings::BasicServices of_call) const {
    const Registration* const found = stored->registrations().find("915550200", Kind::cfu, of_call);
    return found == nullptr ? "" : found->target.view();
  }

  std::vector<std::uint64_t> ids_on_disk(const Selection& selection = {}) const {
    std::vector<std::uint64_t> ids;
    Archive archive{file};
    archive.calls(selection, [&ids](const CallRecord& record) { ids.push_back(record.call); });
    EXPECT_EQ(archive.count_calls(selection), ids.size());
    return ids;
  }

  void execute(const std::string& sql) const {
    Connection{file, Connection::Mode::write}.execute(sql);
  }
  // Makes every write fail, as a failing disk would.
  void take_file_away() const { fs::rename(file, file + ".away"); }
  void put_file_back() const { fs::rename(file + ".away", file); }

  std::string bytes() const {
    std::ifstream stream{file, std::ios::binary};
    return {std::istreambuf_iterator<char>{stream}, {}};
  }
  void expect_refused_and_untouched(const std::string& words) {
    const std::string before = bytes();
    EXPECT_THAT([this] { reopen(); }, testing::ThrowsMessage<std::runtime_error>(
                                          AllOf(HasSubstr(file), HasSubstr(words))));
    EXPECT_TRUE(bytes() == before);
  }

  const test::ScratchFolder folder;
  const std::string file = folder.path("isdnx.db");
  hal::EventLoop loop;
  std::optional<SqliteStore> stored;
};

TEST_F(Storage, SendsARecordToDiskWithinHalfASecondWithEveryField) {
  stored->add(record_of(7));
  elapse(500ms);
  wait_until([&] { return stored->health().written == 1; });
  std::vector<CallRecord> records;
  Archive{file}.calls({}, [&records](const CallRecord& record) { records.push_back(record); });
  EXPECT_THAT(records, ElementsAre(record_of(7)));
}

TEST_F(Storage, ASteadyFlowDoesNotPutTheWriteOff) {
  for (unsigned id = 1; id <= 5; ++id) {
    stored->add(record_of(id));
    elapse(100ms);
  }
  wait_until([&] { return stored->health().written > 0; });
  EXPECT_EQ(ids_on_disk().at(0), 1U);
}

TEST_F(Storage, WritesWhatIsLeftWhenItCloses) {
  stored->add(record_of(1));
  stored.reset();
  EXPECT_THAT(ids_on_disk(), ElementsAre(1));
}

TEST_F(Storage, ARegistrationIsOnDiskBeforeItIsAcceptedOrActs) {
  EXPECT_TRUE(succeeds([&](Completion& done) {
    stored->put(forwarding("331"), done);
    EXPECT_EQ(target_for({BasicService::speech}), "");
  }));
  EXPECT_THAT(Archive{file}.registrations(), ElementsAre(forwarding("331")));
  EXPECT_EQ(target_for({BasicService::speech}), "331");
}

TEST_F(Storage, AnMcidRecordIsOnDiskBeforeItIsAccepted) {
  const McidRecord record{WallTime{5s}, Digits{"1"},           Digits{"2"},   Digits{"3"},
                          Digits{"4"},  Subaddress{0xA0, '7'}, Name{"office"}};
  EXPECT_TRUE(succeeds([&](Completion& done) { stored->add(record, done); }));
  EXPECT_THAT(Archive{file}.mcid({}), ElementsAre(record));
}

TEST_F(Storage, TheNarrowestRegistrationActsAlsoAfterARestart) {
  put(forwarding("1"));
  put(forwarding("2", BasicService::audio));
  put(forwarding("3", BasicService::fax_g3));
  reopen();
  EXPECT_EQ(target_for({BasicService::speech}), "1");
  EXPECT_EQ(target_for({BasicService::audio}), "2");
  EXPECT_EQ(target_for({BasicService::audio, BasicService::fax_g3}), "3");

  put(forwarding("4"));
  reopen();
  EXPECT_EQ(target_for({BasicService::audio, BasicService::fax_g3}), "4");
  EXPECT_TRUE(succeeds([&](Completion& done) { stored->erase(forwarding("").key, done); }));
  reopen();
  EXPECT_EQ(target_for({BasicService::speech}), "");
}

TEST_F(Storage, AWriteGoesOnWhenItsOwnerIsGone) {
  {
    Completion done{clock, [](bool /*written*/) { ADD_FAILURE(); }};
    stored->put(forwarding("1"), done);
  }
  flush();
  EXPECT_EQ(target_for({BasicService::speech}), "1");
}

TEST_F(Storage, OneWriteTooManyIsRefusedAtOnce) {
  std::vector<bool> outcomes;
  std::list<Completion> waiting;
  for (std::size_t write = 0; write <= Store::max_pending; ++write) {
    stored->put(forwarding("1"), waiting.emplace_back(clock, [&outcomes](bool written) {
      outcomes.push_back(written);
    }));
  }
  elapse(0s);
  EXPECT_THAT(outcomes, ElementsAre(false));
  wait_until([&] { return outcomes.size() == waiting.size(); });
  EXPECT_EQ(std::count(outcomes.begin(), outcomes.end(), true), 256);
}

TEST_F(Storage, SelectsByTimeNumberAndCount) {
  stored->add(record_of(1, "915550100"));
  stored->add(record_of(2, "915550142"));
  stored->add(record_of(3, "915550200"));
  stored->add(record_of(4, "9155501"));
  flush();
  EXPECT_THAT(ids_on_disk({.since = WallTime{3s}}), ElementsAre(3, 4));
  EXPECT_THAT(ids_on_disk({.number = "9155501xx"}), ElementsAre(1, 2));
  EXPECT_THAT(ids_on_disk({.number = "+4930123", .limit = 3}), ElementsAre(2, 3, 4));
  EXPECT_THAT(ids_on_disk({.number = "9155501xx", .limit = 1}), ElementsAre(2));
}

TEST_F(Storage, WhileWritesFailRegistrationsAreRefusedAndRecordsWait) {
  put(forwarding("1"));
  take_file_away();
  stored->add(record_of(1));
  EXPECT_FALSE(put(forwarding("2")));
  EXPECT_FALSE(flush());
  EXPECT_EQ(target_for({BasicService::speech}), "1");
  EXPECT_EQ(stored->health().waiting, 1U);
  EXPECT_THAT(log.warnings, ElementsAre(HasSubstr("cannot write the database")));

  put_file_back();
  wait_until([&] { return stored->health().fault.empty(); });
  EXPECT_THAT(ids_on_disk(), ElementsAre(1));
  EXPECT_THAT(Archive{file}.registrations(), ElementsAre(forwarding("1")));
}

TEST_F(Storage, AWriteThatFailsHalfWayChangesNothing) {
  put(forwarding("1"));
  execute(
      "CREATE TRIGGER refuse BEFORE INSERT ON registrations BEGIN SELECT RAISE(FAIL, 'no'); END");
  EXPECT_FALSE(put(forwarding("2")));
  stored->add(record_of(1));
  EXPECT_TRUE(flush());
  EXPECT_THAT(Archive{file}.registrations(), ElementsAre(forwarding("1")));
}

TEST_F(Storage, RecordsPastTheBacklogAreCountedAsLost) {
  constexpr std::size_t room = Writer::backlog_size + Writer::queue_size;
  take_file_away();
  for (std::size_t id = 1; id <= room + 10; ++id) {
    stored->add(record_of(id));
    if (id % 10'000 == 0) {
      flush();
    }
  }
  EXPECT_EQ(stored->health().lost, 10U);
  EXPECT_THAT(log.warnings, testing::Contains(HasSubstr("records are being lost")));
  put_file_back();
  EXPECT_TRUE(flush());
  EXPECT_EQ(Archive{file}.count_calls({}), room);
}

TEST_F(Storage, RefusesAFileThatIsNoDatabase) {
  stored.reset();
  folder.write("isdnx.db", std::string(9000, 'x'));
  expect_refused_and_untouched("is damaged");
}

TEST_F(Storage, RefusesADatabaseWithADamagedPage) {
  stored->add(record_of(1));
  stored.reset();
  folder.write("isdnx.db", bytes().replace(4096, 64, 64, '\x55'));
  expect_refused_and_untouched("is damaged");
}

TEST_F(Storage, RefusesADatabaseThatWasCutShort) {
  stored.reset();
  fs::resize_file(file, 6000);
  expect_refused_and_untouched("is damaged");
}

TEST_F(Storage, RefusesADatabaseWithoutOneOfItsTables) {
  stored.reset();
  execute("DROP TABLE mcid");
  expect_refused_and_untouched("no such table: mcid");
}

TEST_F(Storage, RefusesTheDatabaseOfANewerVersion) {
  stored.reset();
  execute("PRAGMA user_version = 99");
  expect_refused_and_untouched("from a newer isdnx");
  EXPECT_THROW(Archive{file}, std::runtime_error);
}

TEST_F(Storage, RefusesTheDatabaseOfAnotherProgram) {
  stored.reset();
  execute("PRAGMA application_id = 7");
  expect_refused_and_untouched("belongs to another program");
}

TEST_F(Storage, ClosesARestoredDatabaseToOthers) {
  stored.reset();
  fs::permissions(file, fs::perms::all);
  reopen();
  EXPECT_EQ(fs::status(file).permissions() & fs::perms::others_all, fs::perms::none);
}

TEST_F(Storage, ReadingCreatesNoDatabase) {
  EXPECT_THAT(Archive{folder.path("none.db")}.registrations(), IsEmpty());
  EXPECT_FALSE(fs::exists(folder.path("none.db")));
}

}  // namespace
}  // namespace isdnx::store
