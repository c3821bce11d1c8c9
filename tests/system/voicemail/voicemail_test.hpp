#pragma once

#include <fmt/format.h>

#include <filesystem>
#include <map>

#include "services/voicemail/prompts.hpp"
#include "tests/hal/support/audio.hpp"
#include "tests/system/support/system_test.hpp"

namespace isdnx::test {

// A mailbox on a BRI whose phone never answers, and callers on an E1. Each prompt is a short burst
// of noise of its own, so that it can be told from the others bit for bit.
class VoicemailTest : public SystemTest {
 protected:
  // An answered call, and its B channel.
  struct Phone {
    CallPtr call;
    terminal::BChannel& line;
  };

  static Bytes sound_of(voicemail::Prompt prompt) {
    return random_octets(800, 1000 + static_cast<unsigned>(prompt));
  }

  static std::string town() {
    return "[timers]\nno_reply = 0.2\n"
           "[span.office]\ntype = 'e1'\n[span.home]\ntype = 'bri'\n"
           "[subscriber.office]\nspans = ['office']\nnumbers = ['915550100']\n"
           "[subscriber.home]\nspans = ['home']\nnumbers = ['915550200']\nservices = "
           "['voicemail']\n";
  }

  // `options` are of [voicemail], and may go on with other tables.
  std::string settings_with(std::string_view options) {
    std::string text = town() + fmt::format("[voicemail]\n{}\n[voicemail.prompts.en]\n", options);
    for (const voicemail::Script& script : voicemail::scripts()) {
      const std::string file = fmt::format("{}.wav", script.name);
      write_wav(exchange.folder() / file, Law::alaw, sound_of(script.prompt));
      text += fmt::format("{} = '{}'\n", script.name, file);
    }
    return text;
  }

  void set_up(std::string_view options = "silence = 120") {
    start(settings_with(options));
    attach_both();
    const CallPtr request = home->dial(Dial{.keypad = "*10#"});
    ASSERT_EQ(cause_of(request), CauseValue::normal_clearing);
  }

  void restart_after(int signal) {
    exchange.stop(signal);
    office->unplug();
    home->unplug();
    lines_.clear();
    exchange.start();
    attach_both();
  }

  // The B channel is connected before the call, so that the first prompt is heard whole.
  Phone dials(Pbx& pbx, const std::string& number, int timeslot = 1) {
    terminal::BChannel*& line = lines_[{&pbx, timeslot}];
    line = line != nullptr ? line : &b_channel(pbx, timeslot);
    line->forget_heard();
    Phone phone{pbx.dial(Dial{.called = {number}, .channel = timeslot, .exclusive = true}), *line};
    wait_for(phone.call, CallState::active);
    return phone;
  }

  void hears(const Phone& phone, Octets sound) {
    wait_until([&] { return contains(phone.line.heard(), sound); }, "a sound");
  }
  void hears(const Phone& phone, voicemail::Prompt prompt) {
    wait_until([&] { return contains(phone.line.heard(), sound_of(prompt)); },
               voicemail::scripts()[static_cast<std::size_t>(prompt)].name);
  }

  void says(const Phone& phone, Octets sound) {
    phone.line.play(sound);
    wait_until([&] { return !phone.line.is_playing(); }, "the end of speaking");
  }
  void presses(const Phone& phone, std::string_view keys) { says(phone, dtmf(Law::alaw, keys)); }

  void hangs_up(const Phone& phone) {
    phone.call->hang_up();
    wait_for(phone.call, CallState::ended);
  }

  std::vector<std::filesystem::path> files() const {
    return {std::filesystem::directory_iterator{exchange.state_dir() / "voicemail"}, {}};
  }

  // Returns once the mailbox is recording.
  Phone reaches_mailbox(Pbx& pbx, int timeslot = 1) {
    const std::size_t before = files().size();
    Phone phone = dials(pbx, owner, timeslot);
    wait_until([&] { return files().size() > before; }, "the recording to start");
    return phone;
  }

  nlohmann::json messages(std::size_t count) {
    nlohmann::json listed;
    wait_until(
        [&] {
          return (listed = json({"show", "voicemail"})).size() == count;
        },
        "the messages");
    return listed;
  }

  void leave_message(Octets sound) {
    const std::size_t before = json({"show", "voicemail"}).size();
    const Phone caller = reaches_mailbox(*office);
    says(caller, sound);
    hangs_up(caller);
    messages(before + 1);
  }

  Phone logs_in(std::string_view pin = "0000") {
    Phone phone = dials(*home, "069");
    presses(phone, pin);
    return phone;
  }

  static Bytes sound_in(const nlohmann::json& row) {
    return read_wav(row.at("file").get<std::string>(), Law::alaw);
  }

  const std::string owner = "915550200";
  const Bytes voice = random_octets(8000);
  Pbx* office = nullptr;
  Pbx* home = nullptr;

 private:
  void attach_both() {
    office = &attach("office", SpanType::e1);
    home = &attach("home", SpanType::bri);
    wait_until(
        [&] { return span("office").at("state") == "up" && span("home").at("state") == "up"; });
  }

  std::map<std::pair<const Pbx*, int>, terminal::BChannel*> lines_;
};

}  // namespace isdnx::test
