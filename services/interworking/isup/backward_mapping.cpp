#include "services/interworking/isup/backward_mapping.hpp"

#include <algorithm>

#include "services/interworking/isup/transit.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/service_indicators.hpp"

namespace isdnx::isup {
namespace {

using Kind = call::Progress::Kind;
using Option = call::DiversionNotice::Option;

call::UusAnswer answer_in(const Message& message, UserService UserIndicators::*service) {
  const auto indicators = message.parameters.get_or_zero<UserIndicators>();
  if (!indicators.response || indicators.*service == UserService::none) {
    return call::UusAnswer::none;
  }
  return indicators.*service == UserService::preferred_or_provided ? call::UusAnswer::provided
                                                                   : call::UusAnswer::refused;
}

void write_user_answer(Message& message, UserService UserIndicators::*service,
                       call::UusAnswer answer) {
  if (answer != call::UusAnswer::none) {
    auto indicators = message.parameters.get_or_zero<UserIndicators>();
    indicators.response = true;
    indicators.*service = answer == call::UusAnswer::provided ? UserService::preferred_or_provided
                                                              : UserService::not_provided;
    message.parameters.set(indicators);
  }
}

std::optional<Presentation> restriction_in(const Message& message) {
  const auto restriction = message.parameters.get<RedirectionRestriction>();
  if (!restriction) {
    return std::nullopt;
  }
  return restriction->presentation == Presentation::allowed ? Presentation::allowed
                                                            : Presentation::restricted;
}

void write_restriction(Message& message, std::optional<Presentation> presentation) {
  message.parameters.remove(RedirectionRestriction::code);
  if (presentation) {
    message.parameters.add(RedirectionRestriction{
        presentation == Presentation::allowed ? Presentation::allowed : Presentation::restricted});
  }
}

std::optional<DiversionReason> reason_for(Event event) {
  switch (event) {
    case Event::forwarded_on_busy: return DiversionReason::busy;
    case Event::forwarded_on_no_reply: return DiversionReason::no_reply;
    case Event::forwarded_unconditionally: return DiversionReason::unconditional;
    default: return std::nullopt;
  }
}

// Q.732.2 2.4.2 and 2.5.2.4.1: the national event codes stand in for the parameters that are
// missing, and yield to those that are there.
void read_diversion(const Message& message, const Border& border, call::Progress& progress) {
  const auto target = border.read<RedirectionNumber>(message);
  const auto event = message.parameters.get_or_zero<EventInformation>();
  if (const auto information = message.parameters.get<DiversionInformation>()) {
    const bool known = information->notice <= CallerNotice::without_number;
    progress.diversion = {information->reason,
                          known ? static_cast<Option>(information->notice) : Option::unknown,
                          target};
  } else if (const auto reason = reason_for(event.event);
             reason && border.role() != Node::transit) {
    progress.diversion = {*reason, event.restricted ? Option::not_allowed : Option::with_number,
                          target};
    if (!event.restricted && progress.notifications.empty()) {
      progress.notifications.push_back(Notification::call_is_diverting);
    }
  } else if (target) {
    progress.diversion = {.target = target};
  }
}

void write_diversion(Message& message, const std::optional<call::DiversionNotice>& notice,
                     const Border& border) {
  message.parameters.remove(DiversionInformation::code);
  border.write<RedirectionNumber>(message, notice ? notice->target : std::nullopt);
  if (notice && (notice->option != Option::unknown || notice->reason != DiversionReason::unknown)) {
    message.parameters.add(
        DiversionInformation{static_cast<CallerNotice>(notice->option), notice->reason});
  }
}

bool is_in_band(const ProgressIndicator& indicator) {
  return indicator.description == ProgressDescription::in_band;
}

// A user's indicators travel in the access transport. The exchange's own tone does not.
call::ProgressIndicators users_indicators(call::ProgressIndicators indicators) {
  const ProgressIndicator own_tone{ProgressDescription::in_band};
  indicators.erase(std::remove(indicators.begin(), indicators.end(), own_tone), indicators.end());
  return indicators;
}

void write_status(Message& message, bool free) {
  auto indicators = message.parameters.get<BackwardIndicators>().value_or(BackwardIndicators{});
  if (free) {
    indicators.status = CalledStatus::free;
  }
  message.parameters.set(indicators);
}

// Q.732.2 table 2-4 too.
void write_event(Message& message, const call::Progress& progress, const Border& border) {
  const auto received = message.parameters.get<EventInformation>();
  const bool national_code = received && reason_for(received->event);
  if (received && !(national_code && border.is_international())) {
    return;
  }
  const bool in_band = message.parameters.get_or_zero<OptionalBackwardIndicators>().in_band;
  message.parameters.set(EventInformation{progress.kind == Kind::alerting ? Event::alerting
                                          : in_band                       ? Event::in_band
                                                                          : Event::progress});
}

}  // namespace

// The caller is told when the call leaves the ISDN, and when it comes back.
call::ProgressIndicators BackwardReader::indicators_in(const Message& message) {
  call::ProgressIndicators indicators = access_transport_in(message).progress;
  if (const auto backward = message.parameters.get<BackwardIndicators>()) {
    const bool was_outside =
        std::exchange(left_isdn_, !backward->isup_all_the_way || !backward->isdn_access);
    if (!backward->isup_all_the_way) {
      call::add_indicator(indicators, {ProgressDescription::not_end_to_end_isdn});
    } else if (!backward->isdn_access) {
      call::add_indicator(indicators, {ProgressDescription::destination_not_isdn});
    } else if (was_outside) {
      call::add_indicator(indicators, {ProgressDescription::returned_to_isdn});
    }
  }
  return indicators;
}

call::Progress BackwardReader::read_progress(const Message& message, const Border& border,
                                             bool voice) {
  const ParameterList& parameters = message.parameters;
  const auto optional = parameters.get_or_zero<OptionalBackwardIndicators>();
  const Event event = parameters.get_or_zero<EventInformation>().event;
  call::Progress progress{.kind = event == Event::alerting ? Kind::alerting : Kind::progress,
                          .indicators = indicators_in(message),
                          .user_information = user_information_in(message),
                          .uus1 = answer_in(message, &UserIndicators::service1),
                          .notifications = notifications_in(message),
                          .may_divert = optional.diversion_may_occur,
                          .diverted_to = restriction_in(message),
                          .transit = transit_of(message)};
  if (message.type == MessageType::acm) {
    const bool free = parameters.get_or_zero<BackwardIndicators>().status == CalledStatus::free;
    progress.kind = free ? Kind::alerting : Kind::proceeding;
  }
  if (const auto indicators = parameters.get<CauseIndicators>()) {
    progress.cause = indicators->cause;
  }
  // A cause before the release comes with an announcement. And between two trunks the backward
  // path is through whatever the indicators say: the tones are the destination's.
  if (optional.in_band || event == Event::in_band || progress.cause ||
      (voice && border.role() != Node::end)) {
    call::add_indicator(progress.indicators, {ProgressDescription::in_band});
  }
  read_diversion(message, border, progress);
  return progress;
}

call::Answer BackwardReader::read_answer(const Message& message, const Border& border) {
  const AccessTransport transport = access_transport_in(message);
  return {.connected = border.read_connected(message),
          .low_layer = transport.low_layers.empty() ? LowLayer{} : transport.low_layers[0],
          .high_layer = transport.high_layers.empty() ? HighLayer{} : transport.high_layers[0],
          .indicators = indicators_in(message),
          .user_information = user_information_in(message),
          .uus1 = answer_in(message, &UserIndicators::service1),
          .uus3 = answer_in(message, &UserIndicators::service3),
          .diverted_to = restriction_in(message),
          .transit = transit_of(message)};
}

bool is_news(const call::Progress& progress) {
  return progress.kind == Kind::alerting || !progress.indicators.empty() || progress.cause ||
         !progress.notifications.empty() || progress.may_divert || progress.diversion ||
         progress.diverted_to || !progress.transit.empty();
}

Message write_progress(MessageType type, const call::Progress& progress, const Border& border) {
  Message message = carried(type, progress.transit);
  auto optional = message.parameters.get_or_zero<OptionalBackwardIndicators>();
  optional.diversion_may_occur = progress.may_divert;
  if (progress.transit.empty()) {
    optional.in_band = std::ranges::any_of(progress.indicators, is_in_band);
    write(message, AccessTransport{.progress = users_indicators(progress.indicators)});
    if (progress.cause) {
      message.parameters.add(CauseIndicators{*progress.cause});
    }
  }
  if (type == MessageType::acm) {
    optional.in_band |= message.parameters.get_or_zero<EventInformation>().event == Event::in_band;
    message.parameters.remove(EventInformation::code);
  }
  write_unless_zero(message, optional);
  if (type == MessageType::acm || (progress.kind == Kind::alerting && progress.transit.empty())) {
    write_status(message, progress.kind == Kind::alerting);
  }
  if (type == MessageType::cpg) {
    write_event(message, progress, border);
  }

  if (progress.notifications != notifications_in(message)) {
    message.parameters.remove(GenericNotification::code);
    for (const Notification notification : progress.notifications) {
      message.parameters.add(GenericNotification{notification});
    }
  }
  write_diversion(message, progress.diversion, border);
  write_restriction(message, progress.diverted_to);
  write_user_answer(message, &UserIndicators::service1, progress.uus1);
  write(message, progress.user_information);
  return message;
}

Message write_answer(MessageType type, const call::Answer& answer, const Border& border,
                     bool connected_line_requested) {
  Message message = carried(type, answer.transit);
  if (type == MessageType::con) {
    write_status(message, answer.transit.empty());
  }
  AccessTransport transport = access_transport_in(message);
  if (answer.transit.empty()) {
    transport.progress = answer.indicators;
    transport.low_layers.assign(answer.low_layer.empty() ? 0 : 1, answer.low_layer);
    transport.high_layers.assign(answer.high_layer.empty() ? 0 : 1, answer.high_layer);
  }
  transport.connected_subaddress =
      border.write_connected(message, answer.connected, connected_line_requested);
  border.write<RedirectionNumber>(message, border.read<RedirectionNumber>(message));
  write(message, transport);
  write_restriction(message, answer.diverted_to);
  write_user_answer(message, &UserIndicators::service1, answer.uus1);
  write_user_answer(message, &UserIndicators::service3, answer.uus3);
  write(message, answer.user_information);
  return message;
}

}  // namespace isdnx::isup
