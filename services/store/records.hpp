#pragma once

#include <cstdint>

#include "stack/core/call_values.hpp"
#include "stack/core/number.hpp"
#include "stack/core/time.hpp"

namespace isdnx::store {

// Of a span, a subscriber or a trunk. The settings allow no longer ones.
using Name = Text<32>;

// In both records a number is national, or international after "+", and empty where unknown.
struct CallRecord {
  std::uint64_t call = 0;  // the id that the log and `show calls` gave it
  Digits calling;
  Digits called;
  WallTime start;
  bool answered = false;
  Duration length{};  // from the answer to the end
  CauseValue cause = CauseValue::normal_clearing;
  std::uint32_t units = 0;
  Name from;  // the span or trunk of each side; `to` is empty if the call reached none
  Name to;

  bool operator==(const CallRecord&) const = default;
};

// Q.731.7 7.2.1.
struct McidRecord {
  WallTime time;
  Digits calling;
  Digits called;
  Digits original_called;
  Digits redirecting;
  Subaddress calling_subaddress;
  Name from;  // the span or trunk, which is all there is to go on without a calling number

  bool operator==(const McidRecord&) const = default;
};

}  // namespace isdnx::store
