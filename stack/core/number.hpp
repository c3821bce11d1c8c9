#pragma once

#include <cstdint>
#include <string_view>

#include "stack/core/octets.hpp"

namespace isdnx {

// IA5 characters. Q.931 allows 20 digits; a keypad code or a prefix can come on top.
using Digits = Text<32>;

// Q.931 4.5.10 has the values of all four enumerations.
enum class NumberType : Octet {
  unknown = 0,
  international = 1,
  national = 2,
  network_specific = 3,
  subscriber = 4,
  abbreviated = 6,
};

enum class NumberingPlan : Octet {
  unknown = 0,
  isdn = 1,
  data = 3,
  telex = 4,
  national = 8,
  private_plan = 9,
};

enum class Presentation : Octet { allowed = 0, restricted = 1, not_available = 2 };

enum class Screening : Octet {
  user_not_screened = 0,
  user_verified = 1,
  user_failed = 2,
  network_provided = 3,
};

// A called, calling, connected or redirecting number, on any protocol.
struct Number {
  Digits digits;
  NumberType type = NumberType::unknown;
  NumberingPlan plan = NumberingPlan::isdn;
  Presentation presentation = Presentation::allowed;
  Screening screening = Screening::user_not_screened;
  bool incomplete = false;  // Q.763 3.10: only ISUP can say so

  bool operator==(const Number&) const = default;
};

std::string_view name_of(NumberType type);
std::string_view name_of(NumberingPlan plan);
std::string_view name_of(Presentation presentation);
std::string_view name_of(Screening screening);

}  // namespace isdnx
