#include "tools/control/typed_number.hpp"

namespace isdnx::control {

std::optional<Number> typed_number(std::string_view text, std::string_view others) {
  constexpr std::size_t most_digits = 20;
  Number number;
  for (const char key : text) {
    if ((key >= '0' && key <= '9') || others.find(key) != std::string_view::npos) {
      number.digits.push_back(key);
    } else if (key == '+' && number.digits.empty()) {
      number.type = NumberType::international;
    } else if (std::string_view{" -.()"}.find(key) == std::string_view::npos) {
      return std::nullopt;
    }
  }
  if (number.digits.empty() || number.digits.size() > most_digits) {
    return std::nullopt;
  }
  return number;
}

}  // namespace isdnx::control
