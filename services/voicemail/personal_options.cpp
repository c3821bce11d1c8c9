// What an owner can set from the menu. * goes back to it, and so does silence.

#include <utility>

#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

class OwnGreeting final : public Dialogue {
 public:
  using Dialogue::Dialogue;

 private:
  void begin() override {
    recording_ = false;
    session().say({Prompt::record_greeting, Prompt::beep});
    session().listen();
  }

  void on_quiet() override {
    recording_ = true;
    session().record({.is_greeting = true}, longest_own_greeting);
  }

  void on_key(char key) override {
    if (recording_ && key == '#') {
      session().stop_recording();
    } else if (!recording_ && key == '*') {
      session().hush();
      session().back();
    }
  }

  void on_filed(Take::Outcome outcome) override {
    session().overlook_pound();  // the limit may have come just before it
    session().back({outcome == Take::Outcome::saved ? Prompt::saved : Prompt::failed});
  }

  bool recording_ = false;
};

// Four digits that end in a write to the mailbox.
class Setting : public Dialogue {
 protected:
  using Entry = Text<4>;

  Setting(Session& host, Prompt confirmation)
      : Dialogue{host}, stored_{host.server().clock(), [this, confirmation](bool stored) {
                                  session().back({stored ? confirmation : Prompt::failed});
                                }} {}

  virtual Prompt question() const = 0;
  // Shorter if # has ended it.
  virtual void take(const Entry& entry) = 0;

  void ask() {
    waiting_ = false;
    entry_.clear();
    session().say({question()});
    session().listen(key_patience);
  }

  void refuse(Prompt why) {
    session().say({why});
    ask();
  }

  void save(store::MailboxOptions options) {
    options.number = session().number();
    session().store().change(options, stored_);
  }

 private:
  void begin() override {
    if (!waiting_) {
      ask();
    }
  }

  void on_quiet() override { session().back(); }

  void on_key(char key) override {
    if (waiting_) {
      return;
    }
    session().hush();
    if (key == '*') {
      session().back();
      return;
    }
    if (is_digit(key)) {
      entry_.push_back(key);
    }
    if (key != '#' && entry_.size() < Entry::capacity) {
      session().listen(key_patience);
      return;
    }
    session().overlook_pound();
    waiting_ = true;
    take(std::exchange(entry_, {}));
  }

  Entry entry_;
  bool waiting_ = false;  // for the hash, or the disk
  store::Completion stored_;
};

class NewPin final : public Setting {
 public:
  explicit NewPin(Session& session)
      : Setting{session, Prompt::pin_changed}, hashing_{[this](const store::PinHash& hash) {
          on_hashed(hash);
        }} {}

 private:
  Prompt question() const override { return first_.empty() ? Prompt::new_pin : Prompt::repeat_pin; }

  void take(const Entry& entry) override {
    if (entry.size() < Pin::capacity) {
      refuse(Prompt::not_understood);
    } else if (first_.empty()) {
      first_ = entry;
      ask();
    } else if (std::exchange(first_, {}) != entry) {
      refuse(Prompt::pins_differ);
    } else if (entry.view() == initial_pin) {
      save({.pin = store::PinHash{}});
    } else {
      session().server().hasher().ask({.pin = entry}, hashing_);
    }
  }

  void on_hashed(const store::PinHash& hash) {
    if (hash.empty()) {
      session().back({Prompt::failed});
    } else {
      save({.pin = hash});
    }
  }

  Pin first_;
  Hasher::Request hashing_;
};

// 16.2.3.3: HHMM, or # alone for no call.
class NewCallTime final : public Setting {
 public:
  explicit NewCallTime(Session& session) : Setting{session, Prompt::done} {}

 private:
  Prompt question() const override { return Prompt::enter_time; }

  void take(const Entry& entry) override {
    const auto pair_at = [&entry](std::size_t first) {
      return (entry[first] - '0') * 10 + (entry[first + 1] - '0');
    };
    if (entry.empty()) {
      save({.call_time = std::make_optional(store::CallTime{})});
    } else if (entry.size() < Entry::capacity || pair_at(0) > 23 || pair_at(2) > 59) {
      refuse(Prompt::not_understood);
    } else {
      save({.call_time = store::CallTime{pair_at(0) * 60 + pair_at(2)}});
    }
  }
};

}  // namespace

std::unique_ptr<Dialogue> record_greeting(Session& session) {
  return std::make_unique<OwnGreeting>(session);
}

std::unique_ptr<Dialogue> change_pin(Session& session) { return std::make_unique<NewPin>(session); }

std::unique_ptr<Dialogue> set_call_time(Session& session) {
  return std::make_unique<NewCallTime>(session);
}

}  // namespace isdnx::voicemail
