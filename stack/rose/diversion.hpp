#pragma once

#include <optional>
#include <string>

#include "stack/core/bearer.hpp"
#include "stack/rose/address.hpp"
#include "stack/rose/codes.hpp"

// EN 300 207: the operations about one diverted call. A restricted number is sent with whatever
// digits it has, so clear them for a user who may not see it.
namespace isdnx::rose {

// What the caller is told.
enum class SubscriptionOption : Octet { no_notification = 0, without_number = 1, with_number = 2 };

// Tells the served user of a call that was diverted.
struct DiversionInformation {
  static constexpr Code operation{12};
  static constexpr std::string_view name = "DiversionInformation";

  DiversionReason reason = DiversionReason::unknown;
  BasicService basic_service = BasicService::all;
  Subaddress served_user_subaddress;
  std::optional<Address> calling;
  std::optional<Number> original_called;
  std::optional<Number> last_diverting;
  std::optional<DiversionReason> last_reason;
  UserInformation user_information;

  bool operator==(const DiversionInformation&) const = default;
};

struct CallDeflection {
  static constexpr Code operation{13};
  static constexpr std::string_view name = "CallDeflection";

  Address deflected_to;
  std::optional<bool> presentation_allowed;  // of the served user's number, to the new destination

  bool operator==(const CallDeflection&) const = default;
};

// A private network asks the public one to divert.
struct CallRerouteing {
  static constexpr Code operation{14};
  static constexpr std::string_view name = "CallRerouteing";

  DiversionReason reason = DiversionReason::unknown;
  Address called;
  int counter = 1;
  std::optional<Bearer> bearer;
  LowLayer low_layer;
  HighLayer high_layer;
  UserInformation user_information;
  Number last_rerouteing;
  SubscriptionOption subscription = SubscriptionOption::no_notification;
  Subaddress calling_subaddress;

  bool operator==(const CallRerouteing&) const = default;
};

// Towards the caller: the call is being diverted.
struct DivertingLegInformation1 {
  static constexpr Code operation{18};
  static constexpr std::string_view name = "DivertingLegInformation1";

  DiversionReason reason = DiversionReason::unknown;
  SubscriptionOption subscription = SubscriptionOption::no_notification;
  std::optional<Number> diverted_to;

  bool operator==(const DivertingLegInformation1&) const = default;
};

// In the SETUP towards the new destination.
struct DivertingLegInformation2 {
  static constexpr Code operation{15};
  static constexpr std::string_view name = "DivertingLegInformation2";

  int counter = 1;
  DiversionReason reason = DiversionReason::unknown;
  std::optional<Number> diverting;
  std::optional<Number> original_called;

  bool operator==(const DivertingLegInformation2&) const = default;
};

// From the new destination: whether the caller may see its number.
struct DivertingLegInformation3 {
  static constexpr Code operation{19};
  static constexpr std::string_view name = "DivertingLegInformation3";

  bool presentation_allowed = false;

  bool operator==(const DivertingLegInformation3&) const = default;
};

void write(Writer& out, const DiversionInformation& argument);
void read(Reader& in, DiversionInformation& argument);
std::string words(const DiversionInformation& argument);

void write(Writer& out, const CallDeflection& argument);
void read(Reader& in, CallDeflection& argument);
std::string words(const CallDeflection& argument);

void write(Writer& out, const CallRerouteing& argument);
void read(Reader& in, CallRerouteing& argument);
std::string words(const CallRerouteing& argument);

void write(Writer& out, const DivertingLegInformation1& argument);
void read(Reader& in, DivertingLegInformation1& argument);
std::string words(const DivertingLegInformation1& argument);

void write(Writer& out, const DivertingLegInformation2& argument);
void read(Reader& in, DivertingLegInformation2& argument);
std::string words(const DivertingLegInformation2& argument);

void write(Writer& out, const DivertingLegInformation3& argument);
void read(Reader& in, DivertingLegInformation3& argument);
std::string words(const DivertingLegInformation3& argument);

}  // namespace isdnx::rose
