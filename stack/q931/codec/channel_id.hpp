#pragma once

#include <bitset>
#include <optional>
#include <string>

#include "stack/core/octets.hpp"

namespace isdnx::q931 {

// A B channel: 1 or 2 on a basic access, else its timeslot.
using Timeslot = unsigned;
using ChannelSet = std::bitset<32>;

inline ChannelSet only(Timeslot timeslot) { return ChannelSet{}.set(timeslot); }

// "1-15, 17".
std::string to_string(ChannelSet channels);

// Q.931 4.5.13, for B channels.
struct ChannelId {
  enum class Selection : Octet { no_channel, indicated, any };

  bool primary = false;  // the coding: a basic access can name only one channel
  bool exclusive = true;
  Selection selection = Selection::indicated;
  ChannelSet channels;
  bool beyond_range = false;  // it also names a number that no interface has
  Octet map_size = 0;         // octets of slot map: 3 on T1, 4 on E1, 0 for a list of numbers

  bool operator==(const ChannelId&) const = default;
};

}  // namespace isdnx::q931
