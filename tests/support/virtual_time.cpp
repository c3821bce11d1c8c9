#include "tests/support/virtual_time.hpp"

#include <cstdlib>

namespace isdnx::test {

void RecordedLog::write(Level level, std::string_view line) {
  static const bool echo = std::getenv("ISDNX_TEST_LOG") != nullptr;
  if (echo) {
    fmt::print("{}\n", line);
  }
  lines.emplace_back(line);
  if (level >= Level::warning) {
    warnings.emplace_back(line);
  }
}

}  // namespace isdnx::test
