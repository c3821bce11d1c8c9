// The owner's mailbox: new messages play by themselves, and every key works at any time.

#include <algorithm>
#include <utility>

#include "services/voicemail/dialogues.hpp"

namespace isdnx::voicemail {
namespace {

constexpr std::chrono::seconds pause_between_messages{3};

class Menu final : public Dialogue {
 public:
  explicit Menu(Session& session)
      : Dialogue{session},
        erased_{session.server().clock(), [this](bool stored) { on_erased(stored); }},
        unheeded_{session.server().clock(), [](bool /*stored*/) {}} {
    const auto first_old = unplayed_.insert(unplayed_.end(), no_message);
    for (const store::Recording& recording : session.mailbox().recordings) {
      if (recording.is_message()) {
        unplayed_.insert(recording.is_new() ? first_old : unplayed_.end(), recording.id);
      }
    }
    unplayed_.erase(first_old);
  }

 private:
  enum class Stage : Octet { opening, before_message, message, after_message, menu };
  static constexpr std::uint64_t no_message = 0;

  struct Choice {
    char key;
    void (Menu::*act)();
  };

  void begin() override {
    if (stage_ != Stage::opening) {
      offer_menu();
    } else if (next_is_new()) {
      announce_next(Prompt::new_messages);
    } else {
      session().say({Prompt::no_new_messages});
      offer_menu();
    }
  }

  void on_key(char key) override {
    static constexpr Choice choices[] = {
        {'1', &Menu::open<record_greeting>},
        {'2', &Menu::erase_greeting},
        {'3', &Menu::open<change_pin>},
        {'4', &Menu::open<set_call_time>},
        {'5', &Menu::repeat},
        {'6', &Menu::skip},
        {'7', &Menu::erase_message},
        {'*', &Menu::offer_menu},
        {'#', &Menu::take_leave},
    };
    const Choice* const choice = std::ranges::find(choices, key, &Choice::key);
    if (choice != std::end(choices) && !erased_.pending()) {
      unanswered_ = 0;
      session().hush();
      (this->*choice->act)();
    }
  }

  void on_quiet() override {
    if (stage_ == Stage::message) {
      mark_heard();
      stage_ = Stage::after_message;
      urge_new_pin();
      session().say({Prompt::message_menu});
      session().listen(pause_between_messages);
    } else if (stage_ == Stage::before_message ||
               (stage_ == Stage::after_message && next_is_new())) {
      play_next();
    } else if (stage_ == Stage::after_message) {
      session().say({Prompt::no_new_messages});
      offer_menu();
    } else if (++unanswered_ == most_attempts) {
      take_leave();
    } else {
      offer_menu();
    }
  }

  void offer_menu() {
    stage_ = Stage::menu;
    urge_new_pin();
    if (session().mailbox().messages() > 0) {
      session().say({Prompt::message_menu});
    }
    session().say({Prompt::options_menu});
    session().listen(key_patience);
  }

  // 16.1.1. Once a call, and never in the way of the first message.
  void urge_new_pin() {
    if (session().mailbox().pin.empty() && !std::exchange(urged_, true)) {
      session().say({Prompt::change_initial_pin});
    }
  }

  template <std::unique_ptr<Dialogue> (*Make)(Session&)>
  void open() {
    stage_ = Stage::menu;
    session().aside(Make(session()));
  }

  void take_leave() { session().leave({Prompt::goodbye}); }

  // Null once it is erased, from here or elsewhere.
  const store::Recording* current() const { return session().mailbox().find(current_); }

  const store::Recording* upcoming() {
    unplayed_.remove_if(
        [this](std::uint64_t id) { return session().mailbox().find(id) == nullptr; });
    return unplayed_.empty() ? nullptr : session().mailbox().find(unplayed_.front());
  }

  bool next_is_new() {
    const store::Recording* const next = upcoming();
    return next != nullptr && next->is_new();
  }

  // The message becomes the current one only afterwards, so that a key cannot erase it unheard.
  void announce_next(Prompt prompt) {
    stage_ = Stage::before_message;
    session().say({prompt});
    session().listen();
  }

  void play_next() {
    if (upcoming() == nullptr) {
      session().say({Prompt::no_more_messages});
      offer_menu();
      return;
    }
    current_ = unplayed_.front();
    unplayed_.pop_front();
    play(*current());
  }

  void play(const store::Recording& message) {
    stage_ = Stage::message;
    session().play(message);
    session().listen();
  }

  void repeat() {
    if (const store::Recording* const message = current()) {
      play(*message);
    } else {
      play_next();
    }
  }

  void skip() {
    mark_heard();
    play_next();
  }

  void mark_heard() {
    if (const store::Recording* const message = current();
        message != nullptr && message->is_new()) {
      store::Recording heard = *message;
      heard.state = store::Recording::State::heard;
      session().store().change(store::UpdateRecording{heard}, unheeded_);
    }
  }

  void erase_message() { erase(current(), Prompt::deleted); }
  void erase_greeting() { erase(session().mailbox().greeting(), Prompt::greeting_erased); }

  void erase(const store::Recording* recording, Prompt confirmation) {
    if (recording == nullptr) {
      session().say({Prompt::not_understood});
      offer_menu();
      return;
    }
    confirmation_ = confirmation;
    session().store().change(store::EraseRecording{*recording}, erased_);
  }

  void on_erased(bool stored) {
    if (stored && confirmation_ == Prompt::deleted) {
      announce_next(confirmation_);
    } else {
      session().say({stored ? confirmation_ : Prompt::failed});
      offer_menu();
    }
  }

  Stage stage_ = Stage::opening;
  PooledList<std::uint64_t> unplayed_;  // the new messages, then the old ones
  std::uint64_t current_ = no_message;
  unsigned unanswered_ = 0;
  bool urged_ = false;
  Prompt confirmation_ = Prompt::deleted;
  store::Completion erased_;
  store::Completion unheeded_;
};

}  // namespace

std::unique_ptr<Dialogue> open_mailbox(Session& session) { return std::make_unique<Menu>(session); }

}  // namespace isdnx::voicemail
