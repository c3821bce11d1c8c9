#pragma once

#include <optional>
#include <string_view>

#include "stack/core/number.hpp"

namespace isdnx::control {

// 1 to 20 digits or `others`, among spaces, hyphens, dots and brackets. After "+" the number is
// international, and otherwise of unknown type, as if it had been dialled.
std::optional<Number> typed_number(std::string_view text, std::string_view others = {});

}  // namespace isdnx::control
