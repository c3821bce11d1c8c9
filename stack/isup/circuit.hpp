#pragma once

#include "stack/core/state_table.hpp"
#include "stack/isup/compatibility.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/repeater.hpp"

namespace isdnx::isup {

class Circuit;

// One call on one circuit. After `on_released` or `on_repeat_attempt` the circuit is not its own.
class CallListener {
 public:
  virtual ~CallListener() = default;
  virtual Node role() const = 0;
  // Any message of the call but IAM and REL, in a state where it is right. An unrecognised one
  // comes only if it is to be passed on.
  virtual void on_message(const Message& message) = 0;
  // The peer's REL, or one that stands for a reset, a failure or an expiry. It has a cause.
  virtual void on_released(const Message& release) = 0;
  // Q.764 2.8.1: an outgoing call lost its circuit before any answer, and should try another.
  virtual void on_repeat_attempt() = 0;
};

class TrunkListener {
 public:
  virtual ~TrunkListener() = default;
  // The IAM is whole, and any continuity check has passed. Attach to the circuit, or release it.
  virtual void on_incoming_call(Circuit& circuit, const Message& iam) = 0;
  // Q.724 7: the peer checks continuity, and must hear what it sends.
  virtual void on_loop(Cic cic, bool looped) = 0;
};

enum class CircuitState : Octet {
  idle,
  awaiting_continuity,   // an IAM is held until COT
  awaiting_information,  // an IAM is held until INF
  incoming_address,      // IAM received
  incoming_complete,     // ACM sent
  outgoing_address,      // IAM sent
  outgoing_complete,     // ACM received
  answered,
  awaiting_recheck,  // the continuity check failed
  rechecking,
  releasing,
  resetting,
  group_resetting,  // also before the peer has ever been reached
};

std::string_view name_of(CircuitState state);

struct Blocks {
  bool maintenance = false;
  bool hardware = false;

  bool any() const { return maintenance || hardware; }
  bool& operator[](BlockingKind kind) {
    return kind == BlockingKind::hardware ? hardware : maintenance;
  }
};

// Q.764's procedures for one circuit: its call, its blocking and its reset.
class Circuit {
 public:
  Circuit(Port& port, TrunkListener& trunk, Cic cic);

  Cic cic() const { return cic_; }
  CircuitState state() const { return state_; }
  Blocks local_blocks() const { return local_; }
  Blocks remote_blocks() const { return remote_; }
  bool outgoing() const { return outgoing_; }
  // What the operator should know, or nothing.
  std::string_view trouble() const;
  // Whether a call may seize it.
  bool available() const;
  // 2.9.1.4: whether this exchange wins a dual seizure.
  bool controlled() const;
  Instant idle_since() const { return idle_since_; }

  // The requests of a call.
  void seize(CallListener& listener, const Message& iam);
  void attach(CallListener& listener) { listener_ = &listener; }
  // Every line that it logs from now on names this call of the exchange.
  void log_as(std::uint64_t call) { logger_ = logger_.with("call", call); }
  // Applies the compatibility procedure to the IAM, once the role of the exchange is known.
  // False if that has ended the call.
  bool admit(Message& iam, Node node);
  // Starts or stops T35.
  void await_digits(bool more);
  // Any message of the call but IAM and REL.
  void send(const Message& message);
  void release(const Message& release);
  void release(const Cause& cause);

  // The operator's requests. Blocking lets a call go on, and a reset ends it.
  void block();
  void unblock();
  void reset();
  void end_call(CauseValue cause);

  void handle_message(const Message& message);

  // This circuit's part in the procedures for a group.
  void handle_reachable();
  void handle_group_reset();
  void handle_remote_block(BlockingKind kind, bool blocked);
  void set_local_block(BlockingKind kind, bool blocked);
  void begin_group_reset();
  void end_group_reset(bool remotely_blocked);

 private:
  using State = CircuitState;
  struct Table;

  void dispatch(Message message);
  void enter(State state);
  void supervise(const TimerSpec& timer);
  void handle_expiry();
  void send(MessageType type) { port_.send(cic_, Message{type}); }
  bool obey(const Verdict& verdict, MessageType type);
  void handle_unexpected(const Message& message);
  void deliver(const Message& message);
  void note_confusion(const Message& message);
  void join_segments(const Message* second);

  // circuit_setup.cpp
  void receive_iam(const Message& message);
  void resolve_dual_seizure(const Message& message);
  void append_digits(const Message& message);
  void receive_continuity(const Message& message);
  void start_recheck(const Message& message);
  void request_information();
  void receive_information(const Message& message);
  void offer_call();
  void answer_information_request(const Message& message);
  void receive_address_complete(const Message& message);
  void receive_answer(const Message& message);
  void receive_suspend(const Message& message);
  void receive_resume(const Message& message);
  void set_loop(bool looped);

  // circuit_release.cpp
  void receive_release(const Message& message);
  void complete_release(const Message& message);
  void release_after_stray_rlc(const Message& message);
  void repeat_release();
  void give_up_release();
  Cause own_cause(CauseValue value) const;
  void abort_call(const Cause& cause);
  void lose_call(State next);
  void withdraw_attempt();

  // circuit_supervision.cpp
  void receive_blocking(const Message& message);
  void receive_blocking_acknowledgement(const Message& message);
  void receive_reset(const Message& message);
  void complete_reset(const Message& message);
  void receive_unequipped(const Message& message);
  void reset_after_t5();
  void repeat_local_block();
  void clear_for_peer();

  Port& port_;
  TrunkListener& trunk_;
  const Cic cic_;
  Logger logger_;
  StateVariable<State> state_{State::group_resetting};
  CallListener* listener_ = nullptr;
  Blocks local_;
  Blocks remote_;
  bool outgoing_ = false;
  bool looped_ = false;
  bool unequipped_ = false;  // at the peer
  Instant idle_since_;

  Message held_;  // the IAM, and later the REL
  Message first_segment_;
  const TimerSpec* supervising_ = nullptr;
  Timer supervision_;  // whichever timer the state of the call needs
  Timer t5_;
  Timer t34_;
  Repeater blocking_;
  Repeater reset_;
};

}  // namespace isdnx::isup
