#include "services/interworking/isup/setup_mapping.hpp"

#include "services/interworking/isup/transit.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/service_indicators.hpp"

namespace isdnx::isup {
namespace {

// The user service information decides, and the medium only where there is none. A call that
// allows fallback is offered with the bearer that it prefers.
std::optional<Bearer> bearer_in(const ParameterList& parameters, hal::Law law) {
  const Medium medium = parameters.get_or_zero<MediumRequirement>().medium;
  const auto preferred = parameters.find(Code::user_service_prime);
  if (medium == Medium::unrestricted_preferred && preferred) {
    return Bearer::decode(*preferred);
  }
  const auto layer1 = law == hal::Law::alaw ? Layer1Protocol::alaw : Layer1Protocol::mulaw;
  Bearer implied{TransferCapability::unrestricted_digital};
  switch (medium) {
    case Medium::speech: implied = Bearer{TransferCapability::speech, layer1}; break;
    case Medium::audio: implied = Bearer{TransferCapability::audio, layer1}; break;
    case Medium::unrestricted:
    case Medium::unrestricted_preferred: break;
    default: return std::nullopt;
  }
  return parameters.get<UserServiceInformation>().value_or(UserServiceInformation{implied}).bearer;
}

Medium medium_for(const Bearer& bearer) {
  switch (bearer.capability()) {
    case TransferCapability::speech: return Medium::speech;
    case TransferCapability::audio: return Medium::audio;
    default: return Medium::unrestricted;
  }
}

call::UusRequest request_in(UserService service) {
  if (service == UserService::required) {
    return call::UusRequest::required;
  }
  return service == UserService::preferred_or_provided ? call::UusRequest::preferred
                                                       : call::UusRequest::none;
}

UserService service_for(call::UusRequest request) {
  if (request == call::UusRequest::required) {
    return UserService::required;
  }
  return request == call::UusRequest::preferred ? UserService::preferred_or_provided
                                                : UserService::none;
}

// Says where the call has not been ISDN.
call::ProgressIndicators origin_indicators(const Message& iam) {
  call::ProgressIndicators indicators = access_transport_in(iam).progress;
  const auto forward = iam.parameters.get_or_zero<ForwardIndicators>();
  if (!forward.isup_all_the_way) {
    call::add_indicator(indicators, {ProgressDescription::not_end_to_end_isdn});
  } else if (!forward.isdn_access) {
    call::add_indicator(indicators, {ProgressDescription::origin_not_isdn});
  }
  return indicators;
}

std::optional<call::Redirection> read_redirection(const Message& iam, const Border& border) {
  call::Redirection redirection{border.read<OriginalCalledNumber>(iam),
                                border.read<RedirectingNumber>(iam)};
  if (!iam.parameters.has(RedirectionInformation::code) && !redirection.original_called &&
      !redirection.redirecting) {
    return std::nullopt;
  }
  const auto information = iam.parameters.get_or_zero<RedirectionInformation>();
  redirection.original_reason = information.original_reason;
  redirection.reason = information.reason;
  redirection.count = std::max<Octet>(information.counter, 1);
  redirection.restricted = information.indicator == Redirecting::diverted_all_restricted ||
                           information.indicator == Redirecting::rerouted_all_restricted;
  return redirection;
}

// Q.732.2 2.5.2.5.1.2 b. Returns whether this exchange has diverted the call.
bool write_redirection(Message& iam, const std::optional<call::Redirection>& given,
                       const Border& border) {
  const auto received = read_redirection(iam, border);
  const call::Redirection redirection = given.value_or(call::Redirection{});
  border.write<OriginalCalledNumber>(iam, redirection.original_called);
  border.write<RedirectingNumber>(iam, redirection.redirecting);
  if (!given) {
    iam.parameters.remove(RedirectionInformation::code);
  }
  if (!given || (received && received->count == redirection.count &&
                 received->restricted == redirection.restricted)) {
    return false;
  }
  // The original reason has no values for deflection.
  const bool spare = redirection.original_reason > DiversionReason::unconditional;
  iam.parameters.set(RedirectionInformation{
      redirection.restricted ? Redirecting::diverted_all_restricted : Redirecting::diverted,
      spare ? DiversionReason::unknown : redirection.original_reason,
      std::min<Octet>(redirection.count, 7), redirection.reason});
  return true;
}

// Q.735.1: a CUG call without outgoing access must not lose its interlock code on the way.
bool needs_isup(const call::Setup& setup) {
  return (setup.cug && !setup.cug->outgoing_access) || setup.uus1 == call::UusRequest::required ||
         setup.uus3 == call::UusRequest::required;
}

void write_services(Message& iam, const call::Setup& setup) {
  auto optional = iam.parameters.get_or_zero<OptionalForwardIndicators>();
  optional.connected_line_requested = setup.connected_line_requested;
  optional.cug = CugCall::none;
  iam.parameters.remove(InterlockCode::code);
  if (setup.cug) {
    optional.cug = setup.cug->outgoing_access ? CugCall::with_outgoing_access
                                              : CugCall::without_outgoing_access;
    iam.parameters.add(InterlockCode{setup.cug->network, setup.cug->code});
  }
  write_unless_zero(iam, optional);

  auto user = iam.parameters.get_or_zero<UserIndicators>();
  user.service1 = service_for(setup.uus1);
  user.service3 = service_for(setup.uus3);
  write_unless_zero(iam, user);
}

void write_indicators(Message& iam, const call::Setup& setup, const Border& border, bool diverted) {
  ParameterList& parameters = iam.parameters;
  // The IAM was held until any check of an earlier circuit had passed.
  auto connection = parameters.get_or_zero<ConnectionIndicators>();
  connection.continuity = ContinuityCheck::none;
  parameters.set(connection);

  auto forward = parameters.get<ForwardIndicators>().value_or(ForwardIndicators{});
  forward.international |= border.role() == Node::gateway && !border.is_international();
  if (needs_isup(setup)) {
    forward.preference = IsupPreference::required;
  } else if (diverted && forward.preference == IsupPreference::not_required) {
    forward.preference = IsupPreference::preferred;
  }
  parameters.set(forward);

  if (setup.transit.empty()) {
    parameters.add(CallingCategory{});
    parameters.add(MediumRequirement{medium_for(setup.bearer)});
  }
  const auto service = parameters.get<UserServiceInformation>();
  if (setup.transit.empty() || (service && !parameters.has(Code::user_service_prime))) {
    parameters.set(UserServiceInformation{setup.bearer});
  }
}

// A number that transit has not changed keeps its nature of address, which may be a national one.
void write_called(Message& iam, const call::Setup& setup, const Border& border) {
  const CalledNumber called{border.called_outward(setup.called), setup.complete};
  const auto received = iam.parameters.get<CalledNumber>();
  if (border.role() != Node::transit || !received || received->complete != called.complete ||
      received->number.digits != called.number.digits) {
    iam.parameters.set(called);
  }
}

}  // namespace

std::variant<call::Setup, CauseValue> read_iam(const Message& iam, const Border& border,
                                               hal::Law law) {
  const ParameterList& parameters = iam.parameters;
  const auto called = parameters.get<CalledNumber>();
  const auto bearer = bearer_in(parameters, law);
  const auto optional = parameters.get_or_zero<OptionalForwardIndicators>();
  const auto interlock = parameters.get<InterlockCode>();
  if (!called) {
    return CauseValue::invalid_number_format;
  }
  if (!bearer) {
    return CauseValue::bearer_not_implemented;
  }
  if (optional.cug == CugCall::without_outgoing_access && !interlock) {
    return CauseValue::protocol_error;
  }

  const AccessTransport transport = access_transport_in(iam);
  call::Setup setup{.called = called->number,
                    .complete = called->complete,
                    .called_subaddress = transport.called_subaddress,
                    .calling = border.read_calling(iam),
                    .bearer = *bearer,
                    .low_layers = transport.low_layers,
                    .high_layers = transport.high_layers,
                    .progress = origin_indicators(iam),
                    .user_information = user_information_in(iam),
                    .connected_line_requested = optional.connected_line_requested,
                    .redirection = read_redirection(iam, border),
                    .transit = transit_of(iam)};
  if (const auto teleservice = parameters.get<Teleservice>();
      teleservice && setup.high_layers.empty()) {
    setup.high_layers.push_back(teleservice->high_layer);
  }
  if (const auto user = parameters.get_or_zero<UserIndicators>(); !user.response) {
    setup.uus1 = request_in(user.service1);
    setup.uus3 = request_in(user.service3);
  }
  if (optional.cug >= CugCall::with_outgoing_access && interlock) {
    setup.cug = {interlock->network, interlock->group,
                 optional.cug == CugCall::with_outgoing_access};
  }
  return setup;
}

std::optional<Message> write_iam(const call::Setup& setup, const Border& border) {
  Message iam = carried(MessageType::iam, setup.transit);
  if (auto counter = iam.parameters.get<HopCounter>()) {
    if (counter->hops <= 1) {
      return std::nullopt;
    }
    --counter->hops;
    iam.parameters.set(*counter);
  } else if (const unsigned hops = border.trunk().hop_counter; hops != 0) {
    iam.parameters.add(HopCounter{static_cast<Octet>(hops)});
  }

  write_called(iam, setup, border);
  AccessTransport transport = access_transport_in(iam);
  if (setup.transit.empty()) {
    transport = {.progress = setup.progress,
                 .low_layers = setup.low_layers,
                 .high_layers = setup.high_layers};
  }
  transport.called_subaddress = setup.called_subaddress;
  transport.calling_subaddress = border.write_calling(iam, setup.calling);
  write_indicators(iam, setup, border, write_redirection(iam, setup.redirection, border));
  write_services(iam, setup);
  write(iam, transport);
  write(iam, setup.user_information);
  return iam;
}

}  // namespace isdnx::isup
