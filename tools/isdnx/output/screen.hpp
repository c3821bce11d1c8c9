#pragma once

#include <termios.h>

#include <optional>
#include <string_view>

#include "stack/core/time.hpp"

namespace isdnx::cli {

// The whole terminal, with keys read as they are pressed, for as long as this lives.
class Screen {
 public:
  // Standard input and output are both a terminal that can move its cursor.
  static bool is_possible();

  Screen();
  Screen(const Screen&) = delete;
  Screen& operator=(const Screen&) = delete;
  ~Screen();

  // In place of the last page. Long lines are cut.
  static void show(std::string_view page);
  // None if the time passes, or a signal comes. A terminal that is gone gives 'q'.
  static std::optional<char> key_within(Duration patience);

 private:
  termios before_{};
};

}  // namespace isdnx::cli
