#pragma once

#include <boost/container/static_vector.hpp>
#include <memory>
#include <vector>

#include "stack/q931/call/call.hpp"
#include "stack/q931/channels.hpp"
#include "stack/q931/registration.hpp"
#include "stack/q931/restart.hpp"

namespace isdnx::q931 {

// The network side of Q.931 on one span: its calls, call references and B channels.
// It starts with layer 1 down.
class Interface {
 public:
  // The call, or else why there is none: 27 the line is down, 34 no channel, 42 no call reference.
  struct Offered {
    Call* call = nullptr;
    CauseValue refusal{};
  };

  Interface(Environment& environment, const Logger& logger, const Access& access, DataLink& link,
            InterfaceListener& listener);
  ~Interface();

  void set_options(const Options& options) { line_.options = options; }

  // From layer 2.
  void handle_message(Tei tei, Octets octets);
  // DL-ESTABLISH, indication or confirm. On a link that was up it is a reset (5.8.8).
  void handle_established(Tei tei);
  // DL-RELEASE, indication or confirm (5.8.9).
  void handle_released(Tei tei);
  void handle_tei_removed(Tei tei);
  // Whether the line can carry frames. A basic access that is only deactivated can: it counts as
  // up.
  void handle_layer1(bool up);
  // Before destroying an interface that has calls: releases them with cause 41, and gives each
  // listener its last notices at once. Not from within a listener.
  void handle_shutdown();

  // Sends SETUP (5.2). `elements` are all but channel identification, the bearer first of all.
  Offered offer(CallListener& listener, const ElementList& elements, const Offer& how = {});
  // Why `offer` would refuse, for hunting over several spans.
  std::optional<CauseValue> refusal(const Offer& how = {}) const;

  // FACILITY on the dummy call reference, to one terminal or to `all_terminals`.
  void facility(Tei tei, const ElementList& elements);

  // For the operator. Channels that the access does not have are ignored.
  // Clears their calls and restarts them; on a bus, releases their calls.
  void restart(ChannelSet channels);
  void block(ChannelSet channels) { channels_.block(channels, true); }
  // Also tries again to restart those that are out of service.
  void unblock(ChannelSet channels);
  // See `InterfaceListener::on_restart`.
  void complete_restart() { restart_.complete(); }

  const Access& access() const { return line_.access; }
  const Channels& channels() const { return channels_; }
  std::size_t free_channels() const { return channels_.available().count(); }
  std::size_t busy_channels() const { return channels_.in(ChannelState::busy).count(); }
  const InterfaceCounters& counters() const { return line_.counters; }
  // Calls, registrations, and broadcasts that only wait for T312 or a terminal's release.
  std::size_t references_in_use() const;

  // Oldest first. `visit` may make requests.
  template <class Visitor>
  void for_each_call(Visitor visit) const {
    // By index, and not beyond the present calls, since a listener may offer another.
    // NOLINTNEXTLINE(modernize-loop-convert)
    for (std::size_t index = 0, count = calls_.size(); index < count; ++index) {
      if (calls_[index]->state() != State::null) {
        visit(*calls_[index]);
      }
    }
  }

 private:
  friend Broadcast;
  friend Call;
  friend Registration;
  friend Restart;

  // A suspended call that the other party cleared (5.6.5).
  struct ClearedIdentity {
    CallIdentity identity;
    Instant until;
  };

  // interface.cpp
  std::optional<std::uint16_t> free_reference() const;
  Broadcast* find_broadcast(CallReference reference) const;
  Tei called_tei() const { return line_.access.bus ? all_terminals : 0; }
  bool has_room() const;
  bool has_held_call(Tei tei) const;
  template <class Predicate>
  Call* find_call(Predicate predicate) const {
    for (const auto& call : calls_) {
      if (call->state() != State::null && predicate(*call)) {
        return call.get();
      }
    }
    return nullptr;
  }
  Call* find_call(CallReference reference, std::optional<Tei> tei) const;
  Call& add_call(const Peer& peer);
  void note_reference(const Call& call);
  void drop_calls(ChannelSet channels, Tei tei);
  void release_calls(ChannelSet channels);
  void end_registrations(Tei tei);
  void destroy(const Call& call);
  void destroy(const Broadcast& broadcast);
  void destroy(const Registration& registration);

  // dispatch.cpp
  void dispatch(Tei tei, const Received& received);
  bool pass_to_owner(const Peer& peer, const Received& received);
  bool opens_registration(MessageType type) const;
  bool refuses_to_open(const Peer& peer, const Received& received, MessageType answer);
  void open_call(const Peer& peer, const Received& received);
  void open_registration(const Peer& peer, const Received& received);

  // link_events.cpp
  void lose_link(Tei tei, bool for_good);
  void recover_links();

  // call/suspension.cpp
  Call* find_suspended(const CallIdentity& identity) const;
  void remember_cleared(const CallIdentity& identity, Instant until);
  bool forget_cleared(const CallIdentity& identity);
  void resume_call(const Peer& peer, const Received& received);

  Line line_;
  InterfaceListener& listener_;
  Channels channels_;
  Restart restart_;
  std::vector<std::unique_ptr<Call>> calls_;
  std::vector<std::uint16_t>
      reference_values_;  // of `calls_`, so that a search need not visit each
  std::vector<std::unique_ptr<Broadcast>> broadcasts_;
  std::vector<std::unique_ptr<Registration>> registrations_;
  boost::container::static_vector<ClearedIdentity, 8> cleared_identities_;
  std::bitset<256> established_;  // by TEI
  std::uint16_t last_reference_ = 0;
  bool link_failed_ = false;  // point to point: it was released, and has not come back
  Timer recovery_;
};

}  // namespace isdnx::q931
