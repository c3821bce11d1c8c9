#pragma once

// What legs and the call say to each other. Nothing is lost on the way. Inside the exchange a
// number is national or international, and keeps its digits even when restricted: it is reduced to
// what a party may see only on its way out to that party.

#include <boost/container/static_vector.hpp>
#include <optional>
#include <variant>

#include "stack/core/bearer.hpp"
#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"

namespace isdnx::call {

using ProgressIndicators = boost::container::static_vector<ProgressIndicator, 2>;
using Notifications = boost::container::static_vector<Notification, 3>;

// The ISUP message that a signal came in, from its type octet on; empty from any other leg. An ISUP
// leg passes on from it what the typed values do not hold (Q.764 2.9.5).
using Transit = OctetString<272>;

// An explicit request for a user-to-user service, and its answer (Q.737.1).
enum class UusRequest : Octet { none, preferred, required };
enum class UusAnswer : Octet { none, refused, provided };

// Q.763 3.15 and 3.38.
struct CugCall {
  std::uint16_t network = 0;  // the network identity's four digits, as a number
  std::uint16_t code = 0;
  bool outgoing_access = false;

  bool operator==(const CugCall&) const = default;
};

// Q.955.1 1.4, with its values.
enum class CugError : Octet {
  not_subscribed = 0,
  invalid_index = 16,
  basic_service_violates = 17,
  outgoing_barred = 18,
  incoming_barred = 19,
  not_member = 20,
  inconsistent = 21,
};

// Where a diverted call has been (Q.732.2 table 2-3).
struct Redirection {
  std::optional<Number> original_called;
  std::optional<Number> redirecting;
  DiversionReason original_reason = DiversionReason::unknown;
  DiversionReason reason = DiversionReason::unknown;
  Octet count = 0;
  bool restricted = false;  // all redirection information is
};

// What the caller's side learns of a diversion (Q.732.2 2.5.2.5.1.2 d).
struct DiversionNotice {
  // Q.763 3.6.
  enum class Option : Octet { unknown, not_allowed, with_number, without_number };

  DiversionReason reason = DiversionReason::unknown;
  Option option = Option::unknown;
  std::optional<Number> target;
};

// A line's identity, calling or connected.
struct Identity {
  std::optional<Number> number;
  std::optional<Number> additional;  // the user's own, unscreened: ISUP's generic number
  Subaddress subaddress;
};

struct Setup {
  Number called;          // as it was dialled, until the call is routed
  bool complete = false;  // no more digits will come
  Subaddress called_subaddress;
  Identity calling;
  Bearer bearer;
  boost::container::static_vector<LowLayer, 4> low_layers;
  boost::container::static_vector<HighLayer, 2> high_layers;
  ProgressIndicators progress;
  UserInformation user_information;
  UusRequest uus1 = UusRequest::none;
  UusRequest uus3 = UusRequest::none;
  bool connected_line_requested = false;
  bool may_wait = false;  // a busy subscriber may be offered it with no channel
  bool waiting = false;   // and the present destination was
  std::optional<CugCall> cug;
  std::optional<Redirection> redirection;
  Transit transit;
};

// News from the called side before the answer.
struct Progress {
  enum class Kind : Octet {
    proceeding,  // the number is complete
    progress,
    alerting,
  };

  Kind kind = Kind::progress;
  ProgressIndicators indicators;
  std::optional<Cause> cause;
  UserInformation user_information;
  UusAnswer uus1 = UusAnswer::none;
  Notifications notifications;
  bool may_divert = false;
  std::optional<DiversionNotice> diversion;
  std::optional<Presentation> diverted_to;  // whether the new destination's number may be shown
  Transit transit;
};

struct Answer {
  Identity connected;
  LowLayer low_layer;
  HighLayer high_layer;
  ProgressIndicators indicators;
  UserInformation user_information;
  UusAnswer uus1 = UusAnswer::none;
  UusAnswer uus3 = UusAnswer::none;
  std::optional<Presentation> diverted_to;
  Transit transit;
};

struct Release {
  Cause cause;
  ProgressIndicators indicators;
  UserInformation user_information;
  std::optional<CugError> cug;
  Transit transit;
};

// User-to-user service 3.
struct UserData {
  UserInformation information;
  bool more = false;
};

// Whether USER INFORMATION may be sent: to the party that says so, or by the one that is told.
struct Congestion {
  bool ready = true;
};

// The caller's charge so far.
struct Charge {
  std::uint32_t units = 0;
};

// Q.731.7: the destination asks who is calling, and is told.
struct IdentityRequest {
  Transit transit;
};
struct IdentityResponse {
  Identity calling;
  Transit transit;
};

// An ISUP message that only a transit call has a use for.
struct Passing {
  Transit transit;
};

// What either party, or a service, can say at any time. A leg drops what it has no way to spell.
// UusRequest asks for user-to-user service 3 during the call, and UusAnswer is the reply.
using MidCall = std::variant<Notification, UserData, Congestion, Charge, IdentityRequest,
                             IdentityResponse, UusRequest, UusAnswer, Passing>;

// Q.931 5.4: these indicators mean that there is something to listen to.
bool announces_in_band(const ProgressIndicators& indicators);

// For where there can be nothing to listen to.
void remove_in_band(ProgressIndicators& indicators);

// Adds it unless it is there. With no room, it replaces the last: Q.931 allows two in a message.
void add_indicator(ProgressIndicators& indicators, ProgressIndicator indicator);

}  // namespace isdnx::call
