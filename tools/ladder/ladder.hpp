#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "stack/core/description.hpp"

namespace isdnx::ladder {

// Removes and returns as many whole words as fit.
std::string_view take_words(std::string_view& text, std::size_t width);

// Draws a message sequence chart line by line, so that it can be printed as it happens:
//
//          office                 exchange
//   0.000    |------- SETUP -------->|  915550100 -> 915550200
//   0.001    |<-- CALL PROCEEDING ---|  B1
//
// Every result is whole lines, each ending in a newline.
class Ladder {
 public:
  // `margin` is the width of the times at the left. Long words wrap to keep within `width`.
  explicit Ladder(std::vector<std::string> parties, std::size_t margin = 7,
                  std::size_t width = 120);

  std::string heading() const;
  // `from` and `to` are positions among the parties.
  std::string arrow(std::string_view time, std::size_t from, std::size_t to,
                    const Description& message) const;
  // The message's fields, to follow its arrow.
  std::string fields(const Description& message) const;
  // Words beside the ladder.
  std::string note(std::string_view text) const;

 private:
  std::size_t position(std::size_t party) const;
  std::string rails() const;
  std::string beside(std::string first_line, std::string_view text) const;

  std::vector<std::string> parties_;
  std::size_t margin_;
  std::size_t width_;
};

}  // namespace isdnx::ladder
