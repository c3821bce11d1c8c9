#include "services/functional/diversion.hpp"

#include "services/functional/basic_service.hpp"
#include "services/functional/transport.hpp"
#include "services/interworking/dss1/callee.hpp"
#include "services/interworking/dss1/caller.hpp"
#include "services/interworking/dss1/sent_numbers.hpp"
#include "services/supplementary/diversion.hpp"
#include "services/supplementary/diversion_notices.hpp"

namespace isdnx::functional::diversion {
namespace {

namespace service = supplementary::diversion;
using call::Verdict;

// What a PBX has said of the number that now has the call.
struct NewDestination : call::Attachment {
  Presentation presentation = Presentation::restricted;
};

struct Reminded : call::Attachment {};
struct TargetNotified : call::Attachment {};

rose::ErrorValue error_for(service::Refusal refusal) {
  using enum service::Refusal;
  switch (refusal) {
    case not_subscribed: return rose::ErrorValue::not_subscribed;
    case answered: return rose::ErrorValue::incoming_call_accepted;
    case already_deflected: return rose::ErrorValue::request_already_accepted;
    case invalid_target: return rose::ErrorValue::invalid_diverted_to_number;
    case to_served_user: return rose::ErrorValue::diversion_to_served_user;
    case needs_user_information: return rose::ErrorValue::interaction_not_allowed;
    case over_limit: return rose::ErrorValue::number_of_diversions_exceeded;
    case not_offered: break;
  }
  return rose::ErrorValue::not_available;
}

settings::NotifyCaller meant_by(rose::SubscriptionOption option) {
  switch (option) {
    case rose::SubscriptionOption::with_number: return settings::NotifyCaller::with_number;
    case rose::SubscriptionOption::without_number: return settings::NotifyCaller::without_number;
    case rose::SubscriptionOption::no_notification: break;
  }
  return settings::NotifyCaller::no;
}

void send_on(const Request& request, const service::Deflection& deflection) {
  dss1::AccessLeg& leg = *request.conversation.leg();
  auto refusal = service::check(leg.call(), leg, deflection);
  // The call has yet to hear of the message that carries the request.
  if (request.carrier == q931::MessageType::connect) {
    refusal = service::Refusal::answered;
  } else if (request.carrier == q931::MessageType::disconnect ||
             request.carrier == q931::MessageType::release) {
    refusal = service::Refusal::not_offered;
  }
  if (refusal) {
    request.refuse(error_for(*refusal));
  } else {
    request.accept();
  }
  if (!refusal || refusal == service::Refusal::over_limit) {
    service::deflect(leg.call(), deflection);
  }
}

std::optional<Presentation> presentation_from(const dss1::Callee& callee) {
  const auto* const said = callee.attachments.find<NewDestination>();
  return said != nullptr ? std::optional{said->presentation} : std::nullopt;
}

// For ALERTING and CONNECT. libpri reads the number only from a NOTIFY, so one goes ahead.
void add_target(dss1::Caller& caller, const std::optional<Number>& target,
                q931::ElementList& elements) {
  if (target && caller.attachments.find<TargetNotified>() == nullptr) {
    caller.attachments.get<TargetNotified>();
    caller.signalling().notify(q931::ElementList{}
                                   .add(q931::ie::notification, Notification::call_is_diverting)
                                   .add(q931::ie::redirection_number, *target));
  }
  elements.add_if(q931::ie::redirection_number, target);
}

void remind(dss1::Caller& caller, q931::ElementList& elements) {
  if (caller.attachments.find<Reminded>() == nullptr && service::needs_reminder(caller.call())) {
    caller.attachments.get<Reminded>();
    elements.add(q931::ie::notification, Notification::diversion_activated);
  }
}

}  // namespace

void deflect(const Request& request, const rose::CallDeflection& deflection) {
  send_on(request, {.target = deflection.deflected_to.number,
                    .subaddress = deflection.deflected_to.subaddress,
                    .release_number = deflection.presentation_allowed});
}

// The bearer and the compatibility stay the caller's, whatever the PBX makes of them.
void reroute(const Request& request, const rose::CallRerouteing& rerouteing) {
  const bool restricted = rerouteing.last_rerouteing.presentation == Presentation::restricted;
  send_on(request, {.target = rerouteing.called.number,
                    .subaddress = rerouteing.called.subaddress,
                    .release_number = restricted ? std::optional{false} : std::nullopt,
                    .reason = rerouteing.reason,
                    .diverting = rerouteing.last_rerouteing,
                    .count = static_cast<unsigned>(rerouteing.counter),
                    .notify_caller = meant_by(rerouteing.subscription),
                    .user_information = rerouteing.user_information});
}

Verdict write_notice(dss1::Access& access, const call::Notice& notice) {
  const auto* const forwarded = std::get_if<call::CallForwarded>(&notice);
  if (forwarded == nullptr || access.subscriber()->profile != settings::Profile::etsi) {
    return Verdict::go_on;
  }
  const call::Setup& setup = forwarded->setup;
  rose::DiversionInformation information{.reason = forwarded->reason,
                                         .basic_service = spelt(forwarded->basic_services),
                                         .served_user_subaddress = setup.called_subaddress,
                                         .user_information = setup.user_information};
  if (setup.calling.number) {
    information.calling = {*setup.calling.number, setup.calling.subaddress};
  }
  if (const auto& earlier = setup.redirection) {
    information.original_called = earlier->original_called;
    information.last_diverting = earlier->redirecting;
    information.last_reason = earlier->reason;
  }
  transport::announce(access, information,
                      dss1::called_number_for(*access.subscriber(), setup.called));
  return Verdict::handled;
}

void note_private_diversion(const Request& request, const rose::DivertingLegInformation1& leg) {
  dss1::AccessLeg& pbx = *request.conversation.leg();
  if (pbx.call().is_offered_on(pbx)) {
    pbx.attachments.get<NewDestination>().presentation = Presentation::restricted;
    const Number target = leg.diverted_to.value_or(Number{});
    const auto own = pbx.call().plan().numbering().screen(*pbx.party.subscriber, target);
    service::tell_caller(pbx.call(), leg.reason, meant_by(leg.subscription),
                         own ? call::national(*own) : target, false);
  }
}

void note_earlier_diversions(const Request& request, const rose::DivertingLegInformation2& leg) {
  service::take_over(request.conversation.leg()->call(),
                     {.original_called = leg.original_called,
                      .redirecting = leg.diverting,
                      .reason = leg.reason,
                      .count = static_cast<Octet>(leg.counter)});
}

void note_presentation(const Request& request, const rose::DivertingLegInformation3& leg) {
  request.conversation.leg()->attachments.get<NewDestination>().presentation =
      leg.presentation_allowed ? Presentation::allowed : Presentation::restricted;
}

Verdict read_progress(dss1::Callee& callee, const q931::Message& /*message*/,
                      call::Progress& progress) {
  if (progress.kind == call::Progress::Kind::alerting) {
    progress.diverted_to = presentation_from(callee);
  }
  return Verdict::go_on;
}

Verdict read_answer(dss1::Callee& callee, const q931::Message& /*message*/, call::Answer& answer) {
  answer.diverted_to = presentation_from(callee);
  return Verdict::go_on;
}

// The last diversion first, then the first one.
Verdict write_setup(dss1::Callee& callee, const call::Setup& setup, q931::ElementList& elements) {
  if (!setup.redirection) {
    return Verdict::go_on;
  }
  const call::Redirection& past = *setup.redirection;
  const Number unknown{.plan = NumberingPlan::unknown, .presentation = Presentation::not_available};
  const auto& last = past.redirecting || past.count > 1 ? past.redirecting : past.original_called;
  elements.add(q931::ie::redirecting_number, {last.value_or(unknown), past.reason});
  if (past.count <= 1) {
    return Verdict::go_on;
  }
  elements.add(q931::ie::redirecting_number,
               {past.original_called.value_or(unknown), past.original_reason});
  // A PBX may divert again, and only this gives it the count.
  if (!callee.access().layer3().access().bus) {
    transport::add_invoke(callee,
                          rose::DivertingLegInformation2{past.count, past.reason, past.redirecting,
                                                         past.original_called},
                          elements);
  }
  return Verdict::go_on;
}

Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                       q931::ElementList& elements) {
  const auto target = service::shown_target(caller.call(), progress.diverted_to);
  if (progress.kind == call::Progress::Kind::alerting &&
      caller.signalling().state() != q931::State::call_delivered) {
    add_target(caller, target, elements);
    remind(caller, elements);
  } else if (target) {
    caller.attachments.get<TargetNotified>();
    elements.add(q931::ie::redirection_number, *target);
    if (!elements.has(q931::ie::notification)) {
      elements.add(q931::ie::notification, Notification::call_is_diverting);
    }
  }
  return Verdict::go_on;
}

Verdict write_answer(dss1::Caller& caller, const call::Answer& answer,
                     q931::ElementList& elements) {
  add_target(caller, service::shown_target(caller.call(), answer.diverted_to), elements);
  remind(caller, elements);
  return Verdict::go_on;
}

}  // namespace isdnx::functional::diversion
