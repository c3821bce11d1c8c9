#include "stack/q931/registration.hpp"

#include "stack/q931/interface.hpp"

namespace isdnx::q931 {

Registration::Registration(Interface& interface, const Peer& peer)
    : interface_{interface},
      line_{interface.line_},
      peer_{peer},
      departure_{line_.environment.clock, [this] { depart(); }} {}

void Registration::facility(const ElementList& elements) {
  if (open_) {
    line_.send(peer_, MessageType::facility, elements);
  }
}

void Registration::release(const Cause& cause, const ElementList& extra) {
  if (open_) {
    line_.send_cause(peer_, MessageType::release_complete, cause, extra);
    finish();
  }
}

void Registration::acknowledge(const ElementList& elements) {
  if (open_) {
    line_.send(peer_, line_.options.register_acknowledge, elements);
    finish();
  }
}

// Q.932 6.3.2.2.
void Registration::handle(const Received& received) {
  constexpr State state = State::call_independent;
  if (line_.refuses(peer_, state, received)) {
    return;
  }
  switch (received.type()) {
    case MessageType::facility:
    case MessageType::information: listener_->on_message(received.message); break;
    case MessageType::release_complete: finish(); break;
    case MessageType::release: release(local_cause(CauseValue::normal_clearing)); break;
    case MessageType::status_enquiry:
      line_.send_status(peer_, state, local_cause(CauseValue::response_to_status_enquiry));
      break;
    case MessageType::status:
      if (received.message.get(ie::call_state) == State::null) {
        finish();
      }
      break;
    default: line_.report_unexpected(peer_, state, received.type());
  }
}

void Registration::finish() {
  open_ = false;
  departure_.start(Duration::zero());
}

void Registration::depart() {
  if (listener_ != nullptr) {
    listener_->on_gone();
  }
  interface_.destroy(*this);
}

}  // namespace isdnx::q931
