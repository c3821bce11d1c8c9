#include "tests/fuzz/targets/script.hpp"

#include <algorithm>
#include <stdexcept>

namespace isdnx::fuzz {

std::vector<Step> steps_of(Octets script) {
  constexpr int seconds[16] = {0, 1, 2, 3, 4, 5, 10, 20, 30, 60, 180};
  std::vector<Step> steps;
  while (!script.empty()) {
    const std::size_t length = std::min(as_text(script).find(step_mark), script.size());
    if (length > 0) {
      steps.push_back({std::chrono::seconds{seconds[script[0] >> 4]},
                       script[0] & 0x0FU,
                       {script.begin() + 1, script.begin() + length}});
    }
    script = script.subspan(std::min(length + step_mark.size(), script.size()));
  }
  return steps;
}

void require(bool holds, std::string_view rule) {
  if (!holds) {
    throw std::logic_error{"a rule was broken: " + std::string{rule}};
  }
}

void require_printable(std::string_view text) {
  require(std::ranges::all_of(text, [](char each) { return each >= ' ' && each <= '~'; }),
          "text from a line is shown as printable ASCII");
}

void require_printable(const Description& description) {
  require_printable(description.message);
  require_printable(description.summary);
  require_printable(description.fault.value_or(""));
  for (const Description::Field& field : description.fields) {
    require_printable(field.name);
    require_printable(field.value);
  }
}

}  // namespace isdnx::fuzz
