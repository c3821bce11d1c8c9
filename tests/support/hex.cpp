#include "tests/support/hex.hpp"

#include <stdexcept>
#include <string>

namespace isdnx::test {

Bytes hex(std::string_view text) {
  Bytes bytes;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\'') {
      quoted = !quoted;
    } else if (quoted) {
      bytes.push_back(text[at]);
    } else if (text[at] != ' ') {
      std::size_t used = 0;
      bytes.push_back(std::stoi(std::string{text.substr(at++, 2)}, &used, 16));
      if (used != 2) {
        throw std::invalid_argument{"half an octet in " + std::string{text}};
      }
    }
  }
  return bytes;
}

}  // namespace isdnx::test
