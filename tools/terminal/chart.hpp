#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "tools/ladder/ladder.hpp"
#include "tools/terminal/terminal.hpp"

namespace isdnx::terminal {

// Prints the Q.931 messages that terminals really exchange, as a ladder.
class Chart {
 public:
  Chart(std::ostream& out, std::vector<std::string> parties, bool with_fields = false);

  // The terminals of one line, drawn as `user`. They must not outlive the chart's use.
  void watch(const std::vector<Terminal*>& line, std::size_t user, std::size_t network);
  void note(std::string_view text);
  // A message that no terminal sees, such as a trunk's.
  void draw(std::size_t from, std::size_t to, const Description& message);

 private:
  void draw(std::size_t from, std::size_t to, Octets frame);
  void begin();

  std::ostream& out_;
  ladder::Ladder ladder_;
  bool with_fields_;
  std::optional<Instant> start_;
};

// "3 units so far".
std::string words(const Charge& charge);
// The number, with any subaddress after a star.
std::string words(const Party& party);

}  // namespace isdnx::terminal
