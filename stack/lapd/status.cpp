#include "stack/lapd/status.hpp"

namespace isdnx::lapd {
namespace {

struct FaultWords {
  std::string_view name;
  std::string_view cause;
};

constexpr std::string_view line_errors = "frames are being lost: check the cable, CRC4 and timing";

// In the order of `Fault`.
constexpr std::array<FaultWords, fault_count> fault_words{{
    {"response to no poll", "the far end answers later than T200"},
    {"UA to no command", "the far end answers later than T200, or two terminals share a TEI"},
    {"DM on an established link", "the far end has restarted"},
    {"link reset by the far end", "the far end has restarted, or does not hear this end"},
    {"no answer to SABME",
     "the far end's D channel is stopped or in another timeslot, or only one pair is connected"},
    {"no answer to DISC", "the far end has been switched off or unplugged"},
    {"no answer to polls", "the far end has stopped, or the line loses frames"},
    {"acknowledgement of a frame never sent",
     "two terminals share a TEI, or the far end is faulty"},
    {"frame rejected by the far end", line_errors},
    {"undefined or overlong frame", "the far end does not speak Q.921, or is faulty"},
    {"SABME refused", "the far end is starting, or its D channel is out of service"},
    {"link released by the far end", "the far end is stopping, or drops the link when idle"},
    {"both ends are set to network",
     "set the far end to user (CPE, TE) mode, or take the loop off the line"},
    {"the far end expects a bus",
     "it uses automatic TEIs: set it to point to point, or this span to bri-ptmp"},
    {"frame with a TEI that is not assigned", "the terminal kept a TEI from before a restart"},
    {"two terminals have one TEI",
     "two terminals are set to the same fixed TEI, or missed a removal"},
    {"no free TEI",
     "terminals keep restarting; the TEIs of those that are gone are being reclaimed"},
    {"layer 1 lost", "the cable is out, or the far end is off"},
    {"the line did not activate", "no terminal is plugged in and powered"},
    {"send queue full", "the far end is busy, or acknowledges too slowly"},
}};

}  // namespace

std::string_view name_of(State state) {
  switch (state) {
    case State::tei_assigned: return "TEI assigned";
    case State::awaiting_establishment: return "awaiting establishment";
    case State::awaiting_release: return "awaiting release";
    case State::established: return "established";
    case State::timer_recovery: break;
  }
  return "timer recovery";
}

std::string_view name_of(Layer1 state) {
  constexpr std::array names{"down", "idle", "up"};
  return names.at(static_cast<std::size_t>(state));
}

std::string_view name_of(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).name;
}

std::string_view likely_cause(Fault fault) {
  return fault_words.at(static_cast<std::size_t>(fault)).cause;
}

}  // namespace isdnx::lapd
