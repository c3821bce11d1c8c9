#include "services/interworking/isup/outgoing_leg.hpp"

#include "services/interworking/isup/setup_mapping.hpp"
#include "services/interworking/isup/transit.hpp"
#include "services/interworking/isup/trunk.hpp"
#include "stack/isup/service_indicators.hpp"

namespace isdnx::isup {
namespace {

// A peer that refuses every circuit must not keep a call going round them.
constexpr unsigned most_attempts = 4;

bool has_digits(const std::optional<Number>& number) { return number && !number->digits.empty(); }

}  // namespace

Node OutgoingLeg::role() const { return node_between(settings(), call().caller().trunk); }

std::optional<CauseValue> OutgoingLeg::offer(const call::Setup& setup) {
  // Q.737.1: an essential service cannot be asked of a network that does not have it.
  if (settings().variant == settings::IsupVariant::q767 &&
      (setup.uus1 == call::UusRequest::required || setup.uus3 == call::UusRequest::required)) {
    return CauseValue::facility_not_implemented;
  }
  call::Setup sent = setup;
  sent.bearer = call().bearer_for(trunk_.law());
  const auto iam = write_iam(sent, border());
  if (!iam) {
    return CauseValue::exchange_routing_error;
  }
  iam_ = *iam;
  adapt(iam_);
  return seize() ? std::nullopt : std::optional{CauseValue::no_channel_available};
}

bool OutgoingLeg::seize() {
  Circuit* const seized =
      ++attempts_ <= most_attempts ? trunk_.circuits().seize(*this, iam_) : nullptr;
  if (seized != nullptr) {
    bind(*seized, trunk_.channel_of(seized->cic()));
  }
  return seized != nullptr;
}

void OutgoingLeg::on_repeat_attempt() {
  if (seize()) {
    call().on_channel_changed();
  } else {
    report_release({{CauseValue::no_channel_available}});
  }
}

void OutgoingLeg::send_digits(std::string_view digits, bool complete) {
  auto called = iam_.parameters.get<CalledNumber>();
  if (called && is_in(CircuitState::outgoing_address) && (complete || !digits.empty())) {
    called->number.digits.append(digits);
    called->complete = complete;
    iam_.parameters.set(*called);
    send(Message{MessageType::sam, SubsequentNumber{Digits{digits}, complete}});
  }
}

// Before the ACM the peer would take a CPG for a fault, and reset the circuit.
void OutgoingLeg::notify(Notification notification) {
  if (!is_in(CircuitState::outgoing_address)) {
    TrunkLeg::notify(notification);
  }
}

void OutgoingLeg::deliver(const call::MidCall& signal) {
  if (const auto* response = std::get_if<call::IdentityResponse>(&signal)) {
    send_identity(*response);
  } else {
    TrunkLeg::deliver(signal);
  }
}

void OutgoingLeg::on_message(const Message& message) {
  using enum MessageType;
  if (message.type == acm || (message.type == cpg && !is_in(CircuitState::answered))) {
    call().on_progress(*this,
                       reader_.read_progress(message, border(), call().setup().bearer.is_voice()));
  } else if (message.type == con || message.type == anm) {
    call().on_answer(*this, reader_.read_answer(message, border()));
  } else if (message.type == idr) {
    receive_identity_request(message);
  } else {
    TrunkLeg::on_message(message);
  }
}

// Q.731.7 7.5.2.1 to 7.5.2.4. The last exchange that the request can reach says what it knows
// (7.7).
void OutgoingLeg::receive_identity_request(const Message& idr) {
  const settings::Trunk* const preceding = call().caller().trunk;
  if (settings().carries_mcid() && preceding != nullptr && preceding->carries_mcid()) {
    call().on_mid_call(*this, call::IdentityRequest{transit_of(idr)});
  } else if (settings().carries_mcid() && idr.parameters.get_or_zero<McidRequest>().requested) {
    send_identity({call().setup().calling});
  } else {
    send(Message{MessageType::irs, McidResponse{}});
  }
}

void OutgoingLeg::send_identity(const call::IdentityResponse& response) {
  // 7.5.2.4.2: an incoming gateway makes up for an empty response as well as it can.
  const bool incoming_gateway = role() == Node::gateway && !border().is_international();
  const call::Identity& given = incoming_gateway && !has_digits(response.calling.number)
                                    ? call().setup().calling
                                    : response.calling;
  const call::Identity calling = has_digits(given.number) ? given : call::Identity{};

  Message irs = carried(MessageType::irs, response.transit);
  auto indicators = irs.parameters.get_or_zero<McidResponse>();
  indicators.included |= calling.number.has_value();
  irs.parameters.set(indicators);
  border().write_traced(irs, calling);
  AccessTransport transport = access_transport_in(irs);
  transport.calling_subaddress = calling.subaddress;
  write(irs, transport);
  send(irs);
}

}  // namespace isdnx::isup
