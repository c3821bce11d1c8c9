#include "stack/rose/codes.hpp"

namespace isdnx::rose {

std::string_view name_of(ErrorValue error) {
  switch (error) {
    case ErrorValue::not_subscribed: return "not subscribed";
    case ErrorValue::not_available: return "not available";
    case ErrorValue::not_implemented: return "not implemented";
    case ErrorValue::invalid_served_user_number: return "invalid served user number";
    case ErrorValue::invalid_call_state: return "invalid call state";
    case ErrorValue::basic_service_not_provided: return "basic service not provided";
    case ErrorValue::not_incoming_call: return "not incoming call";
    case ErrorValue::interaction_not_allowed: return "interaction not allowed";
    case ErrorValue::resource_unavailable: return "resource unavailable";
    case ErrorValue::rejected_by_network: return "rejected by network";
    case ErrorValue::rejected_by_user: return "rejected by user";
    case ErrorValue::invalid_diverted_to_number: return "invalid diverted to number";
    case ErrorValue::special_service_number: return "special service number";
    case ErrorValue::diversion_to_served_user: return "diversion to served user";
    case ErrorValue::incoming_call_accepted: return "incoming call accepted";
    case ErrorValue::number_of_diversions_exceeded: return "number of diversions exceeded";
    case ErrorValue::not_activated: return "not activated";
    case ErrorValue::request_already_accepted: return "request already accepted";
    case ErrorValue::invalid_cug_index: return "invalid CUG index";
    case ErrorValue::basic_service_violates_cug: return "basic service violates CUG";
    case ErrorValue::outgoing_barred_within_cug: return "outgoing barred within CUG";
    case ErrorValue::incoming_barred_within_cug: return "incoming barred within CUG";
    case ErrorValue::not_member_of_cug: return "not member of CUG";
    case ErrorValue::inconsistent_facility_and_class: return "inconsistent facility and class";
    case ErrorValue::no_charging_info_available: return "no charging info available";
    default: return "unknown error";
  }
}

std::string_view name_of(Problem problem) {
  switch (problem) {
    case Problem::unrecognized_component: return "unrecognized component";
    case Problem::mistyped_component: return "mistyped component";
    case Problem::badly_structured_component: return "badly structured component";
    case Problem::duplicate_invocation: return "duplicate invocation";
    case Problem::unrecognized_operation: return "unrecognized operation";
    case Problem::mistyped_argument: return "mistyped argument";
    case Problem::resource_limitation: return "resource limitation";
    case Problem::initiator_releasing: return "initiator releasing";
    case Problem::unrecognized_linked_id: return "unrecognized linked id";
    case Problem::linked_response_unexpected: return "linked response unexpected";
    case Problem::unexpected_child_operation: return "unexpected child operation";
    case Problem::result_of_unknown_invocation: return "result of unknown invocation";
    case Problem::result_unexpected: return "result unexpected";
    case Problem::mistyped_result: return "mistyped result";
    case Problem::error_of_unknown_invocation: return "error of unknown invocation";
    case Problem::error_response_unexpected: return "error response unexpected";
    case Problem::unrecognized_error: return "unrecognized error";
    case Problem::unexpected_error: return "unexpected error";
    case Problem::mistyped_parameter: return "mistyped parameter";
    default: return "unknown problem";
  }
}

std::string_view name_of(BasicService service) {
  switch (service) {
    case BasicService::all: return "all services";
    case BasicService::speech: return "speech";
    case BasicService::unrestricted_digital: return "unrestricted digital";
    case BasicService::audio: return "3.1 kHz audio";
    case BasicService::digital_with_tones: return "digital with tones";
    case BasicService::multirate: return "multirate";
    case BasicService::telephony: return "telephony";
    case BasicService::teletex: return "teletex";
    case BasicService::fax_group_4: return "fax group 4";
    case BasicService::videotex: return "videotex";
    case BasicService::videotelephony: return "videotelephony";
    case BasicService::fax_group_2_3: return "fax group 2 or 3";
    case BasicService::telephony_7khz: return "7 kHz telephony";
    case BasicService::euro_file_transfer: return "euro file transfer";
    case BasicService::file_transfer: return "file transfer";
    case BasicService::videoconference: return "videoconference";
    case BasicService::audiographic_conference: return "audiographic conference";
    default: return "unknown service";
  }
}

}  // namespace isdnx::rose
