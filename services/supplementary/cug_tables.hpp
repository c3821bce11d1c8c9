#pragma once

#include <optional>
#include <string_view>

#include "services/call/signals.hpp"
#include "services/settings/cug.hpp"

// Q.955.1 tables 1-1 and 1-2.
namespace isdnx::supplementary::cug {

// What a user says of a call's group, or is told.
struct Selection {
  std::optional<unsigned> index;
  bool outgoing_access = false;
};

// One number's attributes, for one call's basic service.
struct User {
  const settings::Cug& cug;
  std::string_view number;
  settings::BasicServices basic_services;
};

// With neither member, the call goes on as an ordinary one.
template <class Group>
struct Decision {
  std::optional<call::CugError> error;
  std::optional<Group> group;
};

// `request` is none for an implicit one.
Decision<call::CugCall> check_origin(const User& caller, const std::optional<Selection>& request,
                                     settings::CugAmbiguity ambiguity);
Decision<Selection> check_destination(const User& callee, const std::optional<call::CugCall>& call);

}  // namespace isdnx::supplementary::cug
