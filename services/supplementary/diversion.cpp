#include "services/supplementary/diversion.hpp"

#include <algorithm>

#include "services/supplementary/diversion_notices.hpp"
#include "services/supplementary/diversion_options.hpp"

namespace isdnx::supplementary::diversion {
namespace {

using call::Call;
using call::Verdict;
using settings::Service;

// Q.763 3.45 counts no further.
constexpr Octet most_diversions = 5;

// One diversion, whichever service asks for it.
struct Hop {
  DiversionReason reason;
  Number target;
  Subaddress subaddress;
  Number diverting;
  Options options;
  unsigned count;
  UserInformation user_information;  // in place of the caller's
};

unsigned next_count(const Call& call) {
  const auto& earlier = call.setup().redirection;
  return (earlier ? earlier->count : 0U) + 1;
}

bool is_over_limit(const Call& call, unsigned count) {
  return count > call.plan().settings().diversion.limit;
}

bool is_deflection(DiversionReason reason) {
  return reason == DiversionReason::deflection_alerting ||
         reason == DiversionReason::deflection_immediate;
}

// Table 2-2.
bool retains_served_user(const Call& call, DiversionReason reason) {
  const settings::Diversion& network = call.plan().settings().diversion;
  const settings::Retention retention =
      is_deflection(reason) ? network.deflection_retention.value_or(network.retention)
                            : network.retention;
  return call.state() == call::State::alerting && retention == settings::Retention::a;
}

// Q.737.1 1.1.6.10: a user who has alerted has had the explicit request for service 1, so it cannot
// go on with the call.
bool is_bound_by_user_information(const Call& call) {
  return call.state() == call::State::alerting && call.setup().uus1 == call::UusRequest::required;
}

// 2.5.2.5.2.2.
CauseValue cause_at_limit(DiversionReason reason) {
  switch (reason) {
    case DiversionReason::busy: return CauseValue::user_busy;
    case DiversionReason::no_reply: return CauseValue::no_answer;
    case DiversionReason::unconditional: return CauseValue::call_rejected;
    default: return CauseValue::no_user_responding;
  }
}

// 2.5.2.5.1.2 b and table 2-3.
call::Redirection redirection_after(const Call& call, const Hop& hop) {
  const auto released = [&hop](Number number) {
    number.presentation =
        hop.options.release_number ? Presentation::allowed : Presentation::restricted;
    return number;
  };
  call::Redirection redirection = call.setup().redirection.value_or(call::Redirection{});
  if (redirection.count == 0) {
    redirection.original_called = released(call.setup().called);
  } else if (redirection.count == 1) {
    // Another exchange may have named the first diverting user, or restricted it, only in the
    // parameters that are about to be replaced.
    auto& original = redirection.original_called;
    original = original ? original : redirection.redirecting;
    if (original && redirection.restricted) {
      original->presentation = Presentation::restricted;
    }
  }
  redirection.redirecting = released(hop.diverting);
  redirection.reason = hop.reason;
  redirection.count = static_cast<Octet>(hop.count);
  redirection.restricted = !hop.options.release_number;
  return redirection;
}

call::Setup setup_after(const Call& call, const Hop& hop) {
  call::Setup setup = call.setup();
  setup.redirection = redirection_after(call, hop);
  setup.called = hop.target;
  setup.called_subaddress = hop.subaddress;  // 2.6.17
  if (call.state() == call::State::alerting && setup.uus1 != call::UusRequest::none) {
    setup.uus1 = call::UusRequest::none;
    setup.user_information.clear();
  }
  if (!hop.user_information.empty()) {
    setup.user_information = hop.user_information;
  }
  return setup;
}

Verdict divert(Call& call, const Hop& hop) {
  const bool retains = retains_served_user(call, hop.reason);
  if (is_over_limit(call, hop.count)) {
    call.logger().debug("not diverted ({}): the limit is reached", name_of(hop.reason));
    if (retains) {
      return Verdict::go_on;
    }
    call.give_up({{cause_at_limit(hop.reason)}});
    return Verdict::handled;
  }
  call.logger().debug("diversion {} ({}) to {}", hop.count, name_of(hop.reason),
                      hop.target.digits.view());
  const call::Setup setup = setup_after(call, hop);
  if (hop.options.notify_served) {
    tell_served_user(call, hop.reason);
  }
  tell_caller(call, hop.reason, hop.options.notify_caller, hop.target, retains);
  call.divert(setup, retains ? call::Retention::keep_alerting : call::Retention::release,
              {CauseValue::normal_unspecified});
  return Verdict::handled;
}

Verdict forward(Call& call, const Forwarding& forwarding) {
  const store::Registration* const registration = active(call, call.callee(), forwarding);
  if (registration == nullptr || is_bound_by_user_information(call)) {
    return Verdict::go_on;
  }
  return divert(call, {.reason = forwarding.reason,
                       .target = {registration->target, registration->target_type},
                       .subaddress = registration->subaddress,
                       .diverting = call.setup().called,
                       .options = options_of(call, call.callee(), forwarding.service),
                       .count = next_count(call)});
}

// A PBX may reroute under the forwarding service that it names, or under deflection.
Service service_for(const Call& call, const call::Party& served, const Deflection& deflection) {
  for (const Forwarding& forwarding : {cfu, cfb, cfnr}) {
    if (deflection.reason == forwarding.reason && call.subscribes(served, forwarding.service)) {
      return forwarding.service;
    }
  }
  return Service::cd;
}

Hop hop_for(const Call& call, const Deflection& deflection) {
  const call::Party& served = call.callee();
  Hop hop{.reason = deflection.reason.value_or(call.state() == call::State::alerting
                                                   ? DiversionReason::deflection_alerting
                                                   : DiversionReason::deflection_immediate),
          .target = deflection.target,
          .subaddress = deflection.subaddress,
          .diverting = call.setup().called,
          .options = options_of(call, served, service_for(call, served, deflection)),
          .count = std::max(next_count(call), deflection.count),
          .user_information = deflection.user_information};
  hop.options.notify_served = false;
  hop.options.notify_caller = std::min(hop.options.notify_caller, deflection.notify_caller);
  hop.options.release_number = deflection.release_number.value_or(hop.options.release_number);
  if (const auto& given = deflection.diverting) {
    if (const auto own = call.plan().numbering().screen(*served.subscriber, *given)) {
      hop.diverting = call::national(*own);
    }
  }
  return hop;
}

}  // namespace

Verdict forward_unconditionally(Call& call) { return forward(call, cfu); }

Verdict forward_on_busy(Call& call, call::Release& /*release*/) { return forward(call, cfb); }

Verdict forward_on_no_reply(Call& call) { return forward(call, cfnr); }

std::optional<Refusal> check(const Call& call, const call::Leg& leg, const Deflection& deflection) {
  if (!call.subscribes(leg.party, service_for(call, leg.party, deflection))) {
    return Refusal::not_subscribed;
  }
  if (&leg != call.called_leg()) {
    return call.retains_leg() && &leg != call.calling_leg() ? Refusal::already_deflected
                                                            : Refusal::not_offered;
  }
  if (call.state() == call::State::active) {
    return Refusal::answered;
  }
  const call::Analysis target = call.plan().analyse(deflection.target);
  if (target.destination == nullptr) {
    return Refusal::invalid_target;
  }
  if (call::written(target.number) == call::written(call.setup().called)) {
    return Refusal::to_served_user;
  }
  if (is_bound_by_user_information(call)) {
    return Refusal::needs_user_information;
  }
  if (is_over_limit(call, hop_for(call, deflection).count)) {
    return Refusal::over_limit;
  }
  return std::nullopt;
}

void deflect(Call& call, const Deflection& deflection) { divert(call, hop_for(call, deflection)); }

void take_over(Call& call, call::Redirection claimed) {
  const call::Numbering& numbering = call.plan().numbering();
  const settings::Subscriber& pbx = *call.caller().subscriber;
  // The diverting number is screened as a calling number is.
  Number diverting = call::national(numbering.served_number(pbx, claimed.redirecting));
  claimed.restricted =
      !options_of(call, call.caller(), Service::cfu).release_number ||
      claimed.redirecting.value_or(Number{}).presentation == Presentation::restricted;
  diverting.presentation = claimed.restricted ? Presentation::restricted : Presentation::allowed;
  claimed.redirecting = diverting;
  claimed.count = std::clamp<Octet>(claimed.count, 1, most_diversions);

  auto& original = claimed.original_called;
  if (claimed.count == 1) {
    original = diverting;
  } else if (original && !original->digits.empty() &&
             original->digits.view().find_first_not_of("0123456789") == std::string_view::npos) {
    const Presentation presentation = original->presentation;
    const auto own = numbering.screen(pbx, *original);
    original = own ? call::national(*own) : numbering.normalise(*original);
    original->presentation = presentation;
  } else {
    original.reset();
  }
  call.setup().redirection = claimed;
}

}  // namespace isdnx::supplementary::diversion
