#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "stack/core/counters.hpp"
#include "stack/core/octets.hpp"
#include "stack/core/time.hpp"

namespace isdnx::mtp {

// Q.703 figures 8 and 9: link state control, with initial alignment spelt out.
enum class LinkState : std::uint8_t {
  out_of_service,
  not_aligned,
  aligned,
  proving,
  aligned_ready,
  in_service,
  processor_outage,
};

// Why a link went out of use, or did not come into use.
enum class Fault : std::uint8_t {
  line_down,
  not_aligned,
  alignment_stalled,
  proving_failed,
  peer_not_ready,
  peer_out_of_service,
  processor_outage,
  peer_congested,
  no_acknowledgement,
  error_rate,
  abnormal_sequence,
  changeover_ordered,
  test_failed,
  wrong_network,
  wrong_point_code,
  wrong_link_code,
};
inline constexpr std::size_t fault_count = static_cast<std::size_t>(Fault::wrong_link_code) + 1;

enum class LinkCounter : std::uint8_t {
  messages_received,
  messages_sent,
  units_damaged,
  retransmissions,
  retransmissions_asked,
  alignments,
  failures,
  messages_discarded,
};

inline constexpr std::array<CounterSpec, 8> link_counter_specs{{
    {"messages_received", "MSUs accepted"},
    {"messages_sent", "MSUs sent for the first time"},
    {"units_damaged", "Signal units with a bad FCS or length"},
    {"retransmissions", "MSUs sent again"},
    {"retransmissions_asked", "Negative acknowledgements sent"},
    {"alignments", "Times that the link came into service"},
    {"failures", "Link failures and failed alignments"},
    {"messages_discarded", "MSUs that were malformed, or for another point or user part"},
}};

enum class Counter : std::uint8_t { messages_dropped, changeovers, changebacks, pauses };

inline constexpr std::array<CounterSpec, 4> counter_specs{{
    {"messages_dropped", "ISUP messages given up: no route, a full queue or a failed link"},
    {"changeovers", "Times that traffic left a failed link"},
    {"changebacks", "Times that traffic returned to a link"},
    {"pauses", "Times that the peer became unreachable"},
}};

struct Failure {
  Fault fault;
  WallTime time;        // of the latest
  std::uint64_t count;  // of this fault on this link
};

struct LinkStatus {
  Octet code;
  LinkState state;
  bool available;  // in service and tested
  Counters<LinkCounter, link_counter_specs> counters;
  std::optional<Failure> last_failure;
};

enum class RouteState : std::uint8_t {
  no_link,
  restarting,  // waiting for the adjacent point's TRA
  prohibited,  // the transfer point cannot reach the peer
  available,
};

// For the operator. It owns all that it holds, so it may go to another thread.
struct Status {
  RouteState route;
  std::vector<LinkStatus> links;
  Counters<Counter, counter_specs> counters;
};

std::string_view name_of(LinkState state);
std::string_view name_of(RouteState state);
std::string_view name_of(Fault fault);
std::string_view likely_cause(Fault fault);

}  // namespace isdnx::mtp
