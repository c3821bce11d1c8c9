#pragma once

#include "stack/isup/bit_fields.hpp"

// The indicators of the basic call. The clauses are Q.763's.
namespace isdnx::isup {

enum class ContinuityCheck : Octet { none, this_circuit, previous_circuit };

// 3.35.
struct ConnectionIndicators {
  static constexpr Code code = Code::connection_indicators;
  static constexpr std::size_t length = 1;

  Octet satellites = 0;
  ContinuityCheck continuity = ContinuityCheck::none;
  bool echo_control = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&ConnectionIndicators::satellites, 0, 2, "satellite circuits"},
                      Bits{&ConnectionIndicators::continuity, 2, 2,
                           "no continuity check|continuity check on this circuit|continuity check "
                           "on a previous circuit"},
                      Bits{&ConnectionIndicators::echo_control, 4, 1, "echo control included"}};
  }
};

enum class IsupPreference : Octet { preferred, not_required, required };

// 3.23.
struct ForwardIndicators {
  static constexpr Code code = Code::forward_indicators;
  static constexpr std::size_t length = 2;

  bool international = false;
  bool interworking = false;
  bool isup_all_the_way = true;
  IsupPreference preference = IsupPreference::preferred;
  bool isdn_access = true;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&ForwardIndicators::international, 0, 1, "international call"},
                      Bits{&ForwardIndicators::interworking, 3, 1, "interworking met"},
                      Bits{&ForwardIndicators::isup_all_the_way, 5, 1, "ISUP all the way"},
                      Bits{&ForwardIndicators::preference, 6, 2,
                           "ISUP preferred|ISUP not required|ISUP required"},
                      Bits{&ForwardIndicators::isdn_access, 8, 1, "ISDN access"}};
  }
};

enum class CugCall : Octet { none = 0, with_outgoing_access = 2, without_outgoing_access = 3 };

// 3.38.
struct OptionalForwardIndicators {
  static constexpr Code code = Code::optional_forward_indicators;
  static constexpr std::size_t length = 1;

  CugCall cug = CugCall::none;
  bool segmented = false;
  bool connected_line_requested = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&OptionalForwardIndicators::cug, 0, 2,
             "not a CUG call||CUG call with outgoing access|CUG call without outgoing access"},
        Bits{&OptionalForwardIndicators::segmented, 2, 1, "a segment follows"},
        Bits{&OptionalForwardIndicators::connected_line_requested, 7, 1,
             "connected line identity requested"}};
  }
};

enum class Category : Octet { unknown = 0, ordinary = 10, priority = 11, data = 12, test = 13 };

// 3.11.
struct CallingCategory {
  static constexpr Code code = Code::calling_category;
  static constexpr std::size_t length = 1;

  Category category = Category::ordinary;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&CallingCategory::category, 0, 8,
             "unknown|French operator|English operator|German operator|Russian operator|"
             "Spanish operator|||||ordinary subscriber|subscriber with priority|data call|"
             "test call||payphone"}};
  }
};

enum class Medium : Octet { speech = 0, unrestricted = 2, audio = 3, unrestricted_preferred = 6 };

// 3.54.
struct MediumRequirement {
  static constexpr Code code = Code::medium_requirement;
  static constexpr std::size_t length = 1;

  Medium medium = Medium::speech;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&MediumRequirement::medium, 0, 8,
                           "speech||64 kbit/s unrestricted|3.1 kHz audio|||64 kbit/s preferred|"
                           "2 x 64 kbit/s|384 kbit/s|1536 kbit/s|1920 kbit/s"}};
  }
};

// 3.80.
struct HopCounter {
  static constexpr Code code = Code::hop_counter;
  static constexpr std::size_t length = 1;

  Octet hops = 0;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() { return std::tuple{Bits{&HopCounter::hops, 0, 5, "hops left"}}; }
};

enum class Charge : Octet { no_indication, no_charge, charge };
enum class CalledStatus : Octet { no_indication, free, connect_when_free };
enum class CalledCategory : Octet { no_indication, ordinary, payphone };

// 3.5.
struct BackwardIndicators {
  static constexpr Code code = Code::backward_indicators;
  static constexpr std::size_t length = 2;

  Charge charge = Charge::charge;
  CalledStatus status = CalledStatus::no_indication;
  CalledCategory category = CalledCategory::ordinary;
  bool interworking = false;
  bool isup_all_the_way = true;
  bool isdn_access = true;
  bool echo_control = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&BackwardIndicators::charge, 0, 2, "no charge indication|no charge|charge"},
        Bits{&BackwardIndicators::status, 2, 2,
             "no status indication|subscriber free|connect when free"},
        Bits{&BackwardIndicators::category, 4, 2,
             "no category indication|ordinary subscriber|payphone"},
        Bits{&BackwardIndicators::interworking, 8, 1, "interworking met"},
        Bits{&BackwardIndicators::isup_all_the_way, 10, 1, "ISUP all the way"},
        Bits{&BackwardIndicators::isdn_access, 12, 1, "ISDN access"},
        Bits{&BackwardIndicators::echo_control, 13, 1, "echo control included"}};
  }
};

// 3.37.
struct OptionalBackwardIndicators {
  static constexpr Code code = Code::optional_backward_indicators;
  static constexpr std::size_t length = 1;

  bool in_band = false;
  bool diversion_may_occur = false;
  bool segmented = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&OptionalBackwardIndicators::in_band, 0, 1, "in-band information"},
        Bits{&OptionalBackwardIndicators::diversion_may_occur, 1, 1, "diversion may occur"},
        Bits{&OptionalBackwardIndicators::segmented, 2, 1, "a segment follows"}};
  }
};

enum class Event : Octet {
  alerting = 1,
  progress,
  in_band,
  forwarded_on_busy,
  forwarded_on_no_reply,
  forwarded_unconditionally
};

// 3.21.
struct EventInformation {
  static constexpr Code code = Code::event;
  static constexpr std::size_t length = 1;

  Event event = Event::progress;
  bool restricted = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&EventInformation::event, 0, 7,
             "|alerting|progress|in-band information|forwarded on busy|forwarded on no reply|"
             "forwarded unconditionally"},
        Bits{&EventInformation::restricted, 7, 1, "presentation restricted"}};
  }
};

enum class Initiator : Octet { user, network };

// 3.52.
struct SuspendIndicators {
  static constexpr Code code = Code::suspend_indicators;
  static constexpr std::size_t length = 1;

  Initiator initiator = Initiator::user;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&SuspendIndicators::initiator, 0, 1, "by the user|by the network"}};
  }
};

enum class CheckResult : Octet { failed, passed };

// 3.18.
struct Continuity {
  static constexpr Code code = Code::continuity;
  static constexpr std::size_t length = 1;

  CheckResult result = CheckResult::passed;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&Continuity::result, 0, 1, "check failed|check passed"}};
  }
};

// 3.29.
struct InformationRequest {
  static constexpr Code code = Code::information_request;
  static constexpr std::size_t length = 2;

  bool calling_number = false;
  bool calling_category = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&InformationRequest::calling_number, 0, 1, "calling number requested"},
        Bits{&InformationRequest::calling_category, 3, 1, "calling category requested"}};
  }
};

enum class AddressResponse : Octet { not_included = 0, not_available = 1, included = 3 };

// 3.28.
struct InformationIndicators {
  static constexpr Code code = Code::information_indicators;
  static constexpr std::size_t length = 2;

  AddressResponse calling_number = AddressResponse::not_included;
  bool calling_category = false;
  bool unsolicited = false;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{
        Bits{&InformationIndicators::calling_number, 0, 2,
             "calling number not included|calling number not available||calling number included"},
        Bits{&InformationIndicators::calling_category, 5, 1, "calling category included"},
        Bits{&InformationIndicators::unsolicited, 7, 1, "unsolicited"}};
  }
};

enum class BlockingKind : Octet { maintenance, hardware };

// 3.13.
struct GroupSupervision {
  static constexpr Code code = Code::group_supervision;
  static constexpr std::size_t length = 1;

  BlockingKind kind = BlockingKind::maintenance;
  std::uint16_t other_bits = 0;

  static constexpr auto layout() {
    return std::tuple{Bits{&GroupSupervision::kind, 0, 2, "maintenance|hardware failure"}};
  }
};

}  // namespace isdnx::isup
