#pragma once

#include <initializer_list>
#include <memory>
#include <optional>

#include "services/voicemail/prompts.hpp"
#include "services/voicemail/server.hpp"

namespace isdnx::voicemail {

class Session;

// One stage of a call to the service. `Session::go`, `back` and `leave` destroy it, so each must be
// a handler's last act.
class Dialogue : public Pooled {
 public:
  explicit Dialogue(Session& session) : session_{session} {}
  Dialogue(const Dialogue&) = delete;
  Dialogue& operator=(const Dialogue&) = delete;
  virtual ~Dialogue() = default;

  // At first, after an aside, and when the user takes the call off hold.
  virtual void begin() = 0;
  virtual void on_key(char key) = 0;
  // See `Session::listen`.
  virtual void on_quiet() = 0;
  // Only after `Session::record`.
  virtual void on_filed(Take::Outcome /*outcome*/) {}

 protected:
  Session& session() const { return session_; }

 private:
  friend Session;
  Session& session_;
  std::unique_ptr<Dialogue> interrupted_;
};

// The service's end of a call, about one mailbox. It has no channel of its own: it speaks and
// listens on the other party's, and is mute while that party has none.
class Session : public virtual call::Leg, private hal::AudioListener, private Take::Listener {
 public:
  // `owner` must be a subscriber of the call's plan.
  Session(Server& server, call::Call& call, const call::Party& owner);

  std::string_view line() const override { return "voicemail"; }
  hal::BChannel* channel() const override { return nullptr; }
  void speak_to(hal::BChannel& listener, hal::Transfer transfer) override;
  void deliver(const call::MidCall& signal) override;
  void release(const call::Release& release) override;

  void go(std::unique_ptr<Dialogue> next);
  // The present dialogue waits until the other goes `back`.
  void aside(std::unique_ptr<Dialogue> other);
  void back(std::initializer_list<Prompt> first = {});
  // Says it, and hangs up.
  void leave(std::initializer_list<Prompt> farewell);

  // Each follows what is being said.
  void say(std::initializer_list<Prompt> prompts);
  void play(const store::Recording& recording);
  void hush();
  // `on_quiet` follows when all is said and `pause` has passed, unless `hush` comes first.
  void listen(Duration pause = Duration::zero());
  // Some prompts ask for a # after four digits, and some users key one anyway.
  void overlook_pound();

  // Only while `is_heard`. The mailbox, and the rest, are filled in.
  void record(store::Recording recording, Duration limit);
  void stop_recording();

  bool is_heard() const { return channel_ != nullptr; }
  Server& server() const { return server_; }
  call::Call& call() const { return call_; }
  const Digits& number() const { return owner_.number; }
  const settings::Subscriber& subscriber() const { return *owner_.subscriber; }
  const store::Mailbox& mailbox() const { return store().mailboxes().of(number()); }
  store::Store& store() const { return server_.switchboard().store(); }
  const settings::Voicemail& options() const { return call_.plan().settings().voicemail; }

 private:
  void on_digit(char digit) override;
  void on_played(bool complete) override;
  void on_filed(Take::Outcome outcome) override;

  void resume();
  void end_pause();
  void queue(std::string_view file);
  void abandon_take();
  void let_go_of_channel();

  Server& server_;
  call::Call& call_;
  const call::Party owner_;
  hal::BChannel* channel_ = nullptr;
  std::unique_ptr<Dialogue> dialogue_;  // null while leaving
  Take* take_ = nullptr;
  bool speaking_ = false;
  std::optional<Duration> pause_;
  Instant pound_overlooked_until_;
  Timer quiet_;
  Timer gone_;
};

}  // namespace isdnx::voicemail
