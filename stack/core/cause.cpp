#include "stack/core/cause.hpp"

namespace isdnx {

std::optional<Cause> decode_cause(Octets contents) {
  // Octet 3a, the recommendation, is there when octet 3 does not end its group.
  const std::size_t value_at = !contents.empty() && (contents[0] & 0x80U) == 0 ? 2 : 1;
  if (contents.size() <= value_at) {
    return std::nullopt;
  }
  return Cause{.value = static_cast<CauseValue>(contents[value_at] & 0x7FU),
               .location = static_cast<Location>(contents[0] & 0x0FU),
               .diagnostics = decltype(Cause::diagnostics){contents.subspan(value_at + 1)},
               .coding_standard = static_cast<Octet>(contents[0] >> 5U & 3U)};
}

OctetString<30> encode(const Cause& cause) {
  OctetString<30> contents;
  contents.push_back(0x80U | cause.coding_standard << 5U | static_cast<Octet>(cause.location));
  contents.push_back(0x80U | static_cast<Octet>(cause.value));
  contents.append(cause.diagnostics);
  return contents;
}

std::string_view name_of(CauseValue value) {
  using enum CauseValue;
  switch (value) {
    case unallocated_number: return "unallocated number";
    case no_route_to_network: return "no route to the transit network";
    case no_route_to_destination: return "no route to the destination";
    case send_special_tone: return "send special information tone";
    case misdialled_trunk_prefix: return "misdialled trunk prefix";
    case channel_unacceptable: return "channel unacceptable";
    case call_awarded: return "call awarded in an established channel";
    case preemption: return "preemption";
    case preemption_circuit_reserved: return "preemption, circuit reserved for reuse";
    case normal_clearing: return "normal call clearing";
    case user_busy: return "user busy";
    case no_user_responding: return "no user responding";
    case no_answer: return "no answer from the user";
    case subscriber_absent: return "subscriber absent";
    case call_rejected: return "call rejected";
    case number_changed: return "number changed";
    case redirection_to_new_destination: return "redirection to new destination";
    case exchange_routing_error: return "exchange routing error";
    case non_selected_user: return "non-selected user clearing";
    case destination_out_of_order: return "destination out of order";
    case invalid_number_format: return "invalid number format or incomplete number";
    case facility_rejected: return "facility rejected";
    case response_to_status_enquiry: return "response to STATUS ENQUIRY";
    case normal_unspecified: return "normal, unspecified";
    case no_channel_available: return "no circuit or channel available";
    case network_out_of_order: return "network out of order";
    case temporary_failure: return "temporary failure";
    case congestion: return "switching equipment congestion";
    case access_information_discarded: return "access information discarded";
    case requested_channel_not_available: return "requested circuit or channel not available";
    case resource_unavailable: return "resource unavailable";
    case quality_of_service_unavailable: return "quality of service unavailable";
    case facility_not_subscribed: return "requested facility not subscribed";
    case outgoing_barred_within_cug: return "outgoing calls barred within the CUG";
    case incoming_barred_within_cug: return "incoming calls barred within the CUG";
    case bearer_not_authorized: return "bearer capability not authorized";
    case bearer_not_available: return "bearer capability not presently available";
    case inconsistent_access_and_class:
      return "inconsistent outgoing access information and subscriber class";
    case service_not_available: return "service or option not available";
    case bearer_not_implemented: return "bearer capability not implemented";
    case channel_type_not_implemented: return "channel type not implemented";
    case facility_not_implemented: return "requested facility not implemented";
    case only_restricted_digital: return "only restricted digital information is available";
    case service_not_implemented: return "service or option not implemented";
    case invalid_call_reference: return "invalid call reference";
    case channel_does_not_exist: return "identified channel does not exist";
    case call_identity_does_not_exist: return "a suspended call exists, but not with this identity";
    case call_identity_in_use: return "call identity in use";
    case no_call_suspended: return "no call suspended";
    case suspended_call_cleared: return "the call with this identity has been cleared";
    case not_member_of_cug: return "user not a member of the CUG";
    case incompatible_destination: return "incompatible destination";
    case non_existent_cug: return "non-existent CUG";
    case invalid_transit_network: return "invalid transit network selection";
    case invalid_message: return "invalid message";
    case mandatory_element_missing: return "mandatory information element is missing";
    case message_type_unknown: return "message type non-existent or not implemented";
    case message_wrong_or_unknown: return "message not compatible with the call state, or unknown";
    case element_unknown: return "information element or parameter non-existent or not implemented";
    case invalid_element_contents: return "invalid information element contents";
    case message_wrong_in_state: return "message not compatible with the call state";
    case timer_expiry: return "recovery on timer expiry";
    case parameter_passed_on: return "unknown parameter passed on";
    case message_discarded: return "message with an unknown parameter discarded";
    case protocol_error: return "protocol error";
    case interworking: return "interworking";
  }
  return "unassigned cause";
}

std::string_view name_of(Location location) {
  switch (location) {
    case Location::user: return "user";
    case Location::local_private: return "local private network";
    case Location::local_public: return "local public network";
    case Location::transit: return "transit network";
    case Location::remote_public: return "remote public network";
    case Location::remote_private: return "remote private network";
    case Location::international: return "international network";
    case Location::beyond_interworking: return "network beyond the interworking point";
  }
  return "reserved location";
}

}  // namespace isdnx
