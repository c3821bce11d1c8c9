#pragma once

#include <cstdint>
#include <optional>
#include <string>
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

// [subscriber.NAME.cug]: Q.955.1. Without groups, the subscriber does not have the service.
struct Cug {
  std::vector<CugGroup> groups;
  std::optional<unsigned> preferential;  // the index of one of `groups`
  OutgoingAccess outgoing_access = OutgoingAccess::none;
  bool incoming_access = false;

  bool operator==(const Cug&) const = default;
};

}  // namespace isdnx::settings
