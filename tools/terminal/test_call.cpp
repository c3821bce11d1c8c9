#include "tools/terminal/test_call.hpp"

#include <stdexcept>
#include <utility>

namespace isdnx::terminal {
namespace {

// Tells what a user would see on the phone.
class Narrator {
 public:
  explicit Narrator(Chart* chart) : chart_{chart} {}

  void tell(const Call& call, Event event) {
    if (event == Event::offered) {
      say("a call from " + words(call.remote) + " to " + words(call.called));
    }
    for (; displays_ < call.displays.size(); ++displays_) {
      say("display: " + call.displays[displays_]);
    }
    for (; texts_ < call.user_information.size(); ++texts_) {
      say("user information: " + call.user_information[texts_]);
    }
    for (; charges_ < call.charges.size(); ++charges_) {
      say("charge: " + words(call.charges[charges_]));
    }
  }

 private:
  void say(const std::string& text) {
    if (chart_ != nullptr) {
      chart_->note(text);
    }
  }

  Chart* chart_;
  std::size_t displays_ = 0;
  std::size_t texts_ = 0;
  std::size_t charges_ = 0;
};

}  // namespace

CallPtr make_test_call(Loop& loop, Terminal& terminal, const TestCall& plan, Chart* chart,
                       const std::function<bool()>& interrupted) {
  const auto wait = [&](const std::function<bool()>& done, Duration limit) {
    loop.run_until([&] { return done() || interrupted() || !terminal.is_plugged(); }, limit);
  };
  CallPtr call;
  Narrator narrator{chart};
  std::string digits;
  terminal.response = Response::none;
  terminal.on_event = [&](const CallPtr& subject, Event event) {
    const bool offered = event == Event::offered;
    if (offered && (call || plan.dial)) {
      subject->hang_up(CauseValue::user_busy);
    } else if (offered) {
      call = subject;
    }
    if (subject != call) {
      return;
    }
    narrator.tell(*call, event);
    if (offered) {
      call->alert();
      call->answer();
    } else if (event == Event::more_digits_wanted) {
      call->send_digits(std::exchange(digits, ""));
    } else if (event == Event::connected && !plan.keys.empty()) {
      call->send_keypad(plan.keys);
    }
  };

  wait([&] { return terminal.is_up(); }, plan.patience);
  if (!terminal.is_up()) {
    terminal.on_event = nullptr;
    throw std::runtime_error{terminal.is_plugged()
                                 ? "the data link did not come up"
                                 : "the exchange closed the line: is another terminal on it?"};
  }
  if (auto request = plan.dial) {
    if (plan.overlap) {
      digits = std::exchange(request->called.number, "");
      request->complete = false;
    }
    call = terminal.dial(*request);
    call->called = plan.dial->called;
  }
  const auto ended = [&] { return call->is(CallState::ended); };
  wait([&] { return call && (call->was_connected || ended()); }, plan.patience);
  if (call) {
    if (call->was_connected) {
      wait(ended, plan.talk.value_or(std::chrono::years{1}));
    }
    call->hang_up();
    loop.run_until([&] { return ended() || !terminal.is_plugged(); }, std::chrono::seconds{10});
  }
  terminal.on_event = nullptr;
  return call;
}

}  // namespace isdnx::terminal
