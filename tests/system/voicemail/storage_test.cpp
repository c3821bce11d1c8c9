// What is kept, through crashes and failing disks, and the operator's commands.

#include <fstream>

#include "tests/system/voicemail/voicemail_test.hpp"

namespace isdnx::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using voicemail::Prompt;

class VoicemailStorage : public VoicemailTest {
 protected:
  void expect_report(const std::vector<std::string>& arguments, int status,
                     std::string_view words) {
    const sandbox::Outcome outcome = isdnx(arguments);
    EXPECT_EQ(outcome.status, status) << outcome.errors;
    EXPECT_THAT(outcome.errors, HasSubstr(words));
  }
};

TEST_F(VoicemailStorage, AKillKeepsAFinishedMessageAndWhatReachedTheDiskOfAnother) {
  set_up();
  leave_message(voice);
  const Bytes cut_off = random_octets(8000, 2);
  says(reaches_mailbox(*office), cut_off);
  wait_until([&] {
    return std::ranges::any_of(
        files(), [&](const auto& file) { return read_wav(file, Law::alaw) == cut_off; });
  });
  reaches_mailbox(*office, 2);  // and of a third, nothing
  messages(1);

  restart_after(SIGKILL);
  const nlohmann::json listed = messages(2);
  EXPECT_EQ(sound_in(listed.at(0)), voice);
  EXPECT_EQ(sound_in(listed.at(1)), cut_off);
  EXPECT_EQ(listed.at(1).at("seconds"), 1.0);
  EXPECT_EQ(files().size(), 2U);
}

TEST_F(VoicemailStorage, AStopFilesTheMessageThatItCutsOff) {
  set_up();
  says(reaches_mailbox(*office), voice);
  EXPECT_EQ(exchange.stop(), 0);
  EXPECT_EQ(sound_in(messages(1).at(0)), voice);
}

TEST_F(VoicemailStorage, AReloadThatRemovesTheCallersSpanFilesTheMessage) {
  set_up();
  says(reaches_mailbox(*office), voice);
  std::string changed = settings_with("");
  exchange.configure(changed.replace(changed.find("'e1'"), 4, "'t1'"));
  json({"reload"});
  EXPECT_EQ(sound_in(messages(1).at(0)), voice);
}

TEST_F(VoicemailStorage, ThePinIsHashedAndOutlastsARestartAsDoTheTimeAndTheLock) {
  set_up("silence = 120\nlock_after = 3");
  const Phone phone = logs_in(
      "0000"
      "3"
      "8529"
      "8529");
  hears(phone, Prompt::pin_changed);
  presses(phone,
          "4"
          "0730");
  hears(phone, Prompt::done);
  hangs_up(phone);

  restart_after(SIGTERM);
  const Phone again = logs_in(
      "0000"
      "8529");
  hears(again, Prompt::wrong_pin);
  hears(again, Prompt::no_new_messages);
  hangs_up(again);
  EXPECT_EQ(cause_of(logs_in("1111"
                             "2222"
                             "3333")
                         .call),
            CauseValue::normal_clearing);

  restart_after(SIGTERM);
  const Phone refused = dials(*home, "069");
  hears(refused, Prompt::locked);
  cause_of(refused.call);
  const nlohmann::json mailbox = json({"show", "mailboxes"}).at(0);
  EXPECT_EQ(mailbox.at("active"), true);
  EXPECT_EQ(mailbox.at("pin"), "changed");
  EXPECT_EQ(mailbox.at("call_time"), "07:30");
  EXPECT_FALSE(mailbox.at("locked_until").is_null());
  const std::string stored = sandbox::read_file(exchange.state_dir() / "isdnx.db");
  EXPECT_THAT(stored, HasSubstr("$argon2id$"));
  EXPECT_THAT(stored + exchange.log(), Not(testing::ContainsRegex("\\b8529\\b")));

  json({"voicemail", "reset-pin", "+34 915 550 200"});
  hears(logs_in(), Prompt::change_initial_pin);
}

TEST_F(VoicemailStorage, AFileThatCannotBeWrittenIsToldAndHarmsNoOtherCall) {
  set_up();
  const std::filesystem::path folder = exchange.state_dir() / "voicemail";
  std::filesystem::remove(folder);
  std::ofstream{folder} << "in the way";
  const Phone caller = dials(*office, owner);
  hears(caller, Prompt::full);
  cause_of(caller.call);
  wait_until(
      [&] { return exchange.log().find("mailbox of 915550200 has failed") != std::string::npos; });
  messages(0);
  clear(connect(*home, "915550100", *office));
}

TEST_F(VoicemailStorage, TheOperatorExportsAndDeletesMessages) {
  set_up();
  const Bytes second = random_octets(4000, 2);
  leave_message(voice);
  leave_message(second);
  const std::string folder = exchange.folder() / "exported";
  EXPECT_EQ(json({"voicemail", "export", owner, folder}).size(), 2U);
  EXPECT_EQ(sound_in(json({"voicemail", "export", owner, folder, "--id", "2"}).at(0)), second);
  EXPECT_TRUE(json({"show", "voicemail", "9155501xx"}).empty());

  expect_report({"voicemail", "delete", owner, "1", "9"}, 1, "has no message 9");
  expect_report({"voicemail", "delete", "9155502xx", "all"}, 2, "one mailbox");
  expect_report({"voicemail", "export", owner, folder, "--id", "9"}, 1, "no such message");
  expect_report({"voicemail", "export", owner, exchange.configuration()}, 1, "cannot copy");
  expect_report({"voicemail", "reset-pin", "915550100"}, 1, "915550100 has no mailbox");
  json({"voicemail", "delete", owner, "1"});
  EXPECT_EQ(sound_in(messages(1).at(0)), second);
  json({"voicemail", "delete", owner, "all"});
  EXPECT_TRUE(files().empty());
}

TEST_F(VoicemailStorage, CheckReportsPromptsThatAreMissingOrUnfit) {
  write_wav(exchange.folder() / "fast.wav", Law::alaw, voice, 44100);
  exchange.configure(town() + "[voicemail.prompts.en]\nbusy = 'gone.wav'\nbeep = 'fast.wav'\n");
  expect_report({"check"}, 0, "voicemail.prompts.en.busy: the prompt cannot be played");
  expect_report({"check"}, 0, "44100 Hz");
  exchange.configure(town() + "[voicemail.prompts.en]\nfolder = '.'\n");
  expect_report({"check"}, 0, "vm-intro.wav: No such file");
  exchange.configure(town() + "[voicemail.prompts.en]\nfolder = 'nowhere'\n");
  expect_report({"check"}, 0, "install asterisk-core-sounds-en-wav");
  exchange.configure(town() + "[voicemail.prompts.en]\nbussy = 'fast.wav'\n");
  expect_report({"check"}, 2, "\"busy\"");
  exchange.configure("[exchange]\nnational_prefix = '0'\n" + town());
  expect_report({"check"}, 0, "starts with 069 reaches voicemail");
}

}  // namespace
}  // namespace isdnx::test
