#pragma once

#include <boost/container/static_vector.hpp>

#include "stack/q931/codec/channel_id.hpp"
#include "stack/q931/codec/code_points.hpp"

namespace isdnx::q931 {

// What kind of line an interface serves.
struct Access {
  bool primary = false;
  bool bus = false;
  ChannelSet channels;

  static Access e1() { return {.primary = true, .bus = false, .channels = 0xFFFEFFFEU}; }
  static Access t1() { return {.primary = true, .bus = false, .channels = 0x00FFFFFEU}; }
  static Access basic() { return {.primary = false, .bus = false, .channels = 0x6U}; }
  static Access basic_bus() { return {.primary = false, .bus = true, .channels = 0x6U}; }
};

// What the operator may change while calls are up.
struct Options {
  using MessageTypes = boost::container::static_vector<MessageType, 4>;

  // Choose the highest free channel, not the lowest. Collisions are rarest when the PBX starts
  // from the other end.
  bool hunt_downwards = false;
  // Do not let the user choose another channel for an offered call. On a bus it never may.
  bool exclusive_offers = false;
  // Point to point: send RESTART soon after the data link first comes up, for a PBX that holds
  // calls from before the exchange started. No channel waits for the acknowledgement.
  bool restart_at_start = false;

  // REGISTRO NACIONAL and its acknowledgement; see `take_message_type`. REGISTER always counts.
  MessageTypes register_types;
  MessageType register_acknowledge{0x6C};
};

}  // namespace isdnx::q931
