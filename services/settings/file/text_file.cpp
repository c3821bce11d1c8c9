#include "services/settings/file/text_file.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <system_error>

namespace isdnx::settings {
namespace {

constexpr std::size_t largest_file = std::size_t{64} << 20U;

// By the byte order mark, or else by the zero half of a first character in ASCII.
const char* utf16_order(std::string_view bytes) {
  if (bytes.size() < 2) {
    return nullptr;
  }
  if (bytes.starts_with("\xFF\xFE") || (bytes[0] != '\0' && bytes[1] == '\0')) {
    return "UTF-16LE";
  }
  if (bytes.starts_with("\xFE\xFF") || (bytes[0] == '\0' && bytes[1] != '\0')) {
    return "UTF-16BE";
  }
  return nullptr;
}

// Damaged UTF-16 is left as it is, for the parser to refuse.
std::string to_utf8(std::string bytes) {
  const char* const order = utf16_order(bytes);
  if (order == nullptr) {
    return bytes;
  }
  iconv_t converter = iconv_open("UTF-8", order);
  if (converter == reinterpret_cast<iconv_t>(-1)) {
    return bytes;
  }
  std::string text(bytes.size() * 2, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  text.resize(text.size() - out_left);
  return in_left == 0 ? text : bytes;
}

}  // namespace

std::string read_file(const std::string& path) {
  const auto close = [](std::FILE* open) { std::fclose(open); };
  const std::unique_ptr<std::FILE, decltype(close)> file{std::fopen(path.c_str(), "rbe")};
  std::string bytes;
  std::array<char, 65536> block{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    if (bytes.size() > largest_file) {
      throw std::runtime_error{"the file is larger than 64 MiB"};
    }
  }
  if (!file || std::ferror(file.get()) != 0) {
    throw std::system_error{errno, std::generic_category(), "cannot read the file"};
  }
  return bytes;
}

std::string decode_text(std::string_view bytes) {
  const std::string utf8 = to_utf8(std::string{bytes});
  std::string text;
  text.reserve(utf8.size());
  for (std::size_t at = utf8.starts_with("\xEF\xBB\xBF") ? 3 : 0; at < utf8.size(); ++at) {
    if (utf8[at] != '\r') {
      text += utf8[at];
    } else if (utf8[at + 1] != '\n') {
      text += '\n';
    }
  }
  return text;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

}  // namespace isdnx::settings
