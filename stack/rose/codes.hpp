#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx::rose {

using InvokeId = std::int16_t;

// Q.932 8.2.3.1.5: an operation's value, local or global.
struct Code {
  std::int32_t local = 0;
  Octets global;  // the contents of an object identifier; empty for a local value

  friend bool operator==(const Code& left, const Code& right) {
    return left.local == right.local && std::ranges::equal(left.global, right.global);
  }
};

// Local values. Any other can arrive.
enum class ErrorValue : std::int32_t {
  global = -1,  // stands for every global value: no operation of ours has one
  // EN 300 196.
  not_subscribed = 0,
  not_available = 3,
  not_implemented = 4,
  invalid_served_user_number = 6,
  invalid_call_state = 7,
  basic_service_not_provided = 8,
  not_incoming_call = 9,
  interaction_not_allowed = 10,
  resource_unavailable = 11,
  // EN 300 286.
  rejected_by_network = 1,
  rejected_by_user = 2,
  // EN 300 207.
  invalid_diverted_to_number = 12,
  special_service_number = 14,
  diversion_to_served_user = 15,
  incoming_call_accepted = 23,
  number_of_diversions_exceeded = 24,
  not_activated = 46,
  request_already_accepted = 48,
  // Q.955.1 1.4.
  invalid_cug_index = 16,
  basic_service_violates_cug = 17,
  outgoing_barred_within_cug = 18,
  incoming_barred_within_cug = 19,
  not_member_of_cug = 20,
  inconsistent_facility_and_class = 21,
  // EN 300 182.
  no_charging_info_available = 26,
};

// Q.932 8.2.3.1.7. The high half is the problem's tag number, and the low half its value.
enum class Problem : Octet {
  unrecognized_component = 0x00,
  mistyped_component = 0x01,
  badly_structured_component = 0x02,

  duplicate_invocation = 0x10,
  unrecognized_operation = 0x11,
  mistyped_argument = 0x12,
  resource_limitation = 0x13,
  initiator_releasing = 0x14,
  unrecognized_linked_id = 0x15,
  linked_response_unexpected = 0x16,
  unexpected_child_operation = 0x17,

  result_of_unknown_invocation = 0x20,
  result_unexpected = 0x21,
  mistyped_result = 0x22,

  error_of_unknown_invocation = 0x30,
  error_response_unexpected = 0x31,
  unrecognized_error = 0x32,
  unexpected_error = 0x33,
  mistyped_parameter = 0x34,
};

// EN 300 196, Basic-Service-Elements. Any value up to 127 can arrive.
enum class BasicService : Octet {
  all = 0,
  speech = 1,
  unrestricted_digital = 2,
  audio = 3,
  digital_with_tones = 4,
  multirate = 5,
  telephony = 32,
  teletex = 33,
  fax_group_4 = 34,
  videotex = 35,
  videotelephony = 36,
  fax_group_2_3 = 37,
  telephony_7khz = 38,
  euro_file_transfer = 39,
  file_transfer = 40,
  videoconference = 41,
  audiographic_conference = 42,
  last = 127,
};

std::string_view name_of(ErrorValue error);
std::string_view name_of(Problem problem);
std::string_view name_of(BasicService service);

}  // namespace isdnx::rose
