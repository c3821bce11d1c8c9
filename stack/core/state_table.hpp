#pragma once

#include <cstdint>
#include <initializer_list>
#include <type_traits>

#include "stack/core/log.hpp"

namespace isdnx {

// The states that a row applies in: one, or a list. State values are below 64.
template <class State>
class StateSet {
 public:
  constexpr StateSet(State state) : bits_{bit(state)} {}
  constexpr StateSet(std::initializer_list<State> states) {
    for (const State state : states) {
      bits_ |= bit(state);
    }
  }

  constexpr bool contains(State state) const { return (bits_ & bit(state)) != 0; }

  constexpr StateSet operator|(StateSet other) const {
    other.bits_ |= bits_;
    return other;
  }

 private:
  static constexpr std::uint64_t bit(State state) {
    return std::uint64_t{1} << static_cast<unsigned>(state);
  }

  std::uint64_t bits_ = 0;
};

// What a row waits for: a value of any of the enumerations `Kinds`, such as a message or a timer.
template <class... Kinds>
class Trigger {
 public:
  template <class Kind>
  requires(std::is_same_v<Kind, Kinds> || ...) constexpr Trigger(Kind value)
      : code_{index_of<Kind>() << 16U | static_cast<std::uint16_t>(value)} {}

  constexpr bool operator==(const Trigger&) const = default;

 private:
  template <class Kind>
  static constexpr std::uint32_t index_of() {
    std::uint32_t index = 0;
    static_cast<void>(((std::is_same_v<Kind, Kinds> || (++index, false)) || ...));
    return index;
  }

  std::uint32_t code_;
};

// {State::disconnect_indication, Message::release, &Call::complete_release}
template <class State, class Event, class Handler>
struct Row {
  StateSet<State> states;
  Event event;
  Handler handler;
};

// The first row of `table` for this state and event, or null.
template <class Table, class State, class Event>
constexpr auto find_row(const Table& table, State state, Event event) -> decltype(&table[0]) {
  for (const auto& row : table) {
    if (row.event == event && row.states.contains(state)) {
      return &row;
    }
  }
  return nullptr;
}

// A machine's present state. Every transition is logged here, by `name_of(State)`.
template <class State>
class StateVariable {
 public:
  explicit StateVariable(State initial) : state_{initial} {}

  operator State() const { return state_; }
  State get() const { return state_; }

  void enter(State next, const Logger& logger) {
    if (next != state_ && logger.enabled(Level::debug)) {
      logger.debug("{} -> {}", name_of(state_), name_of(next));
    }
    state_ = next;
  }

 private:
  State state_;
};

}  // namespace isdnx
