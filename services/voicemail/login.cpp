// ITE-CD-005 16.2.3: the PIN, before anything of a mailbox is heard.

#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

class Login final : public Dialogue {
 public:
  explicit Login(Session& session)
      : Dialogue{session}, check_{[this](const store::PinHash& hash) { judge(!hash.empty()); }} {}

 private:
  Lockout& lockout() const { return session().server().lockout(); }

  void begin() override {
    if (lockout().is_locked(session().number())) {
      session().leave({Prompt::locked});
    } else if (!check_.pending()) {
      session().say({Prompt::enter_pin});
      session().listen(key_patience);
      check_if_whole();
    }
  }

  // Any other key starts the PIN afresh. The next attempt can be keyed while one is checked.
  void on_key(char key) override {
    session().hush();
    if (is_digit(key)) {
      keyed_.push_back(key);
    } else {
      keyed_.clear();
    }
    if (!check_.pending()) {
      session().listen(key_patience);
      check_if_whole();
    }
  }

  void on_quiet() override {
    keyed_.clear();
    try_again();
  }

  void check_if_whole() {
    if (keyed_.size() < Pin::capacity) {
      return;
    }
    const Pin pin{keyed_.view()};
    keyed_ = Keyed{keyed_.view().substr(Pin::capacity)};
    session().hush();
    session().overlook_pound();
    if (const store::PinHash& hash = session().mailbox().pin; !hash.empty()) {
      session().server().hasher().ask({pin, hash}, check_);
    } else {
      judge(pin.view() == initial_pin);
    }
  }

  void judge(bool right) {
    // Other calls may have been guessing meanwhile.
    if (lockout().is_locked(session().number())) {
      session().leave({Prompt::locked});
    } else if (right) {
      lockout().forget(session().number());
      session().go(open_mailbox(session()));
    } else {
      session().call().logger().info("a wrong PIN for the mailbox of {}",
                                     session().number().view());
      lockout().count_failure(session().number(), session().options(), session().call().logger());
      session().say({Prompt::wrong_pin});
      try_again();
    }
  }

  void try_again() {
    if (++attempts_ == most_attempts) {
      session().leave({Prompt::goodbye});
    } else {
      begin();
    }
  }

  using Keyed = Text<most_attempts * Pin::capacity>;
  Keyed keyed_;
  unsigned attempts_ = 0;
  Hasher::Request check_;
};

}  // namespace

std::unique_ptr<Dialogue> ask_for_pin(Session& session) { return std::make_unique<Login>(session); }

}  // namespace isdnx::voicemail
