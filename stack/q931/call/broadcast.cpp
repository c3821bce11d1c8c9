#include "stack/q931/call/broadcast.hpp"

#include <algorithm>

#include "stack/q931/call/states.hpp"
#include "stack/q931/interface.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {

// One terminal's part. It is in N6 until it responds. A row without a handler ignores the message.
std::span<const Row<State, MessageType, Broadcast::Handler>> Broadcast::table() {
  using Type = MessageType;
  using namespace states;
  static constexpr Row<State, MessageType, Handler> rows[]{
      // 5.2.5.
      {State::call_present, Type::setup_acknowledge, &Broadcast::take_response},
      {before_proceeding, Type::call_proceeding, &Broadcast::take_response},
      {before_alerting, Type::alerting, &Broadcast::take_response},
      {offered, Type::connect, &Broadcast::take_response},
      {responded, Type::progress, &Broadcast::take_response},
      {responded, Type::information, &Broadcast::pass_up},
      {responded, Type::notify, &Broadcast::pass_up},
      {offered, Type::facility, &Broadcast::pass_up},

      // 5.2.5.3, 5.2.9 and 5.3.5.
      {offered, Type::disconnect, &Broadcast::take_clearing},
      {offered, Type::release, &Broadcast::take_clearing},
      {offered, Type::release_complete, &Broadcast::take_clearing},
      {State::release_request, Type::release, &Broadcast::end_release},
      {State::release_request, Type::release_complete, &Broadcast::end_release},
      {State::release_request, Type::disconnect, nullptr},
      // These cross RELEASE whenever two terminals answer at once.
      {State::release_request, Type::alerting, nullptr},
      {State::release_request, Type::connect, nullptr},

      // 5.8.10 and 5.8.11.
      {offered | State::release_request, Type::status_enquiry, &Broadcast::answer_enquiry},
      {offered | State::release_request, Type::status, &Broadcast::check_status},
  };
  return rows;
}

Broadcast::Terminal::Terminal(Broadcast& broadcast, Tei tei)
    : peer{tei, broadcast.reference_},
      logger{broadcast.offering() ? broadcast.call_->logger_.with("tei", tei)
                                  : broadcast.line_.logger_for(peer)},
      t308{broadcast.line_.environment.clock,
           [this, &broadcast] { broadcast.repeat_release(*this); }} {}

Broadcast::Broadcast(Interface& interface, Call& call)
    : interface_{interface},
      line_{interface.line_},
      call_{&call},
      reference_{call.reference()},
      t312_{line_.environment.clock, [this] { review(); }},
      departure_{line_.environment.clock, [this] { interface_.destroy(*this); }} {}

void Broadcast::start_t312() { line_.start(t312_, t312); }

void Broadcast::handle(Tei tei, const Received& received) {
  const Peer peer{tei, reference_};
  Terminal* terminal = find(tei);
  const State state = terminal != nullptr ? terminal->state.get() : State::call_present;
  const auto* row = find_row(table(), state, received.type());
  if (terminal == nullptr && !offering() &&
      (row == nullptr || row->handler != &Broadcast::take_response)) {
    line_.answer_unknown_reference(tei, received);
    return;
  }
  if (row == nullptr) {
    line_.report_unexpected(peer, state, received.type());
    return;
  }
  if (row->handler == nullptr || line_.refuses(peer, state, received)) {
    return;
  }
  if (terminal == nullptr && (terminal = admit(tei)) == nullptr) {
    if (received.type() != MessageType::release_complete) {
      line_.send_cause(peer, MessageType::release_complete,
                       local_cause(CauseValue::resource_unavailable));
    }
    return;
  }
  (this->*row->handler)(*terminal, received);
  if (states::responded.contains(terminal->state)) {
    line_.complain(peer, terminal->state, received);
  }
  review();
}

void Broadcast::handle_link_down(Tei tei) {
  for (auto& terminal : terminals_) {
    if (terminal && (tei == all_terminals || terminal->peer.tei == tei)) {
      drop_out(*terminal, local_cause(CauseValue::destination_out_of_order));
      terminal.reset();
    }
  }
  review();
}

Broadcast::Terminal* Broadcast::find(Tei tei) {
  auto* found = std::ranges::find_if(
      terminals_, [tei](const auto& terminal) { return terminal && terminal->peer.tei == tei; });
  return found == terminals_.end() ? nullptr : &**found;
}

Broadcast::Terminal* Broadcast::admit(Tei tei) {
  auto* place = std::ranges::find_if(terminals_, [](const auto& terminal) { return !terminal; });
  return place == terminals_.end() ? nullptr : &place->emplace(*this, tei);
}

bool Broadcast::any_terminal(StateSet<State> states) const {
  return std::ranges::any_of(terminals_, [states](const auto& terminal) {
    return terminal && states.contains(terminal->state);
  });
}

// After every event: forgets the terminals in N0, and sees whether anything is left to wait for.
void Broadcast::review() {
  for (auto& terminal : terminals_) {
    if (terminal && terminal->state == State::null) {
      terminal.reset();
    }
  }
  end_if_all_refused();
  if (offering() || t312_.running() || any_terminal(states::offered | State::release_request)) {
    departure_.stop();
  } else {
    departure_.start(Duration::zero());
  }
}

void Broadcast::send_to_each(StateSet<State> states, MessageType type,
                             const ElementList& elements) {
  for (const auto& terminal : terminals_) {
    if (terminal && states.contains(terminal->state)) {
      line_.send(terminal->peer, type, elements);
    }
  }
}

void Broadcast::take_response(Terminal& terminal, const Received& received) {
  if (!offering()) {
    release(terminal, farewell_);
  } else if (const auto refusal = call_->agree_channel(terminal.peer.tei, received.message)) {
    drop_out(terminal, local_cause(CauseValue::no_channel_available));
    release(terminal, local_cause(*refusal));
  } else {
    if (received.type() != MessageType::progress) {
      terminal.state.enter(states::after(received.type()), terminal.logger);
    }
    call_->advance(terminal.peer.tei, received.message);
  }
}

void Broadcast::pass_up(Terminal& terminal, const Received& received) {
  call_->listener_->on_message(terminal.peer.tei, received.message);
}

void Broadcast::answer_enquiry(Terminal& terminal, const Received& /*received*/) {
  line_.send_status(terminal.peer, terminal.state,
                    local_cause(CauseValue::response_to_status_enquiry));
}

void Broadcast::check_status(Terminal& terminal, const Received& received) {
  const State user = *received.message.get(ie::call_state);
  const Cause failure = local_cause(CauseValue::temporary_failure);
  if (user == State::null) {
    drop_out(terminal, failure);
  } else if (terminal.state != State::release_request &&
             !(states::offered | State::connect_request).contains(user)) {
    drop_out(terminal, failure);
    release(terminal, local_cause(CauseValue::message_wrong_in_state));
  }
}

}  // namespace isdnx::q931
