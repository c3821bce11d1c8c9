#include "services/supplementary/identification.hpp"

namespace isdnx::supplementary::identification {
namespace {

using call::Call;
using call::Identity;
using call::Party;
using call::Verdict;
using settings::Service;

// Q.731.3 table 3-1: under the special arrangement, only a whole E.164 number is carried.
std::optional<Number> unscreened(const Call& call, const Number& given) {
  const bool whole = given.type == NumberType::national || given.type == NumberType::international;
  if (!whole || given.digits.empty() ||
      given.digits.view().find_first_not_of("0123456789") != std::string_view::npos) {
    return std::nullopt;
  }
  Number number = call.plan().numbering().normalise(given);
  if (given.type == NumberType::international) {
    number = call.plan().numbering().as_international(number);
  }
  number.plan = NumberingPlan::isdn;
  number.screening = Screening::user_not_screened;
  return number;
}

// ITE-CD-005 4.1.1, 4.3, 5.1.1 and 5.3. A wish for restriction holds even with a wrong number.
void screen(const Call& call, const Party& party, Service restriction, Identity& identity) {
  Number given = identity.number.value_or(Number{});
  // Q.731.3 table 3-1: a number of another plan counts as none.
  if (given.plan != NumberingPlan::isdn && given.plan != NumberingPlan::unknown) {
    given.digits.clear();
  }
  std::optional<Digits> verified;
  if (call.subscribes(party, Service::no_screening)) {
    identity.additional = unscreened(call, given);
  } else {
    verified = call.plan().numbering().screen(*party.subscriber, given);
  }

  Number number = call::national(verified.value_or(Digits{party.subscriber->default_number()}));
  number.screening = verified ? Screening::user_verified : Screening::network_provided;
  const bool restricted = given.presentation == Presentation::restricted ||
                          call.subscribes(party, restriction) ||
                          call.subscribes({party.subscriber, nullptr, number.digits}, restriction);
  number.presentation = restricted ? Presentation::restricted : Presentation::allowed;
  if (identity.additional) {
    identity.additional->presentation = number.presentation;
  }
  identity.number = number;
}

bool is_known(const std::optional<Number>& number) {
  return number && !number->digits.empty() && !number->incomplete &&
         number->presentation != Presentation::not_available;
}

// ITE-CD-005 4.1.2, 4.1.3, 5.1.2, 5.1.3 and 6.2.1: what a subscriber is shown of the other party.
Identity shown(const Call& call, const Party& viewer, Service service, Service override_category,
               Identity identity) {
  const bool overrides = call.subscribes(viewer, override_category);
  if (!overrides && !call.subscribes(viewer, service)) {
    return {};
  }
  const bool restricted =
      identity.number && identity.number->presentation == Presentation::restricted;
  if (restricted && (!overrides || !is_known(identity.number))) {
    return {
        Number{.presentation = Presentation::restricted, .screening = identity.number->screening}};
  }
  const bool telefonica = viewer.subscriber->profile == settings::Profile::telefonica;
  if (!is_known(identity.number)) {
    // ITE-CD-005 figure (4)6, and Q.951.3.
    return {Number{
        .plan = telefonica ? NumberingPlan::isdn : NumberingPlan::unknown,
        .presentation = Presentation::not_available,
        .screening = telefonica ? Screening::user_not_screened : Screening::network_provided}};
  }
  if (!is_known(identity.additional) ||
      (identity.additional->presentation == Presentation::restricted && !overrides)) {
    identity.additional.reset();
  }
  // ITE-CD-005 figure (4)4 knows a number with digits only as one that may be presented.
  if (telefonica) {
    identity.number->presentation = Presentation::allowed;
  }
  if (!call.subscribes(viewer, Service::sub)) {
    identity.subaddress.clear();
  }
  return identity;
}

}  // namespace

Verdict screen_caller(Call& call) {
  if (const Party& caller = call.caller(); caller.subscriber != nullptr) {
    screen(call, caller, Service::clir, call.setup().calling);
    call.setup().connected_line_requested =
        call.subscribes(caller, Service::colp) || call.subscribes(caller, Service::colp_override);
  }
  return Verdict::go_on;
}

Verdict present_caller(Call& call, call::Setup& offered) {
  if (const Party& callee = call.callee(); callee.subscriber != nullptr) {
    offered.calling = shown(call, callee, Service::clip, Service::clip_override, offered.calling);
    if (!call.subscribes(callee, Service::sub)) {
      offered.called_subaddress.clear();
    }
  }
  return Verdict::go_on;
}

Verdict screen_connected(Call& call, call::Answer& answer) {
  if (call.callee().subscriber != nullptr) {
    screen(call, call.callee(), Service::colr, answer.connected);
  }
  return Verdict::go_on;
}

Verdict present_connected(Call& call, call::Answer& answer) {
  if (call.caller().subscriber != nullptr) {
    answer.connected =
        shown(call, call.caller(), Service::colp, Service::colp_override, answer.connected);
  }
  return Verdict::go_on;
}

}  // namespace isdnx::supplementary::identification
