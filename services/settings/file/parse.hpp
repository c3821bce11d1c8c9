#pragma once

#include <optional>
#include <string_view>

#include "services/settings/file/value.hpp"

namespace isdnx::settings {

// Reports each fault of syntax. Where it can, it goes on without the faulty line.
std::optional<Node> parse(std::string_view text, Reading& reading);

}  // namespace isdnx::settings
