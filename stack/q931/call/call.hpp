#pragma once

#include <optional>
#include <span>

#include "stack/core/pooled.hpp"
#include "stack/core/state_table.hpp"
#include "stack/q931/line.hpp"

namespace isdnx::q931 {

class Broadcast;
class Channels;
class Interface;

// Q.932 6.2.1: the auxiliary state of a call.
enum class HoldState : Octet { idle, hold_request, held, retrieve_request };

std::string_view name_of(HoldState state);

// How a call is offered to the user.
struct Offer {
  // Offer it with "no channel" if none is free (Q.953.1, ITE-CD-005 9.1.1.1). It gets its channel
  // when a terminal answers.
  bool may_wait = false;
  std::optional<Duration> alerting_limit = std::nullopt;  // in place of T301
};

// One call on the network side (Q.931 clause 5). The interface owns it.
//
// Each request takes further elements for its message; the call adds only channel identification
// and the cause. A request that does not fit the state sends nothing and returns false, since the
// user may always have got in first.
class Call : public Pooled {
 public:
  // The timers that supervise a state, of which one runs at a time.
  enum class Expiry : Octet { t301, t302, t303, t304, t305, t306, t307, t308, t310 };
  using Event = Trigger<MessageType, Expiry>;
  struct Transition {
    StateSet<State> states;
    Event event;
    void (Call::*on_message)(const Received&) = nullptr;  // null to ignore the message
    void (Call::*on_expiry)() = nullptr;
  };
  static std::span<const Transition> table();

  Call(Interface& interface, const Peer& peer);

  void attach(CallListener& listener) { listener_ = &listener; }
  // Every line that it logs from now on names this call of the exchange.
  void log_as(std::uint64_t call) { logger_ = logger_.with("call", call); }

  State state() const { return state_; }
  HoldState hold_state() const { return hold_; }
  // `all_terminals` while the call is offered on a bus.
  Tei tei() const { return peer_.tei; }
  CallReference reference() const { return peer_.reference; }
  std::optional<Timeslot> channel() const { return channel_; }
  // The user made the call.
  bool outgoing() const { return outgoing_; }

  // For a call from the user (5.1). Whichever comes first names the channel.
  bool setup_acknowledge(const ElementList& extra = {});
  bool proceeding(const ElementList& extra = {});
  bool alerting(const ElementList& extra = {});
  bool connect(const ElementList& extra = {});
  // Needs a progress indicator among the elements, and cannot be the first answer.
  bool progress(const ElementList& elements);

  // Clears the call in the way that its state asks for (5.3): DISCONNECT, RELEASE COMPLETE as the
  // first answer, RELEASE to the terminals on a bus, or nothing if it is suspended. With progress
  // indicator 8 in `extra` the user can listen for T306, after CALL PROCEEDING if need be.
  bool disconnect(const Cause& cause, const ElementList& extra = {});
  // The same, but with RELEASE in place of DISCONNECT. After `disconnect` it cuts the wait short,
  // with the first cause and elements.
  bool release(const Cause& cause, const ElementList& extra = {});

  // While a call is offered on a bus, these go to every terminal that has responded.
  // In N25 INFORMATION carries further digits, only to those that asked, and restarts T304.
  bool information(const ElementList& elements);
  bool notify(const ElementList& elements);
  bool facility(const ElementList& elements);
  // To one terminal: the one that a FACILITY came from.
  bool facility(Tei tei, const ElementList& elements);

  // In N10 (Q.957.1 service 3).
  bool user_information(const ElementList& elements);
  bool congestion_control(CongestionLevel level, const ElementList& extra = {});

  // 5.8.10. The call is cleared if the user does not answer, or is in an incompatible state.
  bool status_enquiry();

  // Hold gives up the channel, which on a basic access stays reserved for the terminal, and
  // retrieve takes one. Each returns the cause if it cannot be done. After a HOLD or RETRIEVE
  // message they send its acknowledgement or rejection. Otherwise they send nothing: answer a
  // keypad request with `information`, which after a retrieve names the channel.
  std::optional<CauseValue> hold(const ElementList& extra = {});
  std::optional<CauseValue> retrieve(const ElementList& extra = {});
  // Rejects the HOLD or RETRIEVE message.
  bool refuse(const Cause& cause, const ElementList& extra = {});

 private:
  friend Broadcast;
  friend Interface;

  // call.cpp
  void handle(const Received& received);
  void handle_expiry();
  static const TimerSpec& spec_of(Expiry timer);
  void enter(State state);
  void enter(State state, Expiry timer);
  void set_peer(const Peer& peer);
  void send(MessageType type, const ElementList& own = {}, const ElementList& extra = {});
  ElementList channel_if_unnamed();
  void take_channel(Timeslot timeslot);
  void give_up_channel();
  void report_channel();
  void finish();
  void settle();

  // origination.cpp
  void accept_setup(const Received& received, Timeslot timeslot);
  bool answer(StateSet<State> from, MessageType type, State next, const ElementList& extra);
  void collect_digits(const Received& received);
  void end_dialling();

  // termination.cpp
  void offer(const ElementList& elements, const Offer& how, std::optional<Timeslot> timeslot);
  void send_setup();
  std::optional<CauseValue> agree_channel(Tei tei, const Message& response);
  std::optional<CauseValue> move_to(Tei tei, const std::optional<ChannelId>& wanted, bool connects);
  void take_response(const Received& received);
  void advance(Tei tei, const Message& response);
  void complete_connection(Tei tei);
  void repeat_setup();
  void give_up_offer();

  // transfer.cpp
  bool transfer(StateSet<State> states, MessageType type, const ElementList& elements);
  void pass_up(const Received& received);

  // clearing.cpp
  void tell_cleared(const Cause& cause, const Message* message = nullptr);
  bool clear_on_request(const Cause& cause, const ElementList& extra, MessageType type);
  void clear(const Cause& cause, MessageType type);
  void fail(const Cause& for_other_party, const Cause& for_user, MessageType type);
  void drop(const Cause& cause);
  void send_clearing(MessageType type);
  void send_release();
  void release_after_waiting();
  void release_after_disconnect(const Received& received);
  void release_after_collision(const Received& received);
  void complete_release(const Received& received);
  void end_at_once(const Received& received);
  void repeat_release();

  // recovery.cpp
  void answer_enquiry(const Received& received);
  void check_status(const Received& received);
  bool compatible_with(State user, bool answers_enquiry) const;
  void repeat_enquiry();
  void handle_link_up(bool reset);
  void handle_link_down(bool for_good);
  void lose_with_link();

  // hold.cpp
  void request_hold(const Received& received);
  void request_retrieve(const Received& received);
  bool is_held() const { return hold_ == HoldState::held || hold_ == HoldState::retrieve_request; }

  // suspension.cpp
  void suspend(const Received& received);
  void resume(const Peer& peer);
  void abandon_suspended();

  Interface& interface_;
  Line& line_;
  Channels& channels_;
  CallListener* listener_ = nullptr;
  Broadcast* broadcast_ = nullptr;  // until a terminal is selected
  Peer peer_;
  Logger logger_;
  const bool outgoing_;
  StateVariable<State> state_{State::null};
  StateVariable<HoldState> hold_{HoldState::idle};

  std::optional<Timeslot> channel_;
  std::optional<Timeslot> reported_channel_;
  bool channel_named_ = false;               // the user has been told of `channel_`
  bool negotiable_ = false;                  // the first response may choose another
  std::optional<ChannelId> wanted_channel_;  // by RETRIEVE

  ElementList kept_;            // to send again: the SETUP's elements, later the clearing message's
  std::optional<Cause> cause_;  // for the network's clearing messages
  bool cleared_ = false;        // the upper layer knows that the call is ending
  std::optional<Duration> alerting_limit_;
  CallIdentity identity_;

  Timer timer_;
  Expiry running_ = Expiry::t301;
  bool repeated_ = false;  // `timer_` runs for the second time
  Timer t309_;
  Timer t322_;
  bool enquiry_repeated_ = false;
  State enquired_in_ = State::null;
  Timer settling_;
};

}  // namespace isdnx::q931
