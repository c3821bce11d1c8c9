#include "services/supplementary/cug.hpp"

namespace isdnx::supplementary::cug {
namespace {

struct ExplicitRequest : call::Attachment {
  Selection selection;
};

// Q.735.1: how exchanges tell each other. The first row of a cause is how it is read.
struct TrunkCause {
  call::CugError error;
  CauseValue cause;
};
constexpr TrunkCause trunk_causes[] = {
    {call::CugError::not_member, CauseValue::not_member_of_cug},
    {call::CugError::incoming_barred, CauseValue::incoming_barred_within_cug},
    {call::CugError::outgoing_barred, CauseValue::outgoing_barred_within_cug},
    {call::CugError::inconsistent, CauseValue::inconsistent_access_and_class},
    {call::CugError::invalid_index, CauseValue::non_existent_cug},
    {call::CugError::basic_service_violates, CauseValue::not_member_of_cug},
};

// 1.6.9: a number that reaches a subscriber by a route goes by the default number.
User user_of(const call::Call& call, const call::Party& party) {
  const settings::Subscriber& subscriber = *party.subscriber;
  return {subscriber.cug,
          subscriber.owns(party.number) ? party.number.view() : subscriber.numbers.front(),
          call.basic_services()};
}

Decision<call::CugCall> decide_origin(call::Call& call) {
  const auto* const asked = call.attachments().find<ExplicitRequest>();
  return check_origin(user_of(call, call.caller()),
                      asked != nullptr ? std::optional{asked->selection} : std::nullopt,
                      call.plan().settings().cug.preferential_with_outgoing_access);
}

call::Verdict refuse(call::Call& call, call::CugError error) {
  call.logger().debug("refused by a closed user group, with error {}", static_cast<int>(error));
  call.give_up({.cause = {CauseValue::facility_rejected}, .cug = error});
  return call::Verdict::handled;
}

std::optional<call::CugError> error_from_trunk(const call::Call& call, const Cause& cause) {
  // The gateway to a network without the service.
  if (cause.value == CauseValue::facility_rejected && call.setup().cug &&
      !cause.diagnostics.empty()) {
    return call::CugError::not_member;
  }
  for (const TrunkCause& row : trunk_causes) {
    if (row.cause == cause.value) {
      return row.error;
    }
  }
  return std::nullopt;
}

CauseValue cause_for_trunk(call::CugError error) {
  for (const TrunkCause& row : trunk_causes) {
    if (row.error == error) {
      return row.cause;
    }
  }
  return CauseValue::facility_rejected;
}

}  // namespace

void request(call::Call& call, const Selection& selection) {
  call.attachments().get<ExplicitRequest>().selection = selection;
}

std::optional<Selection> offered(const call::Call& call) {
  return check_destination(user_of(call, call.callee()), call.setup().cug).group;
}

// Only once there is a number, so that a user who may make no call can still key service codes.
call::Verdict check_caller(call::Call& call) {
  if (call.caller().subscriber == nullptr) {
    return call::Verdict::go_on;
  }
  const auto decision = decide_origin(call);
  call.setup().cug = decision.group;
  return decision.error ? refuse(call, *decision.error) : call::Verdict::go_on;
}

// Q.732.2 2.6.7: at every diverting user and at the last, with what the origin sent.
call::Verdict check_callee(call::Call& call) {
  const auto error = check_destination(user_of(call, call.callee()), call.setup().cug).error;
  return error ? refuse(call, *error) : call::Verdict::go_on;
}

// 1.7.1.
call::Verdict check_trunk(call::Call& call, call::Setup& offered) {
  const settings::Trunk* const trunk = call.callee().trunk;
  if (trunk == nullptr || trunk->cug || !offered.cug) {
    return call::Verdict::go_on;
  }
  if (!offered.cug->outgoing_access) {
    return refuse(call, call::CugError::not_member);
  }
  offered.cug.reset();
  return call::Verdict::go_on;
}

// 1.5.2.2.1. A failure for another reason as well keeps that reason's cause.
call::Verdict explain_failure(call::Call& call, call::Release& release) {
  if (call.answered_at()) {
    return call::Verdict::go_on;
  }
  const bool only_cug = release.cug && release.cause.value == CauseValue::facility_rejected;
  if (call.caller().subscriber == nullptr) {
    release.cause.value = only_cug ? cause_for_trunk(*release.cug) : release.cause.value;
    return call::Verdict::go_on;
  }
  const bool is_explicit = call.attachments().find<ExplicitRequest>() != nullptr;
  const bool from_trunk = (is_explicit || call.setup().cug) && !release.cug &&
                          call.callee().trunk != nullptr && call.called_leg() == nullptr;
  const auto remote = from_trunk ? error_from_trunk(call, release.cause) : std::nullopt;
  if (only_cug || remote) {
    release.cug = remote ? remote : release.cug;
    release.cause = {!is_explicit && release.cug == call::CugError::not_member
                         ? CauseValue::not_member_of_cug
                         : CauseValue::facility_rejected,
                     release.cause.location};
  } else if (is_explicit && !release.cug) {
    release.cug = decide_origin(call).error;
  }
  return call::Verdict::go_on;
}

}  // namespace isdnx::supplementary::cug
