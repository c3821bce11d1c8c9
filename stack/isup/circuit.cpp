#include "stack/isup/circuit.hpp"

#include <utility>

#include "stack/isup/timers.hpp"
#include "stack/isup/values.hpp"

namespace isdnx::isup {

struct Circuit::Table {
  using enum CircuitState;
  using enum MessageType;
  using States = StateSet<State>;

  static constexpr States held{awaiting_continuity, awaiting_information};
  static constexpr States checked{awaiting_continuity, awaiting_recheck, rechecking};
  static constexpr States incoming{incoming_address, incoming_complete};
  static constexpr States outgoing{outgoing_address, outgoing_complete};
  static constexpr States in_call = incoming | outgoing | answered;
  static constexpr States seized = held | checked | in_call;
  static constexpr States any = seized | States{idle, releasing, resetting, group_resetting};

  static constexpr Row<State, MessageType, void (Circuit::*)(const Message&)> rows[] = {
      // 2.1: setting up an incoming call.
      {{idle, awaiting_recheck}, iam, &Circuit::receive_iam},
      {held, sam, &Circuit::append_digits},
      {incoming, sam, &Circuit::deliver},
      {checked, cot, &Circuit::receive_continuity},
      {{idle, awaiting_recheck}, ccr, &Circuit::start_recheck},
      {awaiting_information, inf, &Circuit::receive_information},
      // 2.1: and an outgoing one. An ANM without an ACM is taken for a CON.
      {outgoing_address, iam, &Circuit::resolve_dual_seizure},
      {outgoing, inr, &Circuit::answer_information_request},
      {outgoing_address, acm, &Circuit::receive_address_complete},
      {outgoing_address, con, &Circuit::receive_answer},
      {outgoing, anm, &Circuit::receive_answer},
      // 2.4, and the supplementary services.
      {answered, sus, &Circuit::receive_suspend},
      {answered, res, &Circuit::receive_resume},
      {in_call, cpg, &Circuit::deliver},
      {in_call, usr, &Circuit::deliver},
      {in_call, fac, &Circuit::deliver},
      {answered, far, &Circuit::deliver},
      {answered, faa, &Circuit::deliver},
      {answered, frj, &Circuit::deliver},
      {outgoing | answered, idr, &Circuit::deliver},
      {incoming | answered, irs, &Circuit::deliver},
      // 2.3 and 2.9.5.1: release.
      {any, rel, &Circuit::receive_release},
      {releasing, rlc, &Circuit::complete_release},
      {seized, rlc, &Circuit::release_after_stray_rlc},
      // 2.8.2 and 2.9.3: blocking and reset.
      {any, blo, &Circuit::receive_blocking},
      {any, ubl, &Circuit::receive_blocking},
      {any, bla, &Circuit::receive_blocking_acknowledgement},
      {any, uba, &Circuit::receive_blocking_acknowledgement},
      {any, rsc, &Circuit::receive_reset},
      {resetting, rlc, &Circuit::complete_reset},
      {any, ucic, &Circuit::receive_unequipped},
      {any, cfn, &Circuit::note_confusion},
  };
};

std::string_view name_of(CircuitState state) {
  using enum CircuitState;
  switch (state) {
    case idle: return "idle";
    case awaiting_continuity: return "awaiting continuity";
    case awaiting_information: return "awaiting information";
    case incoming_address: return "incoming";
    case outgoing_address: return "outgoing";
    case incoming_complete:
    case outgoing_complete: return "awaiting answer";
    case answered: return "answered";
    case awaiting_recheck: return "awaiting recheck";
    case rechecking: return "rechecking";
    case releasing: return "releasing";
    case resetting: return "resetting";
    case group_resetting: break;
  }
  return "awaiting group reset";
}

Circuit::Circuit(Port& port, TrunkListener& trunk, Cic cic)
    : port_{port},
      trunk_{trunk},
      cic_{cic},
      logger_{port.logger.with("cic", cic)},
      supervision_{port.environment.clock, [this] { handle_expiry(); }},
      t5_{port.environment.clock, [this] { give_up_release(); }},
      t34_{port.environment.clock, [this] { join_segments(nullptr); }},
      blocking_{port, cic, [this] { send(blocking_.procedure().type); }},
      reset_{port, cic, [this] { send(MessageType::rsc); }} {}

bool Circuit::available() const {
  return state_ == State::idle && !local_.any() && !remote_.any() && !unequipped_;
}

bool Circuit::controlled() const {
  const mtp::Relation& relation = port_.options.relation;
  return (relation.own > relation.peer) == (cic_ % 2 == 0);
}

std::string_view Circuit::trouble() const {
  if (unequipped_) {
    return "the peer does not have this circuit";
  }
  if (reset_.alerted()) {
    return "the peer does not acknowledge the reset";
  }
  if (blocking_.alerted()) {
    return "the peer does not acknowledge the blocking or unblocking";
  }
  return state_ == State::awaiting_recheck ? "the continuity check failed" : "";
}

void Circuit::enter(State state) {
  supervision_.stop();
  t5_.stop();
  if (state != State::resetting) {
    reset_.stop();
  }
  if (state == State::idle) {
    idle_since_ = port_.environment.clock.now();
  }
  if (!Table::in_call.contains(state)) {
    t34_.stop();
  }
  set_loop(false);
  state_.enter(state, logger_);
  if (state == State::idle) {
    logger_ = port_.logger.with("cic", cic_);
  }
}

void Circuit::supervise(const TimerSpec& timer) {
  supervising_ = &timer;
  supervision_.start(port_.environment.durations[timer]);
}

void Circuit::handle_expiry() {
  port_.counters.count(Count::timeouts);
  logger_.debug("{} expired", supervising_->name);
  switch (state_) {
    case State::releasing: return repeat_release();
    case State::awaiting_recheck:
    case State::rechecking: return reset();
    case State::awaiting_continuity: return abort_call(own_cause(CauseValue::temporary_failure));
    case State::incoming_address: return abort_call(own_cause(CauseValue::invalid_number_format));
    case State::outgoing_complete: return abort_call(own_cause(CauseValue::no_answer));
    default: return abort_call(own_cause(CauseValue::timer_expiry));
  }
}

void Circuit::handle_message(const Message& message) {
  if (message.type != MessageType::ucic) {
    unequipped_ = false;
  }
  // 2.1.12: any message but those about blocking ends the wait for a second segment.
  const bool about_blocking = message.type >= MessageType::blo && message.type <= MessageType::uba;
  if (t34_.running() && !about_blocking) {
    join_segments(message.type == MessageType::sgm ? &message : nullptr);
  }
  if (is_segmented(message)) {
    first_segment_ = message;
    t34_.start(port_.environment.durations[t34]);
  } else if (message.type != MessageType::sgm) {
    dispatch(message);
  }
}

void Circuit::join_segments(const Message* second) {
  t34_.stop();
  mark_segmented(first_segment_, false);
  if (second != nullptr) {
    for (const Parameter parameter : second->parameters) {
      if (parameter.code != Code::message_compatibility) {
        first_segment_.parameters.add(parameter);
      }
    }
  }
  dispatch(first_segment_);
}

void Circuit::dispatch(Message message) {
  using enum MessageType;
  logger_.debug("{} received", name_of(message.type));
  // An IAM is screened once it is routed. The others here must not be answered by CFN (2.9.5.2).
  const bool screened =
      message.type != iam && message.type != rel && message.type != rlc && message.type != cfn;
  if (screened &&
      !obey(screen(message, listener_ != nullptr ? listener_->role() : Node::end), message.type)) {
    return;
  }
  if (!format_of(message.type).recognised) {
    deliver(message);
  } else if (const auto* row = find_row(Table::rows, state_.get(), message.type)) {
    (this->*row->handler)(message);
  } else {
    handle_unexpected(message);
  }
}

bool Circuit::admit(Message& iam, Node node) {
  CallListener* const listener = std::exchange(listener_, nullptr);
  if (obey(screen(iam, node), iam.type)) {
    listener_ = listener;
    return true;
  }
  if (state_ != State::releasing) {
    enter(State::idle);
  }
  return false;
}

// Returns whether the message is still to be acted on.
bool Circuit::obey(const Verdict& verdict, MessageType type) {
  if (verdict.treatment == Treatment::pass_on) {
    return true;
  }
  port_.counters.count(Count::unrecognised);
  if (verdict.cause && verdict.treatment == Treatment::release && Table::seized.contains(state_)) {
    abort_call(*verdict.cause);
  } else if (verdict.cause && type != MessageType::frj) {
    port_.send(cic_, Message{MessageType::cfn, CauseIndicators{*verdict.cause}});
  }
  return verdict.treatment == Treatment::discard_parameter;
}

// 2.9.5.1: until a call has had its first backward message the two ends may disagree about the
// circuit, and it is reset. After that the message is only discarded.
void Circuit::handle_unexpected(const Message& message) {
  port_.report(Count::unexpected, cic_, "unexpected message", name_of(message.type));
  const auto unsettled =
      Table::held | Table::checked |
      Table::States{State::idle, State::incoming_address, State::outgoing_address};
  // INF may be unsolicited, and COT repeated, without any disagreement.
  const bool harmless = message.type == MessageType::rlc ||
                        (state_ != State::idle &&
                         (message.type == MessageType::inf || message.type == MessageType::cot));
  if (unsettled.contains(state_) && !harmless) {
    reset();
  }
}

void Circuit::deliver(const Message& message) {
  if (listener_ != nullptr) {
    listener_->on_message(message);
  }
}

void Circuit::note_confusion(const Message& message) {
  const auto indicators = message.parameters.get<CauseIndicators>();
  port_.report(Count::confusions, cic_, "the peer did not understand a message",
               indicators ? name_of(indicators->cause.value) : "no cause");
}

}  // namespace isdnx::isup
