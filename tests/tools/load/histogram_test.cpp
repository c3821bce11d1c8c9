#include "tools/load/histogram.hpp"

#include <gtest/gtest.h>

namespace isdnx::load {
namespace {

using namespace std::chrono_literals;

TEST(Histogram, GivesPercentilesWithinOnePercent) {
  Histogram histogram;
  for (int sample = 1000; sample >= 1; --sample) {
    histogram.add(sample * 1ms);
  }
  EXPECT_EQ(histogram.count(), 1000U);
  EXPECT_NEAR(histogram.percentile(50) / 1.0ms, 500, 5);
  EXPECT_NEAR(histogram.percentile(99) / 1.0ms, 990, 9.9);
}

TEST(Histogram, CountsWhatIsEarlyAsOnTime) {
  Histogram histogram;
  EXPECT_EQ(histogram.percentile(99), 0s);
  histogram.add(-3ms);
  EXPECT_EQ(histogram.percentile(99), 0s);
}

}  // namespace
}  // namespace isdnx::load
