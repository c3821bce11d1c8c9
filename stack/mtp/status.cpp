#include "stack/mtp/status.hpp"

#include <utility>

namespace isdnx::mtp {
namespace {

constexpr std::string_view bad_line = "check the cable, CRC4 and which end gives the timing";

// In the order of `Fault`.
constexpr std::array<std::pair<std::string_view, std::string_view>, fault_count> fault_words{{
    {"line down", "the span is in alarm, or nothing is attached"},
    {"no alignment", "the far end's link is stopped, or is not in timeslot 16"},
    {"the far end stays out of alignment", "it does not hear this end"},
    {"errors in every proving period", bad_line},
    {"the far end never finished proving", "it sees errors on the line"},
    {"the far end took the link out of service", "it was stopped, or saw errors"},
    {"processor outage at the far end", "its level 3 is down, or its operator blocked the link"},
    {"the far end stayed congested", "it is overloaded"},
    {"no acknowledgement", "the far end has stopped, or does not hear this end"},
    {"too many damaged signal units", bad_line},
    {"abnormal sequence numbers",
     "the far end is faulty, or uses preventive cyclic retransmission"},
    {"changeover ordered by the far end", "it saw the link fail"},
    {"link test failed", "the far end has other point codes or another link code for this link"},
    {"wrong network indicator", "one end is set to national and the other to international"},
    {"wrong point code",
     "point_code, peer_point_code or the adjacent point differs at the far end"},
    {"wrong link code", "the two ends list the spans in different orders"},
}};

}  // namespace

std::string_view name_of(LinkState state) {
  constexpr std::array names{"out of service", "not aligned", "aligned",         "proving",
                             "aligned ready",  "in service",  "processor outage"};
  return names.at(static_cast<std::size_t>(state));
}

std::string_view name_of(RouteState state) {
  constexpr std::array names{"no link", "restarting", "prohibited", "available"};
  return names.at(static_cast<std::size_t>(state));
}

std::string_view name_of(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).first;
}

std::string_view likely_cause(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).second;
}

}  // namespace isdnx::mtp
