// Every row of both state tables, in every state that it applies in.
#include <set>

#include "stack/q931/call/states.hpp"
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
// Named, so that its short names stay here in a unity build.
namespace tables {

using namespace states;
using enum State;

// In `states`, `type` draws `answer`, leads to `next` (none: no change), and the upper layer hears
// `heard`.
struct Outcome {
  Set states;
  Type type;
  std::string answer;
  std::optional<State> next;
  std::string heard;
};

constexpr std::array resting_states{
    call_initiated,        overlap_sending, outgoing_call_proceeding, call_delivered,
    call_present,          call_received,   incoming_call_proceeding, active,
    disconnect_indication, release_request, overlap_receiving};

std::string valid_elements(Type type) {
  switch (type) {
    case Type::setup: return speech;
    case Type::disconnect:
    case Type::release:
    case Type::release_complete: return "08 02 80 91";
    case Type::progress: return "1E 02 81 81";
    case Type::notify: return "27 01 80";
    case Type::facility: return facility_element;
    case Type::user_information: return "7E 02 04 'a'";
    case Type::congestion_control: return "BF 08 02 80 AB";
    case Type::status: return "08 02 80 9E 14 01 00";
    default: return "";
  }
}

std::string status_in(State state, const std::string& cause) {
  return "STATUS " + cause + " 14 01 " + spelt(std::array{static_cast<Octet>(state)});
}

// The outcome that `outcomes` gives, or else that of Q.931 5.8.4 and 5.8.10.
Outcome expected_of(const std::vector<Outcome>& outcomes, State state, Type type,
                    const std::string& prefix) {
  for (const Outcome& outcome : outcomes) {
    if (outcome.type == type && outcome.states.contains(state)) {
      return outcome;
    }
  }
  const std::string cause =
      type == Type::status_enquiry
          ? "08 02 82 9E"
          : (type == Type::segment ? "08 03 82 E1 " : "08 03 82 E5 ") + spelt(encode(type));
  return {state, type, prefix + status_in(state, cause), {}, ""};
}

std::vector<Type> named_types() {
  std::vector<Type> types;
  for (unsigned code = 1; code < 0x80; ++code) {
    if (!name_of(static_cast<Type>(code)).empty()) {
      types.push_back(static_cast<Type>(code));
    }
  }
  return types;
}

TEST(CallTable, EveryMessageInEveryState) {
  const std::string ended = "cleared 17 | no channel | gone";
  const std::vector<Outcome> outcomes{
      {all, Type::setup, "", {}, ""},
      {clearing | active, Type::connect_acknowledge, "", {}, ""},
      {call_present, Type::setup_acknowledge, "", overlap_receiving, "SETUP ACKNOWLEDGE"},
      {{call_present, overlap_receiving},
       Type::call_proceeding,
       "",
       incoming_call_proceeding,
       "CALL PROCEEDING"},
      {{call_present, overlap_receiving, incoming_call_proceeding},
       Type::alerting,
       "",
       call_received,
       "0 alerts | ALERTING"},
      {offered, Type::connect, "CONNECT ACKNOWLEDGE", active, "CONNECT"},
      {responded, Type::progress, "", {}, "PROGRESS"},
      {not_clearing, Type::disconnect, "RELEASE", release_request, "cleared 17"},
      {disconnect_indication, Type::disconnect, "RELEASE", release_request, "tone over"},
      {release_request, Type::disconnect, "", {}, ""},
      {not_clearing, Type::release, "RELEASE COMPLETE", null, ended},
      {disconnect_indication, Type::release, "RELEASE COMPLETE", null, "no channel | gone"},
      {release_request, Type::release, "", null, "no channel | gone"},
      {not_clearing, Type::release_complete, "", null, ended},
      {clearing, Type::release_complete, "", null, "no channel | gone"},
      {active, Type::suspend, "SUSPEND ACKNOWLEDGE", suspended, "suspended"},
      {not_clearing, Type::status, "", null, "cleared 41 | no channel | gone"},
      {clearing, Type::status, "", null, "no channel | gone"},
      {release_request, Type::information, "", {}, ""},
      {release_request, Type::facility, "", {}, ""},
      {in_touch | call_initiated, Type::information, "", {}, "INFORMATION"},
      {all, Type::facility, "", {}, "FACILITY"},
      {under_way, Type::notify, "", {}, "NOTIFY"},
      {active, Type::user_information, "", {}, "USER INFORMATION"},
      {active, Type::congestion_control, "", {}, "CONGESTION CONTROL"},
      {{outgoing_call_proceeding, call_delivered, active}, Type::hold, "", {}, "HOLD"},
      {not_clearing | disconnect_indication, Type::hold, "HOLD REJECT 08 02 82 E5", {}, ""},
      {not_clearing | disconnect_indication, Type::retrieve, "RETRIEVE REJECT 08 02 82 E5", {}, ""},
  };
  for (const State state : resting_states) {
    for (const Type type : named_types()) {
      SCOPED_TRACE(std::string{name_of(type)} + " in " + std::string{name_of(state)});
      const Outcome outcome = expected_of(outcomes, state, type, "");
      Bench bench{Access::basic()};
      const Party& party = bench.reach(state);
      bench.user_sends(type, valid_elements(type));
      EXPECT_EQ(bench.sent(), outcome.answer);
      EXPECT_EQ(bench.heard(), outcome.heard);
      EXPECT_EQ(party.call == nullptr ? null : party.call->state(), outcome.next.value_or(state));
    }
  }
}

TEST(CallTable, EveryTimerInEveryStateThatItRunsIn) {
  struct Timeout {
    State state;
    Call::Expiry expiry;
    const TimerSpec& timer;
    std::string sent;
    std::string heard;
    std::function<void(Bench&)> first = {};
  };
  using enum Call::Expiry;
  const std::vector<Timeout> timeouts{
      {overlap_sending, t302, q931::t302, "DISCONNECT 08 02 82 9C", "T302 | cleared 28"},
      {call_present, t303, q931::t303, "SETUP " + speech + "18 01 81", ""},
      {overlap_receiving, t304, q931::t304, "DISCONNECT 08 05 82 E6 33 30 34", "cleared 28"},
      {incoming_call_proceeding, t310, q931::t310, "DISCONNECT 08 05 82 E6 33 31 30", "cleared 18"},
      {call_received, t301, q931::t301, "DISCONNECT 08 05 82 E6 33 30 31", "cleared 19"},
      {incoming_call_proceeding, t301, q931::t301, "DISCONNECT 08 05 82 E6 33 30 31",
       "PROGRESS | cleared 19",
       [](Bench& bench) { bench.user_sends(Type::progress, "1E 02 81 81"); }},
      {disconnect_indication, t305, q931::t305, "RELEASE 08 02 82 90", "tone over"},
      {release_request, t308, q931::t308, "RELEASE 08 02 82 90", ""},
      {suspended, t307, q931::t307, "", "cleared 102 | no channel | gone"},
      {active, t306, q931::t306, "RELEASE 08 02 82 91", "tone over",
       [](Bench& bench) { bench.call().disconnect(cause_of(17), with_tone()); }},
  };
  std::set<const Call::Transition*> tested;
  for (const Timeout& timeout : timeouts) {
    SCOPED_TRACE(timeout.timer.name);
    Bench bench{Access::basic()};
    bench.environment.durations.set(timeout.timer, 2345ms);
    bench.reach(timeout.state);
    if (timeout.first) {
      timeout.first(bench);
      bench.sent();
    }
    tested.insert(find_row(Call::table(), bench.call().state(), Call::Event{timeout.expiry}));
    bench.elapse(2344ms);
    EXPECT_EQ(bench.sent(), "");
    bench.elapse(1ms);
    EXPECT_EQ(bench.sent(), timeout.sent);
    EXPECT_EQ(bench.heard(), timeout.heard);
  }
  EXPECT_EQ(tested.size(), std::ranges::count_if(Call::table(), [](const auto& row) {
              return row.on_expiry != nullptr;
            }));
}

// Terminal 65 keeps the call alerting, while terminal 64 goes through its states.
void take_terminal_to(Bench& bench, State state) {
  bench.offer();
  bench.terminal_sends(65, Type::alerting);
  for (const Type response : {Type::setup_acknowledge, Type::call_proceeding, Type::alerting}) {
    if (after(response) == state) {
      bench.user_sends(response);
    }
  }
  if (state == release_request) {
    bench.user_sends(Type::disconnect, "08 02 80 90");
  }
  bench.sent();
  bench.heard();
}

TEST(TerminalTable, EveryMessageInEveryState) {
  const std::vector<Outcome> outcomes{
      {call_present, Type::setup_acknowledge, "", overlap_receiving, ""},
      {{call_present, overlap_receiving}, Type::call_proceeding, "", incoming_call_proceeding, ""},
      {{call_present, overlap_receiving, incoming_call_proceeding},
       Type::alerting,
       "",
       call_received,
       "64 alerts"},
      {offered, Type::connect, "64: CONNECT ACKNOWLEDGE | 65: RELEASE 08 02 82 9A", active,
       "64: CONNECT"},
      {responded, Type::progress, "", {}, "64: PROGRESS"},
      {responded, Type::information, "", {}, "64: INFORMATION"},
      {responded, Type::notify, "", {}, "64: NOTIFY"},
      {offered, Type::facility, "", {}, "64: FACILITY"},
      {call_present, Type::disconnect, "64: RELEASE", release_request, ""},
      {responded, Type::disconnect, "64: RELEASE", release_request, "64 left"},
      {call_present, Type::release, "64: RELEASE COMPLETE", {}, ""},
      {responded, Type::release, "64: RELEASE COMPLETE", call_present, "64 left"},
      {responded, Type::release_complete, "", call_present, "64 left"},
      {responded, Type::status, "", call_present, "64 left"},
      {{call_present, release_request}, Type::release_complete, "", call_present, ""},
      {{call_present, release_request}, Type::status, "", call_present, ""},
      {release_request, Type::release, "", call_present, ""},
      {release_request, Type::disconnect, "", {}, ""},
      {release_request, Type::alerting, "", {}, ""},
      {release_request, Type::connect, "", {}, ""},
  };
  for (const State state : {call_present, overlap_receiving, incoming_call_proceeding,
                            call_received, release_request}) {
    for (const Type type : named_types()) {
      SCOPED_TRACE(std::string{name_of(type)} + " in " + std::string{name_of(state)});
      const Outcome outcome = expected_of(outcomes, state, type, "64: ");
      Bench bench{Access::basic_bus()};
      take_terminal_to(bench, state);
      bench.user_sends(type, valid_elements(type));
      EXPECT_EQ(bench.sent(), outcome.answer);
      EXPECT_EQ(bench.heard(), outcome.heard);
      bench.user_sends(Type::status_enquiry);
      EXPECT_EQ(bench.sent(), "64: " + status_in(outcome.next.value_or(state), "08 02 82 9E"));
    }
  }
}

}  // namespace tables
}  // namespace isdnx::q931
