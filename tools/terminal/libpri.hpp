#pragma once

#include <sys/time.h>

// libpri.h does not say that it is C.
extern "C" {
#include <libpri.h>
}

#include "tools/terminal/values.hpp"

// Between libpri's structures and ours.
namespace isdnx::terminal {

pri_party_id to_libpri(const Party& party);
int to_libpri(DiversionReason reason);

Party party_of(const pri_party_id& id);
std::string subaddress_of(const pri_party_subaddress& subaddress);
Diversion diversion_of(const pri_party_redirecting& redirecting);
Charge charge_of(const pri_aoc_s_element& rate);
Charge charge_of(const pri_subcmd_aoc_d& advice);
Charge charge_of(const pri_subcmd_aoc_e& advice);

// libpri's word for any channel.
inline constexpr int any_channel = 0xFF;

// The timeslot in the channel of an event. 0: none, any or all.
inline int timeslot_of(int channel) {
  const int timeslot = channel & 0xFF;
  return timeslot == any_channel ? 0 : timeslot;
}

}  // namespace isdnx::terminal
