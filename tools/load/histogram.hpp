#pragma once

#include <cstdint>
#include <map>

#include "stack/core/time.hpp"

namespace isdnx::load {

// Durations, kept to within 1% in a memory that does not grow with their number.
class Histogram {
 public:
  void add(Duration sample);
  std::uint64_t count() const { return count_; }
  // Zero when there are no samples.
  Duration percentile(double percent) const;

 private:
  std::map<Duration, std::uint64_t> buckets_;
  std::uint64_t count_ = 0;
};

}  // namespace isdnx::load
