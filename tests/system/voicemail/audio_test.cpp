// Messages as real audio, and keys as real DTMF.

#include <list>

#include "tests/system/voicemail/voicemail_test.hpp"
#include "tools/sandbox/cable.hpp"

namespace isdnx::test {
namespace {

using voicemail::Prompt;
using VoicemailAudio = VoicemailTest;

TEST_F(VoicemailAudio, AMessageComesBackBitForBitLocallyAndRemotely) {
  set_up();
  leave_message(voice);
  const nlohmann::json message = messages(1).at(0);
  EXPECT_EQ(message.at("number"), owner);
  EXPECT_EQ(message.at("calling"), "915550100");
  EXPECT_EQ(message.at("seconds"), 1.0);
  EXPECT_EQ(sound_in(message), voice);

  const Phone local = logs_in();
  hears(local, voice);
  hears(local, Prompt::change_initial_pin);
  hangs_up(local);
  EXPECT_EQ(messages(1).at(0).at("new"), false);
  EXPECT_EQ(home->received("FACILITY").size(), 3U);  // one waiting, again with the call, and none

  const Phone remote = dials(*office, owner);
  presses(remote, "*0000");
  hears(remote, Prompt::no_new_messages);
  presses(remote, "6");
  hears(remote, voice);
  presses(remote, "7");
  hears(remote, Prompt::deleted);
  presses(remote, "#");
  EXPECT_EQ(cause_of(remote.call), CauseValue::normal_clearing);
  messages(0);
  wait_until([&] { return files().empty(); }, "the file to go");
  wait_until_idle();
}

TEST_F(VoicemailAudio, ACallerOnATrunkLeavesAMessageAndFetchesIt) {
  const auto trunk = [](int own, int peer) {
    return fmt::format(
        "[span.ss7]\ntype = 'e1'\n[trunk.other]\nspans = ['ss7']\nroutes = ['9{1}']\n"
        "point_code = {0}\npeer_point_code = {1}\n",
        own, peer);
  };
  set_up("silence = 120\n" + trunk(1, 3));
  sandbox::Sandbox& far =
      start_another(trunk(3, 1) +
                    "[span.pbx]\ntype = 't1'\n"
                    "[subscriber.pbx]\nspans = ['pbx']\nnumbers = ['935550700']\n");
  std::list<sandbox::Cable> wires;
  for (int timeslot = 1; timeslot <= 31; ++timeslot) {
    const auto end_at = [timeslot](const sandbox::Sandbox& at) {
      return timeslot == 16 ? terminal::connect_d_channel(at.run_dir(), "ss7")
                            : terminal::connect_b_channel(at.run_dir(), "ss7", timeslot);
    };
    wires.emplace_back(loop, end_at(exchange), end_at(far));
  }
  Pbx& pbx = attach("pbx", SpanType::t1, &far);
  const auto is_idle = [](const nlohmann::json& circuit) { return circuit.at("state") == "idle"; };
  wait_until(
      [&] {
        return std::ranges::all_of(json({"show", "circuits"}, &far), is_idle);
      },
      "the trunk");

  const Phone caller = reaches_mailbox(pbx);
  says(caller, sine(Law::mulaw, 700, 1000));
  says(caller, dtmf(Law::mulaw, "#"));
  cause_of(caller.call);
  EXPECT_EQ(messages(1).at(0).at("calling"), "935550700");

  const Phone remote = dials(pbx, owner, 2);
  says(remote, dtmf(Law::mulaw, "*0000"));
  wait_until([&] { return purity(Law::mulaw, remote.line.heard(), 700) > 0.95; }, "the message");
  hangs_up(remote);
}

TEST_F(VoicemailAudio, ThirtyCallersRecordAtOnceWithoutAGap) {
  set_up();
  home->unplug();
  wait_until([&] { return span("home").at("state") == "down"; });
  std::vector<Phone> callers;
  std::vector<Bytes> spoken;
  for (int timeslot = 1; timeslot <= 31; timeslot += timeslot == 15 ? 2 : 1) {
    callers.push_back(reaches_mailbox(*office, timeslot));
    spoken.push_back(random_octets(3 * 8000, timeslot));
  }
  for (std::size_t index = 0; index < callers.size(); ++index) {
    callers[index].line.play(spoken[index]);
  }
  for (const Phone& caller : callers) {
    wait_until([&] { return !caller.line.is_playing(); });
    caller.call->hang_up();
  }
  const nlohmann::json listed = messages(30);
  for (std::size_t index = 0; index < spoken.size(); ++index) {
    EXPECT_TRUE(sound_in(listed.at(index)) == spoken[index]) << "caller " << index;
  }
  wait_until_idle();
}

TEST_F(VoicemailAudio, AMessageEndsAtPoundAtTheLimitOrInSilence) {
  set_up("silence = 120\nmax_length = 2");
  Phone by_key = reaches_mailbox(*office);
  says(by_key, voice);
  presses(by_key, "#");
  hears(by_key, Prompt::saved);
  EXPECT_EQ(cause_of(by_key.call), CauseValue::normal_clearing);

  const Phone endless = reaches_mailbox(*office, 2);
  says(endless, random_octets(3 * 8000));
  hears(endless, Prompt::saved);
  EXPECT_EQ(messages(2).at(1).at("seconds"), 2.0);

  exchange.configure(settings_with("silence = 1"));
  json({"reload"});
  const Phone mute = dials(*office, owner, 3);
  hears(mute, Prompt::goodbye);
  EXPECT_EQ(cause_of(mute.call), CauseValue::normal_clearing);
  EXPECT_EQ(files().size(), 2U);
}

TEST_F(VoicemailAudio, TheOwnGreetingIsWhatCallersHear) {
  set_up();
  const Phone phone = logs_in("00001");
  wait_until([&] { return !files().empty(); }, "the recording to start");
  says(phone, voice);
  presses(phone, "#");
  hears(phone, Prompt::saved);
  hangs_up(phone);
  messages(0);

  hears(dials(*office, owner), voice);
  json({"voicemail", "delete", owner, "greeting"});
  hears(dials(*office, owner, 2), Prompt::no_reply);
}

TEST_F(VoicemailAudio, DebiansPromptsAreAllThereAndPlayInBothLanguages) {
  for (const auto& [language, folder] :
       {std::pair{"en", "en_US_f_Allison"}, {"es", "es_MX_f_Allison"}}) {
    exchange.configure(town() + fmt::format("language = '{}'\n", language));
    EXPECT_THAT(isdnx({"check"}).errors, testing::Not(testing::HasSubstr("prompt")));
    if (exchange.daemon() == nullptr) {
      exchange.start();
      home = &attach("home", SpanType::bri);
    }
    json({"reload"});
    const Phone phone = dials(*home, "069");
    const Bytes word =
        read_wav(fmt::format("/usr/share/asterisk/sounds/{}/vm-password.wav", folder), Law::alaw);
    ASSERT_GT(word.size(), 4000U);
    hears(phone, word);
    hangs_up(phone);
  }
}

}  // namespace
}  // namespace isdnx::test
