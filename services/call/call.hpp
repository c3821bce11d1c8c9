#pragma once

#include <boost/intrusive/list.hpp>
#include <memory>

#include "services/call/plan.hpp"
#include "stack/core/environment.hpp"
#include "stack/core/state_table.hpp"

namespace isdnx::call {

class Switchboard;

enum class State : Octet {
  dialling,
  serving,  // a request to the exchange itself, such as a keypad code: no call, and no record
  offered,
  alerting,
  active,
  ended,
};

std::string_view name_of(State state);

// What becomes of an alerting leg when the call is diverted from it (Q.732.2 table 2-2).
enum class Retention : Octet {
  release,
  keep_alerting,  // until the new destination alerts or answers; if that fails, as if never
                  // diverted
};

// Joins a calling and a called leg of any protocols, and runs the services at its points. It stays
// until the last of its legs is gone, so a leg can always reach it.
class Call : public Pooled, public boost::intrusive::list_base_hook<> {
 public:
  ~Call();

  // From the calling leg.
  void adopt(std::unique_ptr<CallingLeg> leg);
  void start();
  // `#` ends the number, as does `complete`.
  void on_digits(std::string_view digits, bool complete);

  // From a called leg. One that is no longer in the call is ignored, here and below.
  void on_progress(CalledLeg& from, Progress progress);
  void on_answer(CalledLeg& from, Answer answer);

  // From either leg.
  void on_mid_call(Leg& from, MidCall signal);
  void on_channel_changed();
  void on_release(Leg& from, Release release);
  // The leg has finished clearing. It is destroyed once the present event has been handled.
  void on_gone(Leg& leg);

  // For services.
  void release(Release release);
  void become_service_request();
  // Goes through `terminating` again and offers the call: after a step there has paused it, or
  // after a step at `busy` has changed the setup.
  void present();
  // Sends the call on to `setup`'s called number, or to `destination` if one is given. The old
  // destination's leg, if released, gets `farewell`.
  void divert(const Setup& setup, Retention retention, const Cause& farewell,
              Destination* destination = nullptr);
  // Gives up the present destination, past `busy` and `refused`: the call returns to a leg that it
  // has retained, or else ends.
  void give_up(Release release);
  // Tells the caller, without passing `progressing`.
  void report(const Progress& progress);

  std::uint64_t id() const { return id_; }
  State state() const { return state_; }
  // False once it has become a service request.
  bool is_call() const { return is_call_; }
  Setup& setup() { return setup_; }
  const Setup& setup() const { return setup_; }
  settings::BasicServices basic_services() const;
  // The bearer for a destination of that law, which says so if the speech is converted.
  Bearer bearer_for(hal::Law law) const;
  // The number that the caller asked for, whatever diversions have followed.
  const Number& dialled() const { return dialled_; }

  // Null once the leg is out of the call. In the `released` steps both are still there.
  CallingLeg* calling_leg() const { return calling_; }
  CalledLeg* called_leg() const { return called_; }
  Leg* other_than(const Leg& leg) const;
  // The span or trunk that the call came in on.
  std::string_view from_line() const { return from_line_; }
  // Whether that is the called leg, and it has not answered.
  bool is_offered_on(const Leg& leg) const { return &leg == called_ && state_ < State::active; }
  // A diverted-from leg is still alerting.
  bool retains_leg() const { return retained_ != nullptr; }

  Party& caller() { return caller_; }
  const Party& caller() const { return caller_; }
  // The present destination; empty until the call is routed.
  const Party& callee() const { return callee_; }
  // Only once the call is routed.
  Destination& destination() const { return *destination_; }
  // Whether the party is a subscriber who has the service for this call.
  bool subscribes(const Party& party, settings::Service service) const;

  std::optional<Instant> answered_at() const { return answered_at_; }
  // From the answer until now, or until the end.
  Duration length() const;
  std::uint32_t units() const;

  Switchboard& switchboard() const { return switchboard_; }
  Environment& environment() const;
  const Plan& plan() const { return *plan_; }
  const Logger& logger() const { return logger_; }
  Attachments& attachments() { return attachments_; }

 private:
  friend Switchboard;

  // An alerting leg that the call was diverted from, and all that is needed to go back to it.
  struct Retained : Pooled {
    CalledLeg* leg;
    Setup setup;
    Party party;
    Destination* destination;
    bool in_band;
    Cause farewell;
  };

  Call(Switchboard& switchboard, std::uint64_t id);

  // routing.cpp
  void analyse();
  void route(const Analysis& analysis);
  void aim_at(Destination& destination);
  void offer();
  void pass_digits(std::string_view digits, bool complete);
  void proceed();
  void fail(CauseValue cause);
  void attempt_failed(Release release, bool busy);
  void release_retained();
  void return_to_retained();

  // call.cpp
  void announce(const Leg* leg) const;
  void switch_voice();
  void end(Release release, const Leg* from);
  void add_record(const Cause& cause);
  void reap();

  Switchboard& switchboard_;
  std::shared_ptr<const Plan> plan_;
  std::uint64_t id_;
  Logger logger_;
  StateVariable<State> state_{State::dialling};

  Setup setup_;
  Number dialled_;
  Party caller_;
  Party callee_;
  Destination* destination_ = nullptr;

  boost::intrusive::list<Leg> legs_;  // owns them, those that are only clearing too
  CallingLeg* calling_ = nullptr;
  CalledLeg* called_ = nullptr;
  std::unique_ptr<Retained> retained_;

  bool is_call_ = true;
  bool asked_for_digits_ = false;
  bool proceeded_ = false;
  bool in_band_ = false;  // the called side has something for the caller to hear
  bool ringing_ = false;  // the caller has been told of alerting

  WallTime started_;
  std::optional<Instant> answered_at_;
  std::optional<Instant> ended_at_;
  Text<32> from_line_;
  Text<32> to_line_;

  Timer interdigit_;
  Timer no_reply_;
  Timer reaper_;
  Attachments attachments_;
};

}  // namespace isdnx::call
