#include "services/supplementary/cug_tables.hpp"

#include <algorithm>

#include "services/settings/subscription.hpp"

namespace isdnx::supplementary::cug {
namespace {

using call::CugError;
using settings::CugBarring;
using settings::CugGroup;
using settings::OutgoingAccess;

struct Match {
  const CugGroup* group = nullptr;  // for this basic service
  bool exists = false;              // for any
};

template <class Predicate>
Match find_group(const User& user, Predicate is_wanted) {
  Match match;
  for (const CugGroup& group : user.cug.groups) {
    if (settings::covers(group.numbers, user.number) && is_wanted(group)) {
      match.exists = true;
      if (match.group == nullptr && group.basic_services.covers(user.basic_services)) {
        match.group = &group;
      }
    }
  }
  return match;
}

Match with_index(const User& user, std::optional<unsigned> index) {
  return find_group(user, [index](const CugGroup& group) { return group.index == index; });
}

bool is_member(const User& user) {
  return find_group(user, [](const CugGroup& /*any*/) { return true; }).exists;
}

Decision<call::CugCall> call_within(const CugGroup& group, bool outgoing_access) {
  return {.group = call::CugCall{group.interlock.network, group.interlock.code, outgoing_access}};
}

}  // namespace

Decision<call::CugCall> check_origin(const User& caller, const std::optional<Selection>& request,
                                     settings::CugAmbiguity ambiguity) {
  if (!is_member(caller)) {
    return {request ? std::optional{CugError::not_subscribed} : std::nullopt};
  }
  const settings::CugAccess access = caller.cug.access_of(caller.number, caller.basic_services);
  const CugGroup* const preferential = with_index(caller, access.preferential).group;
  const Selection wish = request.value_or(Selection{});
  const bool permanent = access.outgoing == OutgoingAccess::permanent;
  const bool may_leave =
      permanent || (access.outgoing == OutgoingAccess::per_call && wish.outgoing_access);
  const auto outside_or = [](bool allowed, CugError error) {
    return Decision<call::CugCall>{allowed ? std::nullopt : std::optional{error}};
  };

  if (wish.index) {
    const Match match = with_index(caller, wish.index);
    if (!match.exists) {
      return {CugError::invalid_index};
    }
    if (match.group == nullptr) {  // notes 1 to 3
      return outside_or(may_leave && !permanent && preferential == nullptr,
                        CugError::basic_service_violates);
    }
    return match.group->barred == CugBarring::outgoing
               ? outside_or(may_leave, CugError::outgoing_barred)
               : call_within(*match.group, may_leave);
  }
  if (preferential == nullptr || (wish.outgoing_access && !permanent)) {
    return outside_or(may_leave, CugError::inconsistent);
  }
  // Note 8.
  return call_within(*preferential, permanent && (wish.outgoing_access ||
                                                  ambiguity == settings::CugAmbiguity::both));
}

Decision<Selection> check_destination(const User& callee,
                                      const std::optional<call::CugCall>& call) {
  const bool from_outside = !call || call->outgoing_access;
  const bool open =
      !is_member(callee) || callee.cug.access_of(callee.number, callee.basic_services).incoming;
  const Match match = find_group(callee, [&call](const CugGroup& group) {
    return call && group.interlock == settings::Interlock{call->network, call->code};
  });
  if (match.group != nullptr && match.group->barred != CugBarring::incoming) {
    return {.group = Selection{match.group->index, from_outside}};
  }
  if (from_outside && open) {
    return {};
  }
  if (match.group != nullptr) {
    return {CugError::incoming_barred};
  }
  return {match.exists ? CugError::basic_service_violates : CugError::not_member};  // note 1
}

}  // namespace isdnx::supplementary::cug
