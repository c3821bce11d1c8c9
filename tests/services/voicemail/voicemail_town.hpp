#pragma once

#include <fmt/format.h>

#include "services/voicemail/prompts.hpp"
#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {

// Bob has the service, and has activated it. Each prompt is one file that bears its name.
class VoicemailTown : public SpanishTown {
 public:
  VoicemailTown() {
    with({});
    activate(bobs);
  }

  // Bob's lines replace his own. `options` are more of [voicemail].
  void with(Extras extras, std::string_view options = "") {
    extras.bob = extras.bob.empty() ? telefonica("'clip', 'voicemail'") : extras.bob;
    extras.rest += fmt::format("\n[voicemail]\n{}\n", options);
    for (const char* language : {"es", "en"}) {
      extras.rest += fmt::format("[voicemail.prompts.{}]\n", language);
      for (const voicemail::Script& script : voicemail::scripts()) {
        extras.rest += fmt::format("{0} = '/{1}/{0}'\n", script.name, language);
      }
    }
    Town::with(extras);
  }

  void activate(std::string_view number) {
    exchange.store().restore(store::Registration{{Digits{number}, store::Kind::voicemail}});
  }

  const store::Mailbox& mailbox(std::string_view number = bobs) {
    elapse(0s);
    return exchange.store().mailboxes().of(Digits{number});
  }

  // Lets all be played that follows without a pause: "busy invitation beep". A recording is its
  // identifier, as in "#3".
  std::string listens(FakeChannel& channel) {
    std::vector<std::string> heard;
    for (elapse(0s); !channel.playing.empty(); elapse(0s)) {
      for (const std::string& file : channel.playing) {
        heard.push_back(file.ends_with(".wav") ? "#" + id_in(file)
                                               : file.substr(file.rfind('/') + 1));
      }
      channel.hear_nothing();
      channel.listener->on_played(true);
    }
    return fmt::to_string(fmt::join(heard, " "));
  }
  std::string listens(Terminal& terminal) { return listens(terminal.channel()); }

  // Returns once any PIN among them has been hashed.
  void presses(Terminal& terminal, std::string_view keys) {
    for (const char key : keys) {
      terminal.channel().listener->on_digit(key);
    }
    elapse(3 * FakeHasher::hashing_time);
  }

  std::string hears_after(Terminal& terminal, std::string_view keys) {
    presses(terminal, keys);
    return listens(terminal);
  }

  // Alice calls, and the shop's or the bus's first terminal refuses as busy.
  void alice_finds_busy(std::string_view number = bobs, std::string_view elements = "") {
    alice.receives_all();
    alice.dials(number, elements);
    Terminal& callee = number == carols ? carol : bob;
    callee.receives(setup);
    callee.sends(release_complete, "08 02 80 91");
    elapse(number == carols ? 0s : 4s);  // a bus has until T303
    bob2.receives_all();
  }

  void alice_leaves_message(std::string_view number = bobs, std::string_view elements = "") {
    alice_finds_busy(number, elements);
    listens(alice);
    alice.channel().spoken = 5s;
    alice.hangs_up();
  }

  // Returns what follows the PIN.
  std::string bob_logs_in(std::string_view pin = "0000") {
    bob.dials("069");
    return hears_after(bob, pin);
  }

 private:
  // NUMBER-TIME-ID.wav
  static std::string id_in(const std::string& file) {
    const std::size_t time = file.find('-', file.rfind('/'));
    return std::to_string(std::stoul(file.substr(file.find('-', time + 1) + 1)));
  }
};

}  // namespace isdnx::test
