#pragma once

#include "stack/core/state_table.hpp"
#include "stack/q931/codec/code_points.hpp"

// The groups of states that the procedures speak of.
namespace isdnx::q931::states {

using Set = StateSet<State>;

// A call from the user, between the network's first answer and CONNECT.
inline constexpr Set calling{State::overlap_sending, State::outgoing_call_proceeding,
                             State::call_delivered};
// A call to the user, between its first response and CONNECT.
inline constexpr Set responded{State::overlap_receiving, State::incoming_call_proceeding,
                               State::call_received};
inline constexpr Set offered = responded | State::call_present;
// Both sides have spoken on the call reference, and neither has begun to clear.
inline constexpr Set under_way = calling | responded | State::active;
inline constexpr Set not_clearing = under_way | Set{State::call_initiated, State::call_present};
// INFORMATION and FACILITY can pass.
inline constexpr Set in_touch = under_way | State::disconnect_indication;
inline constexpr Set clearing{State::disconnect_indication, State::release_request};
inline constexpr Set all = not_clearing | clearing;

// The states in which each response to SETUP moves the call, or a terminal on a bus, forward.
inline constexpr Set before_proceeding{State::call_present, State::overlap_receiving};
inline constexpr Set before_alerting = before_proceeding | State::incoming_call_proceeding;

// Where SETUP ACKNOWLEDGE, CALL PROCEEDING, ALERTING or CONNECT from the user leads.
constexpr State after(MessageType response) {
  switch (response) {
    case MessageType::setup_acknowledge: return State::overlap_receiving;
    case MessageType::call_proceeding: return State::incoming_call_proceeding;
    case MessageType::alerting: return State::call_received;
    default: return State::connect_request;
  }
}

}  // namespace isdnx::q931::states
