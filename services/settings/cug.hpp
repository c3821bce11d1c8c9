#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "services/settings/basic_service.hpp"

namespace isdnx::settings {

// Q.763 3.15, written "0214:1001".
struct Interlock {
  std::uint16_t network = 0;  // the four digits as a decimal value: 214
  std::uint16_t code = 0;

  bool operator==(const Interlock&) const = default;
};

enum class CugBarring : std::uint8_t { none, incoming, outgoing };
enum class OutgoingAccess : std::uint8_t { none, per_call, permanent };

struct CugGroup {
  unsigned index = 0;
  Interlock interlock;
  CugBarring barred = CugBarring::none;
  BasicServices basic_services = BasicServices::all();
  std::vector<std::string> numbers;  // the members, as patterns; empty: all of the subscriber's

  bool operator==(const CugGroup&) const = default;
};

// Q.955.1 1.3.1 a: the options of one number, for one basic service.
struct CugAccess {
  std::optional<unsigned> preferential;
  OutgoingAccess outgoing = OutgoingAccess::none;
  bool incoming = false;
};

// All three options anew, for some numbers or some basic services.
struct CugException {
  std::vector<std::string> numbers;  // patterns; empty: all of the subscriber's
  BasicServices basic_services = BasicServices::all();
  std::optional<unsigned> preferential;
  OutgoingAccess outgoing_access = OutgoingAccess::none;
  bool incoming_access = false;

  bool operator==(const CugException&) const = default;
};

// [subscriber.NAME.cug]: Q.955.1. Without groups, the subscriber does not have the service.
struct Cug {
  std::vector<CugGroup> groups;
  std::optional<unsigned> preferential;  // the index of one of `groups`
  OutgoingAccess outgoing_access = OutgoingAccess::none;
  bool incoming_access = false;
  std::vector<CugException> exceptions;  // a later one wins

  CugAccess access_of(std::string_view number, BasicServices of_call) const;

  bool operator==(const Cug&) const = default;
};

// Table 1-1, note 8: what a call that asks for nothing is, when its user has both a preferential
// group and permanent outgoing access.
enum class CugAmbiguity : std::uint8_t { preferential, forbidden, both };

// [cug]
struct CugNetwork {
  CugAmbiguity preferential_with_outgoing_access = CugAmbiguity::preferential;

  bool operator==(const CugNetwork&) const = default;
};

}  // namespace isdnx::settings
