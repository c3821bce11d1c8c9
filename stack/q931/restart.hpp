#pragma once

#include "stack/q931/channels.hpp"

namespace isdnx::q931 {

class Interface;

// Q.931 5.5: the global call reference. Each direction has its own state, so that both sides can
// restart at once.
class Restart {
 public:
  explicit Restart(Interface& interface);

  // Takes effect once the present event is handled, and after any restart under way.
  void request(ChannelSet channels, std::string_view reason);
  // The channels that the user restarted are idle.
  void complete();

  void handle(Tei tei, const Received& received);
  void handle_link_up();

 private:
  void begin();
  void restart_idle_channels();
  void send_and_wait();
  void send_restart(ChannelSet channels);
  void repeat_or_give_up();
  void take_out_of_service(ChannelSet channels, std::string_view reason);
  void return_to_service(ChannelSet channels);
  void take_restart(const Peer& peer, const Received& received);
  ChannelSet used_by_others(Tei tei) const;
  void fail_to_complete();
  State state_for(CallReference reference) const;

  Interface& interface_;
  Line& line_;
  Channels& channels_;

  // Towards the user.
  ChannelSet waiting_;
  ChannelSet unacknowledged_;
  bool repeated_ = false;
  bool link_was_up_ = false;
  Timer beginning_;
  Timer settling_;
  Timer t316_;

  // From the user.
  Peer requester_;
  ChannelSet clearing_;
  ElementList acknowledgement_;
  Timer t317_;
};

}  // namespace isdnx::q931
