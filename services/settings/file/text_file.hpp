#pragma once

#include <string>
#include <string_view>

namespace isdnx::settings {

// The bytes of a file of at most 64 MiB. Throws std::runtime_error, which says why not.
std::string read_file(const std::string& path);

// Text as editors save it, made plain: no byte order mark, UTF-16 as UTF-8, and lines that end in
// LF. Bytes of another code page stay as they are.
std::string decode_text(std::string_view bytes);

// Without the spaces and tabs around it.
std::string_view trimmed(std::string_view text);

}  // namespace isdnx::settings
