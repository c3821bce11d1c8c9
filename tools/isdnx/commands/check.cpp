#include <fmt/core.h>

#include "hal/cards.hpp"
#include "services/exchange/span_descriptions.hpp"
#include "tools/isdnx/commands/problems.hpp"

namespace isdnx::cli {
namespace {

// A file may be checked away from its cards, so a machine without DAHDI has nothing to say.
void add_card_advice(settings::Loaded& loaded, const std::string& path) {
  if (!loaded.settings || !shim::Sysfs{}.driver_loaded()) {
    return;
  }
  for (const auto& [name, span] : exchange::span_descriptions(*loaded.settings)) {
    if (const auto advice = hal::card_advice(span)) {
      loaded.problems.push_back({false, path, 0, "span." + name + ".dahdi", *advice});
    }
  }
}

Status check_file(Invocation& invocation) {
  settings::Loaded loaded = invocation.loaded();
  add_card_advice(loaded, invocation.config_path);
  Reply reply = loaded.settings
                    ? Reply::saying(fmt::format("{} is correct: {}.", invocation.config_path,
                                                settings::summary(*loaded.settings)))
                    : Reply::saying(to_string(loaded.problems), Status::usage);
  if (loaded.settings) {
    print_warnings(loaded.problems);
  }
  if (invocation.json) {
    reply.tables.push_back(problem_table(loaded.problems));
  }
  return invocation.print(reply);
}

}  // namespace

Command check_command() {
  return {"check",
          "Check the configuration; needs no daemon",
          {},
          {"check", "-c lab.toml check"},
          check_file};
}

}  // namespace isdnx::cli
