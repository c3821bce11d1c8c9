#include "tools/demo/demo.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <sstream>

#include "tools/demo/scenes.hpp"
#include "tools/isdnx/command.hpp"

namespace isdnx::cli {
namespace {

Status run_demo(Invocation& invocation) {
  Cell::List known;
  for (const demo::Scene& scene : demo::scenes) {
    known.emplace_back(scene.name);
  }
  const Cell::List& chosen = invocation.request.all("scene");
  for (const std::string& name : chosen) {
    if (std::ranges::count(known, name) == 0) {
      throw Failure{Status::usage,
                    fmt::format("no scene {}; there are {}", name, fmt::join(known, ", "))};
    }
  }
  std::ostringstream transcript;
  demo::run(invocation.json ? transcript : std::cout,
            std::filesystem::read_symlink("/proc/self/exe").parent_path(), chosen);
  return invocation.json ? invocation.print({{{"scenes", chosen.empty() ? known : chosen},
                                              {"transcript", transcript.str()}}})
                         : Status::done;
}

}  // namespace

Command demo_command() {
  return {"demo",
          "Show calls through an exchange of its own; needs no card, daemon or file",
          {{"SCENE", "Play only these scenes", Arity::any}},
          {"demo", "demo bus"},
          run_demo};
}

}  // namespace isdnx::cli
