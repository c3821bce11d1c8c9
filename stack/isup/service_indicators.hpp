#pragma once

#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"
#include "stack/isup/bit_fields.hpp"

// The indicators of the supplementary services. The clauses are Q.763's.
namespace isdnx::isup {

enum class Redirecting : Octet {
  none,
  rerouted,
  rerouted_all_restricted,
  diverted,
  diverted_all_restricted,
  rerouted_number_restricted,
  diverted_number_restricted
};

// 3.45.
struct RedirectionInformation {
  static constexpr Code code = Code::redirection_information;
  static constexpr std::size_t length = 2;

  Redirecting indicator = Redirecting::diverted;
  DiversionReason original_reason = DiversionReason::unknown;
  Octet counter = 1;
  DiversionReason reason = DiversionReason::unknown;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&RedirectionInformation::indicator, 0, 3,
                           "no redirection|rerouted|rerouted and all restricted|diverted|"
                           "diverted and all restricted|rerouted and the new number restricted|"
                           "diverted and the new number restricted"},
                      Bits{&RedirectionInformation::original_reason, 4, 4, "first reason"},
                      Bits{&RedirectionInformation::counter, 8, 3, "diversions"},
                      Bits{&RedirectionInformation::reason, 12, 4, "reason"}};
  }
};

enum class CallerNotice : Octet { unknown, not_allowed, with_number, without_number };

// 3.6.
struct DiversionInformation {
  static constexpr Code code = Code::diversion_information;
  static constexpr std::size_t length = 1;

  CallerNotice notice = CallerNotice::unknown;
  DiversionReason reason = DiversionReason::unknown;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&DiversionInformation::notice, 0, 3,
             "notification unknown|do not notify|notify with the number|notify without the number"},
        Bits{&DiversionInformation::reason, 3, 4, "reason"}};
  }
};

// 3.47.
struct RedirectionRestriction {
  static constexpr Code code = Code::redirection_restriction;
  static constexpr std::size_t length = 1;

  Presentation presentation = Presentation::allowed;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&RedirectionRestriction::presentation, 0, 2, "presentation"}};
  }
};

// 3.25. Bit H marks the last octet.
struct GenericNotification {
  static constexpr Code code = Code::notification;
  static constexpr std::size_t length = 1;

  Notification notification = Notification::user_suspended;
  std::uint16_t other_bits = 0x80;

  static constexpr auto layout() {
    return std::tuple{Bits{&GenericNotification::notification, 0, 7, ""}};
  }
};

// 3.31.
struct McidRequest {
  static constexpr Code code = Code::mcid_request;
  static constexpr std::size_t length = 1;

  bool requested = true;
  bool holding = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&McidRequest::requested, 0, 1, "MCID requested"},
                      Bits{&McidRequest::holding, 1, 1, "holding requested"}};
  }
};

// 3.32.
struct McidResponse {
  static constexpr Code code = Code::mcid_response;
  static constexpr std::size_t length = 1;

  bool included = false;
  bool holding = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&McidResponse::included, 0, 1, "MCID included"},
                      Bits{&McidResponse::holding, 1, 1, "holding provided"}};
  }
};

// What the user-to-user indicators say of one service. A request and a response share the values.
enum class UserService : Octet {
  none = 0,
  not_provided = 1,
  preferred_or_provided = 2,
  required = 3,
};

// 3.60.
struct UserIndicators {
  static constexpr Code code = Code::user_indicators;
  static constexpr std::size_t length = 1;

  bool response = false;
  UserService service1 = UserService::none;
  UserService service2 = UserService::none;
  UserService service3 = UserService::none;
  bool discarded = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&UserIndicators::response, 0, 1, "response"},
        Bits{&UserIndicators::service1, 1, 2,
             "no service 1|service 1 not provided|service 1|service 1 essential"},
        Bits{&UserIndicators::service2, 3, 2,
             "no service 2|service 2 not provided|service 2|service 2 essential"},
        Bits{&UserIndicators::service3, 5, 2,
             "no service 3|service 3 not provided|service 3|service 3 essential"},
        Bits{&UserIndicators::discarded, 7, 1, "information discarded by the network"}};
  }
};

enum class Facility : Octet { user_to_user = 2 };

// 3.22.
struct FacilityIndicator {
  static constexpr Code code = Code::facility_indicator;
  static constexpr std::size_t length = 1;

  Facility facility = Facility::user_to_user;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&FacilityIndicator::facility, 0, 8, "||user-to-user service"}};
  }
};

}  // namespace isdnx::isup
