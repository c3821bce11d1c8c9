#include "services/voicemail/session.hpp"

#include <utility>

namespace isdnx::voicemail {
namespace {

constexpr std::chrono::seconds pound_grace{2};

}  // namespace

Session::Session(Server& server, call::Call& call, const call::Party& owner)
    : server_{server},
      call_{call},
      owner_{owner},
      quiet_{server.clock(), [this] { end_pause(); }},
      gone_{server.clock(), [this] { call_.on_gone(*this); }} {}

void Session::speak_to(hal::BChannel& listener, hal::Transfer /*transfer*/) {
  if (&listener != channel_) {
    let_go_of_channel();
    channel_ = &listener;
    listener.hear_nothing();
    listener.attach(this);
    resume();
  }
}

// A party that gives up its channel says so at once, before another call can be given it.
void Session::deliver(const call::MidCall& /*signal*/) {
  if (const call::Leg* const other = call_.other_than(*this); other->channel() != channel_) {
    let_go_of_channel();
  }
}

void Session::release(const call::Release& /*release*/) {
  abandon_take();
  let_go_of_channel();
  dialogue_.reset();
  gone_.start(Duration::zero());
}

// What the channel hears is left alone: it may be the clearing tone by now.
void Session::let_go_of_channel() {
  stop_recording();
  if (hal::BChannel* const last = std::exchange(channel_, nullptr)) {
    last->attach(nullptr);
  }
  hush();
}

void Session::go(std::unique_ptr<Dialogue> next) {
  abandon_take();
  dialogue_ = std::move(next);
  resume();
}

void Session::aside(std::unique_ptr<Dialogue> other) {
  other->interrupted_ = std::move(dialogue_);
  go(std::move(other));
}

void Session::back(std::initializer_list<Prompt> first) {
  say(first);
  go(std::move(dialogue_->interrupted_));
}

void Session::leave(std::initializer_list<Prompt> farewell) {
  say(farewell);
  go(nullptr);
}

void Session::resume() {
  if (!dialogue_) {
    listen();
  } else if (is_heard()) {
    dialogue_->begin();
  }
}

void Session::say(std::initializer_list<Prompt> prompts) {
  for (const Prompt prompt : prompts) {
    for_each_file(options().prompts, subscriber().spoken_language(), prompt,
                  [this](std::string_view file) { queue(file); });
  }
}

void Session::play(const store::Recording& recording) {
  queue(file_of(call_.plan().settings().exchange.state_dir, recording));
}

void Session::queue(std::string_view file) {
  if (is_heard()) {
    quiet_.stop();
    speaking_ = true;
    channel_->play(file);
  }
}

void Session::hush() {
  quiet_.stop();
  pause_.reset();
  if (std::exchange(speaking_, false) && is_heard()) {
    channel_->hear_nothing();
  }
}

void Session::listen(Duration pause) {
  pause_ = pause;
  if (is_heard() && !speaking_) {
    quiet_.start(pause);
  }
}

// A file that could not be read has been logged, and the dialogue goes on without it.
void Session::on_played(bool /*complete*/) {
  speaking_ = false;
  if (pause_) {
    quiet_.start(*pause_);
  }
}

void Session::end_pause() {
  pause_.reset();
  if (dialogue_) {
    dialogue_->on_quiet();
  } else {
    call_.release({{CauseValue::normal_clearing}});
  }
}

void Session::overlook_pound() { pound_overlooked_until_ = server_.clock().now() + pound_grace; }

void Session::on_digit(char digit) {
  const bool overlooks = server_.clock().now() < std::exchange(pound_overlooked_until_, {});
  if (dialogue_ && !(overlooks && digit == '#')) {
    dialogue_->on_key(digit);
  }
}

void Session::record(store::Recording recording, Duration limit) {
  using std::chrono::milliseconds;
  abandon_take();
  recording.number = number();
  take_ = &server_.begin_take(recording, call_.logger(), *this);
  channel_->record(file_of(call_.plan().settings().exchange.state_dir, take_->recording()),
                   {ceil<milliseconds>(limit), ceil<milliseconds>(options().silence)}, *take_);
}

void Session::stop_recording() {
  if (take_ != nullptr && is_heard()) {
    channel_->stop_recording();
  }
}

// It is filed all the same.
void Session::abandon_take() {
  stop_recording();
  if (Take* const take = std::exchange(take_, nullptr)) {
    take->forget_listener();
  }
}

void Session::on_filed(Take::Outcome outcome) {
  abandon_take();
  dialogue_->on_filed(outcome);
}

}  // namespace isdnx::voicemail
