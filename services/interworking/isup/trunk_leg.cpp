#include "services/interworking/isup/trunk_leg.hpp"

#include "services/interworking/isup/q767.hpp"
#include "services/interworking/isup/transit.hpp"
#include "stack/isup/service_indicators.hpp"

namespace isdnx::isup {
namespace {

// Their diagnostics name ISUP's messages and parameters, which an access would misread.
bool is_about_signalling(CauseValue cause) {
  return cause == CauseValue::message_type_unknown || cause == CauseValue::element_unknown ||
         cause == CauseValue::parameter_passed_on || cause == CauseValue::message_discarded;
}

call::UusAnswer facility_answer_in(const Message& message) {
  if (message.type == MessageType::faa) {
    return call::UusAnswer::provided;
  }
  const auto indicators = message.parameters.get<CauseIndicators>();
  return indicators && indicators->cause.location == Location::user ? call::UusAnswer::refused
                                                                    : call::UusAnswer::none;
}

}  // namespace

TrunkLeg::TrunkLeg(call::Call& call, const settings::Trunk& settings)
    : call_{call}, settings_{settings}, farewell_{call.environment().clock, [this] {
                                                    call_.on_gone(*this);
                                                  }} {
  party.trunk = &settings;
}

void TrunkLeg::bind(Circuit& circuit, hal::BChannel& channel) {
  circuit_ = &circuit;
  circuit.log_as(call_.id());
  channel_ = &channel;
}

Logger TrunkLeg::tagged(const Logger& logger) const { return logger.with("cic", circuit_->cic()); }

bool TrunkLeg::adapt(Message& message) const {
  return settings_.variant != settings::IsupVariant::q767 || reduce_to_q767(message);
}

void TrunkLeg::send(Message message) {
  if (circuit_ != nullptr && adapt(message)) {
    circuit_->send(message);
  }
}

void TrunkLeg::deliver(const call::MidCall& signal) {
  if (const auto* notification = std::get_if<Notification>(&signal)) {
    notify(*notification);
  } else if (const auto* passing = std::get_if<call::Passing>(&signal)) {
    send(message_in(passing->transit));
  } else if (const auto* data = std::get_if<call::UserData>(&signal);
             data != nullptr && !data->information.empty() && is_in(CircuitState::answered)) {
    Message message{MessageType::usr, UserToUser{data->information}};
    write(message, AccessTransport{.more_data = data->more});
    send(message);
  } else if (std::holds_alternative<call::UusRequest>(signal)) {
    send(Message{MessageType::far, FacilityIndicator{},
                 UserIndicators{.service3 = UserService::preferred_or_provided}});
  } else if (const auto* answer = std::get_if<call::UusAnswer>(&signal)) {
    answer_facility_request(*answer);
  }
}

// Q.737.1: user-to-user service 3 during the call. The location says who has refused.
void TrunkLeg::answer_facility_request(call::UusAnswer answer) {
  UserIndicators indicators{.response = true, .service3 = UserService::preferred_or_provided};
  if (answer == call::UusAnswer::provided) {
    send(Message{MessageType::faa, FacilityIndicator{}, indicators});
    return;
  }
  indicators.service3 = UserService::not_provided;
  const Location location = answer == call::UusAnswer::refused ? Location::user : own_location();
  send(Message{MessageType::frj, FacilityIndicator{},
               CauseIndicators{{CauseValue::facility_rejected, location}}, indicators});
}

// Q.733.4 for terminal portability. Hold and the rest go as a generic notification (Q.733.2).
void TrunkLeg::notify(Notification notification) {
  if (notification > Notification::user_resumed) {
    if (settings_.variant != settings::IsupVariant::q767) {
      send(Message{MessageType::cpg, EventInformation{}, GenericNotification{notification}});
    }
  } else if (is_in(CircuitState::answered)) {
    const bool suspended = notification == Notification::user_suspended;
    send(Message{suspended ? MessageType::sus : MessageType::res, SuspendIndicators{}});
  }
}

void TrunkLeg::on_message(const Message& message) {
  if (role() == Node::end) {
    read_for_user(message);
    return;
  }
  // All of it, since no typed value holds the user information here.
  call::Transit whole{static_cast<Octet>(message.type)};
  if (whole.append(message.parameters.octets())) {
    call_.on_mid_call(*this, call::Passing{whole});
  }
}

void TrunkLeg::read_for_user(const Message& message) {
  const ParameterList& parameters = message.parameters;
  switch (message.type) {
    case MessageType::sus:
    case MessageType::res:
      if (parameters.get_or_zero<SuspendIndicators>().initiator == Initiator::user) {
        call_.on_mid_call(*this, message.type == MessageType::sus ? Notification::user_suspended
                                                                  : Notification::user_resumed);
      }
      break;
    case MessageType::cpg:
    case MessageType::fac:
      for (const Notification notification : notifications_in(message)) {
        call_.on_mid_call(*this, notification);
      }
      break;
    case MessageType::usr:
      if (const auto user = parameters.get<UserToUser>()) {
        call_.on_mid_call(
            *this, call::UserData{user->information, access_transport_in(message).more_data});
      }
      break;
    case MessageType::far:
      if (parameters.get_or_zero<UserIndicators>().service3 == UserService::none) {
        answer_facility_request(call::UusAnswer::none);
      } else {
        call_.on_mid_call(*this, call::UusRequest::preferred);
      }
      break;
    case MessageType::faa:
    case MessageType::frj: call_.on_mid_call(*this, facility_answer_in(message)); break;
    default: break;
  }
}

Location TrunkLeg::own_location() const {
  if (settings_.network == settings::Network::international) {
    return Location::international;
  }
  return role() == Node::end ? Location::local_public : Location::transit;
}

void TrunkLeg::release(const call::Release& release) {
  Message message = carried(MessageType::rel, release.transit);
  // It tells of the exchange that sent it, and goes no further (Q.764 2.11.2).
  message.parameters.remove(Code::congestion_level);
  Cause cause = release.cause;
  if (release.transit.empty()) {
    cause.location = cause.location == Location::local_public ? own_location() : cause.location;
    call::ProgressIndicators indicators = release.indicators;
    call::remove_in_band(indicators);
    write(message, AccessTransport{.progress = indicators});
  }
  message.parameters.set(CauseIndicators{cause});
  write(message, release.user_information);
  adapt(message);
  channel_ = nullptr;
  if (circuit_ != nullptr) {
    std::exchange(circuit_, nullptr)->release(message);
  }
  farewell_.start(Duration::zero());
}

void TrunkLeg::on_released(const Message& message) {
  call::Release release{
      .cause = message.parameters.get<CauseIndicators>().value_or(CauseIndicators{}).cause,
      .indicators = access_transport_in(message).progress,
      .user_information = user_information_in(message),
      .transit = transit_of(message)};
  if (role() == Node::end && is_about_signalling(release.cause.value)) {
    release.cause.diagnostics.clear();
  }
  report_release(release);
}

// The channel stays the leg's until the call has silenced it.
void TrunkLeg::report_release(const call::Release& release) {
  circuit_ = nullptr;
  call_.on_release(*this, release);
  channel_ = nullptr;
  farewell_.start(Duration::zero());
}

}  // namespace isdnx::isup
