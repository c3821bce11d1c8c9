#include "tools/load/histogram.hpp"

#include <algorithm>
#include <bit>

namespace isdnx::load {

void Histogram::add(Duration sample) {
  constexpr int kept_bits = 8;
  const auto value = static_cast<std::uint64_t>(std::max(sample, Duration::zero()).count());
  const int dropped = std::max(static_cast<int>(std::bit_width(value)) - kept_bits, 0);
  ++buckets_[Duration{value >> dropped << dropped}];
  ++count_;
}

Duration Histogram::percentile(double percent) const {
  std::uint64_t seen = 0;
  for (const auto& [value, count] : buckets_) {
    seen += count;
    if (100.0 * seen >= percent * count_) {
      return value;
    }
  }
  return {};
}

}  // namespace isdnx::load
