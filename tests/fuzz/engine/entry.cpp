// libFuzzer's entry points: isdnx_fuzz [-OPTION=VALUE...] FOLDER. The folder's name is the
// target's.

#include <fmt/core.h>

#include <filesystem>
#include <fstream>

#include "tests/fuzz/targets/targets.hpp"

namespace {

const isdnx::fuzz::Target* chosen = nullptr;

void write_seeds(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  int count = 0;
  for (const isdnx::test::Bytes& seed : isdnx::fuzz::corpus_of(*chosen)) {
    std::ofstream{folder / fmt::format("seed-{}", ++count), std::ios::binary}
        << isdnx::as_text(seed);
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {
  const std::filesystem::path folder = (*words)[*count - 1];
  for (const isdnx::fuzz::Target& target : isdnx::fuzz::targets) {
    if (target.name == folder.filename().string()) {
      chosen = &target;
      write_seeds(folder);
      return 0;
    }
  }
  fmt::print(stderr, "There is no fuzz target {}\n", folder.filename().string());
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen->run({data, size});
  return 0;
}
