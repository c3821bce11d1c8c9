#pragma once

#include <string_view>

#include "stack/core/cause.hpp"
#include "stack/core/octets.hpp"

namespace isdnx {

// The contents of elements that the network carries from user to user without reading them.
using Subaddress = OctetString<21>;        // Q.931 4.5.9: the type, then up to 20 octets
using LowLayer = OctetString<16>;          // 4.5.19
using HighLayer = OctetString<3>;          // 4.5.17
using UserInformation = OctetString<129>;  // 4.5.30: the protocol discriminator, then the data

// Q.931 4.5.23.
enum class ProgressDescription : Octet {
  not_end_to_end_isdn = 1,
  destination_not_isdn = 2,
  origin_not_isdn = 3,
  returned_to_isdn = 4,
  service_changed = 5,
  in_band = 8,
};

struct ProgressIndicator {
  ProgressDescription description = ProgressDescription::in_band;
  Location location = Location::local_public;
  Octet coding_standard = 0;

  bool operator==(const ProgressIndicator&) const = default;
};

// Q.931 4.5.22 and Q.932 8.2.8; ISUP's generic notification has the same values.
enum class Notification : Octet {
  user_suspended = 0x00,
  user_resumed = 0x01,
  bearer_service_change = 0x02,
  call_is_waiting = 0x60,
  diversion_activated = 0x68,
  remote_hold = 0x79,
  remote_retrieval = 0x7A,
  call_is_diverting = 0x7B,
};

// Q.763 3.45.
enum class DiversionReason : Octet {
  unknown = 0,
  busy = 1,
  no_reply = 2,
  unconditional = 3,
  deflection_alerting = 4,
  deflection_immediate = 5,
  not_reachable = 6,
};

std::string_view name_of(ProgressDescription description);
std::string_view name_of(Notification notification);
std::string_view name_of(DiversionReason reason);

}  // namespace isdnx
