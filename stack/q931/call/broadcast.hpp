#pragma once

#include <array>
#include <optional>
#include <span>

#include "stack/q931/call/call.hpp"

namespace isdnx::q931 {

// Q.931 5.2 on a passive bus: a SETUP sent to all, with a state for each terminal that responds.
// It outlives the offer (N22), and keeps the call reference until T312 has run out and every
// terminal but the selected one is released.
class Broadcast : public Pooled {
 public:
  struct Terminal;
  using Handler = void (Broadcast::*)(Terminal&, const Received&);
  static std::span<const Row<State, MessageType, Handler>> table();

  Broadcast(Interface& interface, Call& call);

  CallReference reference() const { return reference_; }
  bool offering() const { return call_ != nullptr; }

  void handle(Tei tei, const Received& received);
  // `all_terminals` when the line itself has failed.
  void handle_link_down(Tei tei);

  void start_t312();
  void send_to_each(StateSet<State> states, MessageType type, const ElementList& elements);
  // Each ends the offer, and releases the terminals that are left or respond later.
  void select(Tei tei);
  void abandon(const Cause& cause, const ElementList& elements);

  bool has_refusal(bool after_alerting = false) const;
  // Tells the call's listener of the best refusal.
  void report_refusal();

  struct Terminal {
    Terminal(Broadcast& broadcast, Tei tei);

    Peer peer;
    Logger logger;
    StateVariable<State> state{State::call_present};
    std::optional<Cause> cause;  // in its RELEASE
    Timer t308;
    bool repeated = false;
  };

 private:
  struct Refusal {
    Cause cause;
    bool after_alerting = false;
    MessageOctets message;  // empty if the cause is the network's own
  };

  Terminal* find(Tei tei);
  Terminal* admit(Tei tei);
  bool any_terminal(StateSet<State> states) const;
  void review();

  void take_response(Terminal& terminal, const Received& received);
  void pass_up(Terminal& terminal, const Received& received);
  void take_clearing(Terminal& terminal, const Received& received);
  void end_release(Terminal& terminal, const Received& received);
  void answer_enquiry(Terminal& terminal, const Received& received);
  void check_status(Terminal& terminal, const Received& received);

  void drop_out(Terminal& terminal, const Cause& cause, Octets message = {});
  void end_if_all_refused();
  void release(Terminal& terminal, const std::optional<Cause>& cause);
  void repeat_release(Terminal& terminal);

  Interface& interface_;
  Line& line_;
  Call* call_;  // while it is offered
  const CallReference reference_;
  std::array<std::optional<Terminal>, 8> terminals_;  // I.430: all that a bus can have
  std::optional<Refusal> refusal_;
  Cause farewell_;  // for RELEASE, once the offer is over
  ElementList farewell_elements_;
  Timer t312_;
  Timer departure_;
};

}  // namespace isdnx::q931
