#pragma once

#include <chrono>
#include <string_view>

namespace isdnx::cli {

// One line on standard error, if that is a terminal. It appears only once the work has taken a
// moment, and goes with this object.
class ProgressBar {
 public:
  ProgressBar() = default;
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  // Whether it is time to `draw`.
  bool is_due() const;
  // `done` is from 0 to 1.
  void draw(double done, std::string_view text);
  void clear();

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds period{200};

  static bool has_terminal();

  const bool wanted_ = has_terminal();
  bool shown_ = false;
  Clock::time_point due_ = Clock::now() + period;
};

}  // namespace isdnx::cli
