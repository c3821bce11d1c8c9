#include <fmt/core.h>

#include <fstream>
#include <sstream>

#include "tests/fuzz/targets/script.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace isdnx::fuzz {

std::vector<test::Bytes> corpus_of(const Target& target) {
  std::vector<test::Bytes> inputs;
  std::ifstream file{fmt::format("{}/{}.txt", ISDNX_CORPUS, target.name)};
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line.starts_with('#')) {
      continue;
    }
    test::Bytes& input = inputs.emplace_back();
    std::istringstream steps{line};
    for (std::string step; std::getline(steps, step, '|');) {
      if (!input.empty()) {
        input.insert(input.end(), step_mark.begin(), step_mark.end());
      }
      const test::Bytes octets = test::hex(step);
      input.insert(input.end(), octets.begin(), octets.end());
    }
  }
  return inputs;
}

}  // namespace isdnx::fuzz
