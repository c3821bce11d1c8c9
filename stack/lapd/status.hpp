#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "stack/core/counters.hpp"
#include "stack/core/time.hpp"
#include "stack/lapd/primitives.hpp"

namespace isdnx::lapd {

// Q.921 annex B. States 1 to 3 have no TEI, and at the network such a link does not exist.
enum class State : std::uint8_t {
  tei_assigned = 4,
  awaiting_establishment = 5,
  awaiting_release = 6,
  established = 7,
  timer_recovery = 8,
};

// What can go wrong. The letters are the error codes of Q.921 table II.1.
enum class Fault : std::uint8_t {
  unsolicited_response,    // A, B
  unsolicited_ua,          // C, D
  peer_disconnected_mode,  // E
  peer_reset,              // F
  no_answer_to_sabme,      // G
  no_answer_to_disc,       // H
  no_answer_to_enquiry,    // I
  sequence_error,          // J
  frame_rejected,          // K
  undefined_frame,         // L to O
  refused,
  released_by_peer,
  both_ends_network,
  terminal_expects_bus,
  unassigned_tei,
  duplicate_tei,
  no_free_tei,
  layer1_lost,
  no_activation,
  queue_full,
};
inline constexpr std::size_t fault_count = static_cast<std::size_t>(Fault::queue_full) + 1;

enum class Counter : std::uint8_t {
  frames_received,
  frames_sent,
  frames_invalid,
  frames_ignored,
  retransmissions,
  rejects_received,
  rejects_sent,
  t200_expiries,
  establishments,
  messages_dropped,
  teis_assigned,
  teis_removed,
  faults,
};

inline constexpr std::array<CounterSpec, 13> counter_specs{{
    {"frames_received", "Frames received"},
    {"frames_sent", "Frames sent"},
    {"frames_invalid", "Frames too short, or with a wrong address field"},
    {"frames_ignored", "Frames for a SAPI, TEI or procedure that this access does not serve"},
    {"retransmissions", "I frames sent again"},
    {"rejects_received", "REJ frames received: the far end missed a frame"},
    {"rejects_sent", "REJ frames sent: a frame of the far end was missed"},
    {"t200_expiries", "Frames not acknowledged in time"},
    {"establishments", "Times that a link was established or reset"},
    {"messages_dropped", "Messages given up: the queue was full or the link failed"},
    {"teis_assigned", "TEIs assigned"},
    {"teis_removed", "TEIs removed or reclaimed"},
    {"faults", "Protocol errors and link failures"},
}};

struct Failure {
  Fault fault;
  Tei tei;              // group_tei if it concerns the whole access
  WallTime time;        // of the latest
  std::uint64_t count;  // of this fault on this access
};

struct LinkStatus {
  Tei tei;
  State state;
  bool peer_busy;
  std::size_t queued;  // messages not yet acknowledged
};

// For the operator. It owns all that it holds, so it may go to another thread.
struct Status {
  Layer1 layer1;
  std::vector<LinkStatus> links;
  Counters<Counter, counter_specs> counters;
  std::optional<Failure> last_failure;
};

std::string_view name_of(State state);
std::string_view name_of(Layer1 state);
// "no answer to SABME"
std::string_view name_of(Fault fault);
// "the far end's D channel is not running, or ..."
std::string_view likely_cause(Fault fault);

}  // namespace isdnx::lapd
