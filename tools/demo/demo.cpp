#include "tools/demo/demo.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "tools/demo/scenes.hpp"
#include "tools/demo/stage.hpp"

namespace isdnx::demo {

void run(std::ostream& out, const std::filesystem::path& programs,
         const std::vector<std::string>& names) {
  out << "An exchange starts with a PBX on a virtual E1 and two phones on a virtual BRI bus.\n"
         "All three are unmodified libpri, and each arrow is a message that really passed.\n";
  Stage stage{out, programs};
  stage.show({"show", "spans"});
  int played = 0;
  for (const Scene& scene : scenes) {
    if (!names.empty() && std::ranges::count(names, scene.name) == 0) {
      continue;
    }
    out << fmt::format("\n{}. {}\n\n", ++played, scene.title);
    try {
      scene.play(stage);
      stage.finish();
    } catch (const std::exception& error) {
      throw std::runtime_error{fmt::format("scene {}: {}\nThe exchange's log:\n{}", scene.name,
                                           error.what(), stage.exchange.log())};
    }
  }
  if (const int status = stage.exchange.stop(); status != 0) {
    throw std::runtime_error{
        fmt::format("the exchange ended with status {}:\n{}", status, stage.exchange.log())};
  }
  out << "\nEvery call went as it should.\n";
}

}  // namespace isdnx::demo
