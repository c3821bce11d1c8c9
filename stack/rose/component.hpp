#pragma once

#include <optional>
#include <variant>

#include "stack/rose/ber.hpp"
#include "stack/rose/charging.hpp"
#include "stack/rose/codes.hpp"
#include "stack/rose/diversion.hpp"
#include "stack/rose/forwarding.hpp"
#include "stack/rose/requests.hpp"

// Q.932 8.2.3: the components in a Facility element.
namespace isdnx::rose {

// Every known operation. Each has `operation` and `name`, and unless it is empty also `write`,
// `read` and `words`; listing it here is all that the codec and the traces need.
using Argument =
    std::variant<UserUserService, CugCall, McidRequest, MwiIndicate, ActivationDiversion,
                 DeactivationDiversion, ActivationStatusNotification,
                 DeactivationStatusNotification, InterrogationDiversion,
                 InterrogateServedUserNumbers, DiversionInformation, CallDeflection, CallRerouteing,
                 DivertingLegInformation1, DivertingLegInformation2, DivertingLegInformation3,
                 ChargingRequest, AocS, AocD<Units>, AocD<Money>, AocE<Units>, AocE<Money>>;

using ResultValue = std::variant<InterrogationResult, ServedUserNumbers, ChargingResult>;

struct Invoke {
  InvokeId id = 0;
  Argument argument;

  bool operator==(const Invoke&) const = default;
};

struct Result {
  InvokeId id = 0;
  std::optional<ResultValue> value;

  bool operator==(const Result&) const = default;
};

struct Error {
  InvokeId id = 0;
  ErrorValue value = ErrorValue::not_available;

  bool operator==(const Error&) const = default;
};

struct Reject {
  std::optional<InvokeId> id;
  Problem problem = Problem::unrecognized_operation;

  bool operator==(const Reject&) const = default;
};

// A received component that cannot be used, an invoke of an unknown operation included.
struct Faulty {
  std::optional<Reject> answer;   // none for a bad reject, which is never answered
  std::optional<Code> operation;  // if it got that far; points into the element

  bool operator==(const Faulty&) const = default;
};

using Component = std::variant<Invoke, Result, Error, Reject, Faulty>;

// The contents of a Facility element with one component. Empty if they would not fit in a frame,
// which only the lists and the arguments with user information can bring about.
Encoding encode(const Invoke& invoke);
Encoding encode(const Result& result);
Encoding encode(const Error& error);
Encoding encode(const Reject& reject);

// False for another protocol profile, and for Q.SIG under the profile of remote operations.
bool is_remote_operations(Octets contents);

// Gives the components of a Facility element in order, and none of a foreign one.
class ComponentReader {
 public:
  explicit ComponentReader(Octets contents);

  std::optional<Component> next();

 private:
  Octets rest_;
};

}  // namespace isdnx::rose
