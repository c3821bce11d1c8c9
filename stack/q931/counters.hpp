#pragma once

#include <array>

#include "stack/core/counters.hpp"

namespace isdnx::q931 {

enum class Counter : std::uint8_t {
  messages_received,
  messages_sent,
  messages_ignored,
  unknown_references,
  unexpected_messages,
  mandatory_element_errors,
  optional_element_errors,
  elements_left_out,
  calls_from_user,
  calls_to_user,
  calls_without_channel,
  calls_without_reference,
  calls_lost_with_link,
  state_mismatches,
  unanswered_releases,
  restarts_received,
  restarts_sent,
  restarts_failed,
};

inline constexpr std::array<CounterSpec, 18> counter_specs{{
    {"messages_received", "Messages received"},
    {"messages_sent", "Messages sent"},
    {"messages_ignored", "Messages ignored for a wrong header"},
    {"unknown_references", "Messages for a call that does not exist"},
    {"unexpected_messages", "Messages of an unknown type, or wrong in the call's state"},
    {"mandatory_element_errors", "Messages with a mandatory element missing or wrong"},
    {"optional_element_errors", "Messages with an optional element unknown or wrong"},
    {"elements_left_out", "Messages sent without an element that did not fit"},
    {"calls_from_user", "SETUP messages received for a new call"},
    {"calls_to_user", "Calls offered"},
    {"calls_without_channel", "Calls refused for want of a B channel"},
    {"calls_without_reference", "Calls refused for want of a call reference"},
    {"calls_lost_with_link", "Calls lost when the data link failed"},
    {"state_mismatches", "Calls cleared because STATUS reported an incompatible state"},
    {"unanswered_releases", "RELEASE messages unanswered after T308's second expiry"},
    {"restarts_received", "RESTART messages received"},
    {"restarts_sent", "RESTART messages sent"},
    {"restarts_failed", "Restarts given up after T316 or T317"},
}};

using InterfaceCounters = Counters<Counter, counter_specs>;

}  // namespace isdnx::q931
