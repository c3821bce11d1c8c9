#include <gtest/gtest.h>

#include "tests/fuzz/targets/targets.hpp"

namespace isdnx::fuzz {
namespace {

// The corpus holds the fuzzers' seeds, and every input on which one has found a fault.
TEST(FuzzCorpus, EveryTargetSurvivesEveryInput) {
  for (const Target& target : targets) {
    const std::vector<test::Bytes> inputs = corpus_of(target);
    EXPECT_FALSE(inputs.empty()) << target.name;
    for (const test::Bytes& input : inputs) {
      EXPECT_NO_THROW(target.run(input)) << target.name << ": " << to_hex(input);
    }
  }
}

}  // namespace
}  // namespace isdnx::fuzz
