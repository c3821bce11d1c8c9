#pragma once

#include <array>
#include <span>
#include <string_view>
#include <unordered_map>

#include "stack/core/time.hpp"

namespace isdnx {

// One row of the timer table, from which the settings, `show timers` and the manual come.
// Each protocol declares its rows as `inline constexpr` objects in its own timers.hpp, and lists
// them there as a TimerTable; a row is known by its address.
struct TimerSpec {
  std::string_view name;  // the key in [timers]
  Duration standard;      // the default
  Duration least;         // the standard's range; a setting outside it is a warning
  Duration most;
  std::string_view meaning;
};

using TimerTable = std::span<const TimerSpec* const>;

// The durations in force: the defaults, but for those that the operator set.
class TimerValues {
 public:
  Duration operator[](const TimerSpec& timer) const {
    const auto found = changed_.find(&timer);
    return found == changed_.end() ? timer.standard : found->second;
  }

  void set(const TimerSpec& timer, Duration value) { changed_[&timer] = value; }

  bool operator==(const TimerValues&) const = default;

 private:
  std::unordered_map<const TimerSpec*, Duration> changed_;
};

}  // namespace isdnx
