#include "services/interworking/isup/incoming_leg.hpp"

#include "services/interworking/isup/backward_mapping.hpp"
#include "services/interworking/isup/setup_mapping.hpp"
#include "services/interworking/isup/transit.hpp"
#include "stack/isup/service_indicators.hpp"
#include "stack/isup/timers.hpp"

namespace isdnx::isup {

IncomingLeg::IncomingLeg(call::Call& call, const settings::Trunk& settings, Circuit& circuit,
                         hal::BChannel& channel)
    : TrunkLeg{call, settings}, t11_{call.environment().clock, [this] { complete_address(); }} {
  bind(circuit, channel);
  circuit.attach(*this);
}

Node IncomingLeg::role() const { return node_between(settings(), call().callee().trunk); }

// Backwards, the network that serves the called user is the remote one (Q.850 2.2.3).
Location IncomingLeg::own_location() const {
  const Location location = TrunkLeg::own_location();
  return location == Location::local_public ? Location::remote_public : location;
}

void IncomingLeg::begin(const Message& iam) {
  auto setup = read_iam(iam, border(), channel()->law());
  if (const auto* cause = std::get_if<CauseValue>(&setup)) {
    refuse(*cause);
    return;
  }
  call().setup() = std::get<call::Setup>(setup);
  connected_line_requested_ = call().setup().connected_line_requested;
  if (admit(call().setup().called)) {
    call().start();
  }
}

void IncomingLeg::refuse(CauseValue cause) { call().release({{cause}}); }

// What becomes of the parts of the IAM that we do not know depends on where the call is going
// (Q.764 2.9.5.2), so it is settled just before the digits that route it.
bool IncomingLeg::admit(const Number& called) {
  const call::Destination* destination = call().plan().analyse(called, party).destination;
  if (destination == nullptr || admitted_as_ == node_between(settings(), destination->trunk)) {
    return true;
  }
  admitted_as_ = node_between(settings(), destination->trunk);
  Message iam = message_in(call().setup().transit);
  if (!circuit().admit(iam, *admitted_as_)) {
    report_release({{CauseValue::element_unknown}});
    return false;
  }
  call().setup().transit = transit_of(iam);

  // Q.737.1: no access of ours has user-to-user service 2.
  const UserService service2 = iam.parameters.get_or_zero<UserIndicators>().service2;
  service2_unanswered_ = admitted_as_ == Node::end && service2 != UserService::none;
  if (service2_unanswered_ && service2 == UserService::required) {
    refuse(CauseValue::facility_not_implemented);
    return false;
  }
  return true;
}

void IncomingLeg::receive_digits(const Message& sam) {
  const auto subsequent = sam.parameters.get<SubsequentNumber>();
  if (call().setup().complete) {
    return;
  }
  Number called = call().setup().called;
  if (!subsequent || !called.digits.append(subsequent->digits)) {
    refuse(CauseValue::invalid_number_format);
  } else if (call().state() != call::State::dialling || admit(called)) {
    circuit().await_digits(true);
    call().on_digits(subsequent->digits, subsequent->complete);
  }
}

void IncomingLeg::ask_for_digits() { circuit().await_digits(true); }

// The ACM waits for news of the called user, but not so long that the caller's T7 expires.
void IncomingLeg::proceed() {
  circuit().await_digits(false);
  t11_.start(call().environment().durations[t11]);
}

void IncomingLeg::complete_address() {
  if (role() == Node::end && is_in(CircuitState::incoming_address)) {
    send_backward(write_progress(MessageType::acm, {}, border()));
  }
}

void IncomingLeg::progress(const call::Progress& progress) {
  // An ACM would stop the digits that a PBX in overlap receiving still needs.
  if (is_news(progress) && call().setup().complete) {
    const bool first = is_in(CircuitState::incoming_address);
    send_backward(write_progress(first ? MessageType::acm : MessageType::cpg, progress, border()));
  }
}

void IncomingLeg::answer(const call::Answer& answer) {
  const bool first = is_in(CircuitState::incoming_address);
  send_backward(write_answer(first ? MessageType::con : MessageType::anm, answer, border(),
                             connected_line_requested_));
}

void IncomingLeg::send_backward(Message message) {
  t11_.stop();
  if (std::exchange(service2_unanswered_, false)) {
    auto indicators = message.parameters.get_or_zero<UserIndicators>();
    indicators.response = true;
    indicators.service2 = UserService::not_provided;
    message.parameters.set(indicators);
  }
  send(message);
}

void IncomingLeg::notify(Notification notification) {
  if (is_in(CircuitState::incoming_address)) {
    progress({.notifications = {notification}});
  } else {
    TrunkLeg::notify(notification);
  }
}

// Q.731.7 7.5.2.2.1 and 7.5.2.5.1 b.
void IncomingLeg::deliver(const call::MidCall& signal) {
  const auto* request = std::get_if<call::IdentityRequest>(&signal);
  if (request == nullptr) {
    TrunkLeg::deliver(signal);
  } else if (request->transit.empty()) {
    send(Message{MessageType::idr, McidRequest{}});
  } else {
    send(message_in(request->transit));
  }
}

void IncomingLeg::on_message(const Message& message) {
  if (message.type == MessageType::sam) {
    receive_digits(message);
  } else if (message.type == MessageType::irs) {
    call().on_mid_call(*this,
                       call::IdentityResponse{border().read_calling(message), transit_of(message)});
  } else {
    TrunkLeg::on_message(message);
  }
}

}  // namespace isdnx::isup
