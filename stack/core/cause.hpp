#pragma once

#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx {

// Q.850 table 1. Any other 7-bit value can arrive, and is passed on.
enum class CauseValue : Octet {
  unallocated_number = 1,
  no_route_to_network = 2,
  no_route_to_destination = 3,
  send_special_tone = 4,
  misdialled_trunk_prefix = 5,
  channel_unacceptable = 6,
  call_awarded = 7,
  preemption = 8,
  preemption_circuit_reserved = 9,
  normal_clearing = 16,
  user_busy = 17,
  no_user_responding = 18,
  no_answer = 19,
  subscriber_absent = 20,
  call_rejected = 21,
  number_changed = 22,
  redirection_to_new_destination = 23,
  exchange_routing_error = 25,
  non_selected_user = 26,
  destination_out_of_order = 27,
  invalid_number_format = 28,
  facility_rejected = 29,
  response_to_status_enquiry = 30,
  normal_unspecified = 31,
  no_channel_available = 34,
  network_out_of_order = 38,
  temporary_failure = 41,
  congestion = 42,
  access_information_discarded = 43,
  requested_channel_not_available = 44,
  resource_unavailable = 47,
  quality_of_service_unavailable = 49,
  facility_not_subscribed = 50,
  outgoing_barred_within_cug = 53,
  incoming_barred_within_cug = 55,
  bearer_not_authorized = 57,
  bearer_not_available = 58,
  inconsistent_access_and_class = 62,
  service_not_available = 63,
  bearer_not_implemented = 65,
  channel_type_not_implemented = 66,
  facility_not_implemented = 69,
  only_restricted_digital = 70,
  service_not_implemented = 79,
  invalid_call_reference = 81,
  channel_does_not_exist = 82,
  call_identity_does_not_exist = 83,
  call_identity_in_use = 84,
  no_call_suspended = 85,
  suspended_call_cleared = 86,
  not_member_of_cug = 87,
  incompatible_destination = 88,
  non_existent_cug = 90,
  invalid_transit_network = 91,
  invalid_message = 95,
  mandatory_element_missing = 96,
  message_type_unknown = 97,
  message_wrong_or_unknown = 98,
  element_unknown = 99,
  invalid_element_contents = 100,
  message_wrong_in_state = 101,
  timer_expiry = 102,
  parameter_passed_on = 103,
  message_discarded = 110,
  protocol_error = 111,
  interworking = 127,
};

// Q.850 2.2.3.
enum class Location : Octet {
  user = 0,
  local_private = 1,
  local_public = 2,
  transit = 3,
  remote_public = 4,
  remote_private = 5,
  international = 7,
  beyond_interworking = 10,
};

struct Cause {
  CauseValue value = CauseValue::normal_clearing;
  Location location = Location::local_public;
  OctetString<27> diagnostics;
  Octet coding_standard = 0;

  bool operator==(const Cause&) const = default;
};

// Q.850 2.1: the contents of DSS1's cause element, which are also ISUP's cause indicators.
std::optional<Cause> decode_cause(Octets contents);
OctetString<30> encode(const Cause& cause);

std::string_view name_of(CauseValue value);
std::string_view name_of(Location location);

}  // namespace isdnx
