#pragma once

#include <string>
#include <string_view>

namespace isdnx::settings {

// Makes strict TOML of what people type and paste, and keeps every line where it is:
// - comments go, so that their encoding does not matter, and so do the fences of a pasted block;
// - no-break spaces and typographic quotes become plain ones;
// - a value that looks like a telephone number gets quotes, since TOML would refuse 069 and
//   9155501xx, and would lose the sign of +33.
std::string tidy(std::string_view text);

}  // namespace isdnx::settings
