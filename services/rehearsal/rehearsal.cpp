#include "services/rehearsal/rehearsal.hpp"

#include "services/call/switchboard.hpp"
#include "services/supplementary/order.hpp"
#include "services/voicemail/incoming_calls.hpp"

namespace isdnx::rehearsal {
namespace {

using call::Call;
using call::Verdict;

struct Notes : call::Attachment {
  Outcome outcome;
  call::CalledLeg* unanswered = nullptr;
};

Notes& notes_of(Call& call) { return call.attachments().get<Notes>(); }

// A subscriber's stop was noted when the call came to it, and is not noted again after a pause.
Stop& present_stop(Call& call) {
  std::vector<Stop>& stops = notes_of(call).outcome.stops;
  const auto count_in = [](const call::Setup& setup) {
    return setup.redirection ? setup.redirection->count : 0;
  };
  if (stops.empty() || stops.back().offered || stops.back().party.number != call.callee().number ||
      count_in(stops.back().setup) != count_in(call.setup())) {
    stops.push_back({call.callee(), call.setup()});
  }
  return stops.back();
}

class SilentLeg : public virtual call::Leg {
 public:
  explicit SilentLeg(std::string name) : line_{std::move(name)} {}

  std::string_view line() const override { return line_; }
  hal::BChannel* channel() const override { return nullptr; }
  void deliver(const call::MidCall& /*signal*/) override {}

 private:
  std::string line_;
};

class StandInCaller final : public SilentLeg, public call::CallingLeg {
 public:
  StandInCaller(const std::string& name, Outcome& outcome) : SilentLeg{name}, outcome_{outcome} {}

  void ask_for_digits() override {}
  void proceed() override {}
  void progress(const call::Progress& /*progress*/) override {}
  void answer(const call::Answer& given) override { outcome_.answer = given; }
  void release(const call::Release& given) override { outcome_.release = given; }

 private:
  Outcome& outcome_;
};

class StandInCallee final : public SilentLeg, public call::CalledLeg {
 public:
  StandInCallee() : SilentLeg{{}} {}

  void send_digits(std::string_view /*digits*/, bool /*complete*/) override {}
  void release(const call::Release& /*given*/) override {}
};

class StandInDestination final : public call::Destination {
 public:
  StandInDestination(const settings::Subscriber* owner, const settings::Trunk* route) {
    subscriber = owner;
    trunk = route;
  }

  Offer offer(Call& call, const call::Setup& setup) override {
    present_stop(call).offered = setup;
    const bool is_voicemail = subscriber == nullptr && trunk == nullptr;
    if (const auto refusal =
            is_voicemail ? voicemail::refusal_at_entrance(call, setup) : std::nullopt) {
      return Cause{*refusal};
    }
    auto leg = std::make_unique<StandInCallee>();
    notes_of(call).unanswered = leg.get();
    return leg;
  }
};

class Unwritten final : public store::Store {
 public:
  explicit Unwritten(const std::vector<store::Registration>& all) {
    for (const store::Registration& registration : all) {
      restore(registration);
    }
  }

  void add(const store::CallRecord& /*record*/) override {}

 private:
  void write(const store::Change& /*change*/) override {}
};

class Unlogged final : public LogSink {
  void write(Level /*level*/, std::string_view /*line*/) override {}
};

Verdict verdict_of(bool handled) { return handled ? Verdict::handled : Verdict::go_on; }

Verdict note_origin(Call& call) {
  const bool handled = supplementary::order.originating.handle(call);
  notes_of(call).outcome.setup = call.setup();
  return verdict_of(handled);
}

Verdict note_arrival(Call& call) {
  present_stop(call);
  return verdict_of(supplementary::order.terminating.handle(call));
}

constexpr call::Step<Call&> noting_origin[] = {note_origin};
constexpr call::Step<Call&> noting_arrival[] = {note_arrival};

void react(Call& call, call::CalledLeg& leg, Reaction reaction) {
  if (reaction == Reaction::is_busy) {
    call.on_release(leg, {{CauseValue::user_busy, Location::user}});
    return;
  }
  call.on_progress(leg, {call::Progress::Kind::alerting});
  if (reaction == Reaction::answers) {
    call.on_answer(leg, {});
  }
}

}  // namespace

Rehearsal::Rehearsal(const settings::Settings& settings,
                     std::vector<store::Registration> registrations)
    : plan_{std::make_shared<call::Plan>(std::make_shared<settings::Settings>(settings))},
      registrations_{std::move(registrations)} {
  const settings::Settings& own = plan_->settings();
  for (const settings::Subscriber& one : own.subscribers) {
    plan_->add(std::make_unique<StandInDestination>(&one, nullptr), one.numbers, one.routes);
  }
  for (const settings::Trunk& one : own.trunks) {
    plan_->add(std::make_unique<StandInDestination>(nullptr, &one), {}, one.routes);
  }
  if (voicemail::has_entrance(own)) {
    plan_->add_short_code(std::make_unique<StandInDestination>(nullptr, nullptr),
                          own.voicemail.number);
  }
}

Outcome Rehearsal::place(call::Party caller, const std::string& line, const call::Setup& setup,
                         Reaction reaction) const {
  TimerQueue clock;
  Unlogged log;
  Environment environment{clock, log, plan_->settings().timers};
  Unwritten store{registrations_};
  call::Points points = supplementary::order;
  points.originating = noting_origin;
  points.terminating = noting_arrival;
  call::Switchboard switchboard{environment, store, points};
  switchboard.use(plan_);

  Call& call = switchboard.new_call();
  Notes& notes = notes_of(call);
  auto leg = std::make_unique<StandInCaller>(line, notes.outcome);
  if (caller.subscriber != nullptr) {
    caller.number = plan_->numbering().served_number(*caller.subscriber, setup.calling.number);
  }
  leg->party = caller;
  call.adopt(std::move(leg));
  call.setup() = setup;
  call.start();

  while (call.state() < call::State::active) {
    if (call::CalledLeg* const called = std::exchange(notes.unanswered, nullptr)) {
      react(call, *called, std::exchange(reaction, Reaction::answers));
    } else if (const auto deadline = clock.next_deadline()) {
      clock.advance_to(*deadline);
    } else {
      break;
    }
  }
  notes.outcome.caller = caller;
  notes.outcome.dialled = call.dialled();
  return notes.outcome;
}

}  // namespace isdnx::rehearsal
