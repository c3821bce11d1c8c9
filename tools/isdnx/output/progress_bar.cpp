#include "tools/isdnx/output/progress_bar.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>
#include <utility>

namespace isdnx::cli {

bool ProgressBar::has_terminal() { return isatty(STDERR_FILENO) != 0; }

bool ProgressBar::is_due() const { return wanted_ && Clock::now() >= due_; }

void ProgressBar::draw(double done, std::string_view text) {
  constexpr std::size_t width = 30;
  const auto filled = static_cast<std::size_t>(width * std::clamp(done, 0.0, 1.0));
  fmt::print(stderr, "\r[{:<{}}] {}\x1B[K", std::string(filled, '#'), width, text);
  shown_ = true;
  due_ = Clock::now() + period;
}

void ProgressBar::clear() {
  if (std::exchange(shown_, false)) {
    std::fputs("\r\x1B[K", stderr);
  }
}

}  // namespace isdnx::cli
