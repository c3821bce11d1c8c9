#include "stack/core/log.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>

namespace isdnx {

Logger Logger::with(const char* key, std::uint64_t value) const {
  Logger result = *this;
  auto* const place = std::find_if(result.tags_.begin(), result.tags_.end(), [&](const Tag& tag) {
    return tag.key == nullptr || std::string_view{tag.key} == key;
  });
  assert(place != result.tags_.end());
  *place = {key, value};
  return result;
}

void Logger::write(Level level, fmt::string_view format, fmt::format_args args) const {
  fmt::memory_buffer line;
  line.append(subject_);
  for (const Tag& tag : tags_) {
    if (tag.key != nullptr) {
      fmt::format_to(fmt::appender(line), " {}={}", tag.key, tag.value);
    }
  }
  line.append(std::string_view{": "});
  fmt::vformat_to(fmt::appender(line), format, args);
  sink_->write(level, {line.data(), line.size()});
}

}  // namespace isdnx
