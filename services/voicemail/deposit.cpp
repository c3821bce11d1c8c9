// A caller hears the greeting and leaves a message.

#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

// Whatever the prompts have been replaced with, recording starts within 15 s.
constexpr std::chrono::milliseconds longest_greeting{13'700};
constexpr std::chrono::seconds longest_beep{1};
// For the owner's *, which is the way to empty the mailbox from afar.
constexpr std::chrono::seconds pause_when_full{3};

class Deposit final : public Dialogue {
 public:
  Deposit(Session& session, bool busy)
      : Dialogue{session}, busy_{busy}, limit_{session.server().clock(), [this] { cut_short(); }} {}

 private:
  enum class Stage : Octet { greeting, beep, recording, full };

  void begin() override {
    if (refuse_if_full()) {
      return;
    }
    const store::Recording* const own = session().mailbox().greeting();
    if (busy_ || own == nullptr) {
      session().say({busy_ ? Prompt::busy : Prompt::no_reply});
    }
    if (own != nullptr) {
      session().play(*own);
    } else {
      session().say({Prompt::invitation});
    }
    stage_ = Stage::greeting;
    limit_.start(longest_greeting);
    session().listen();
  }

  void on_quiet() override {
    if (stage_ == Stage::greeting) {
      stage_ = Stage::beep;
      limit_.start(longest_beep);
      session().say({Prompt::beep});
      session().listen();
    } else if (stage_ == Stage::full) {
      session().leave({Prompt::goodbye});
    } else if (!refuse_if_full()) {
      stage_ = Stage::recording;
      limit_.stop();
      session().record({.calling = shown_caller()}, session().options().max_length);
    }
  }

  // 16.2.3.2. A * that comes too late for the greeting still leads to the PIN.
  void on_key(char key) override {
    if (key == '*') {
      session().hush();
      session().go(ask_for_pin(session()));
    } else if (key == '#' && stage_ == Stage::greeting) {
      cut_short();
    } else if (key == '#') {
      session().stop_recording();
    }
  }

  void on_filed(Take::Outcome outcome) override {
    switch (outcome) {
      case Take::Outcome::saved: session().leave({Prompt::saved, Prompt::goodbye}); break;
      case Take::Outcome::nothing_said: session().leave({Prompt::goodbye}); break;
      case Take::Outcome::failed: session().leave({Prompt::full, Prompt::goodbye}); break;
    }
  }

  void cut_short() {
    if (session().is_heard()) {
      session().hush();
      on_quiet();
    }
  }

  bool refuse_if_full() {
    if (!session().server().is_full(session().number(), session().options())) {
      return false;
    }
    session().call().logger().warning("the mailbox of {} is full: it holds {} messages",
                                      session().number().view(), session().options().max_messages);
    stage_ = Stage::full;
    limit_.stop();
    session().say({Prompt::full});
    session().listen(pause_when_full);
    return true;
  }

  // A mailbox shows its owner no more than a call would have.
  Digits shown_caller() const {
    const call::Call& call = session().call();
    const std::optional<Number>& calling = call.setup().calling.number;
    const bool hidden = calling && calling->presentation != Presentation::allowed &&
                        !call.subscribes({&session().subscriber(), nullptr, session().number()},
                                         settings::Service::clip_override);
    return hidden ? Digits{} : call::written(calling);
  }

  const bool busy_;
  Stage stage_ = Stage::greeting;
  Timer limit_;
};

}  // namespace

std::unique_ptr<Dialogue> take_message(Session& session, bool busy) {
  return std::make_unique<Deposit>(session, busy);
}

}  // namespace isdnx::voicemail
