#include "tools/isdnx/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>

#include "services/settings/words.hpp"

namespace isdnx::cli {
namespace {

constexpr std::string_view first_steps = R"(Examples:
  isdnx demo                          See calls being made, with nothing to set up
  isdnx init > isdnx.toml             Start a configuration
  isdnx -c isdnx.toml show spans      Ask the daemon that runs with that file
  isdnx trace --last --ladder         Find out why the last call failed

`isdnx COMMAND --help` has more. Exit status: 0 done, 1 failed, 2 wrong usage or configuration.)";

std::string argument_name(const Parameter& parameter) {
  return CLI::detail::to_lower(std::string{parameter.word().substr(parameter.is_option() ? 2 : 0)});
}

void add_parameter(CLI::App& app, const Parameter& parameter, Request& request) {
  const std::string word{parameter.word()};
  const std::string help{parameter.help};
  const auto keep = [&request, name = argument_name(parameter)](const CLI::results_t& values) {
    request.arguments[name] = values;
    return true;
  };
  if (parameter.is_flag()) {
    app.add_flag_callback(
        word, [keep] { keep({}); }, help);
    return;
  }
  CLI::Option* const option = app.add_option(word, CLI::callback_t{keep}, help);
  if (parameter.is_option()) {
    option->type_name(std::string{parameter.spelling.substr(word.size() + 1)});
  } else {
    option->required(parameter.is_required());
  }
  if (parameter.repeats()) {
    option->expected(1, -1)->take_all()->allow_extra_args(!parameter.is_option());
  }
}

// Each level takes these, so that they may stand anywhere on the line.
void add_common_options(CLI::App& app, Invocation& invocation) {
  const auto keep = [&invocation](const CLI::results_t& values) {
    invocation.config_path = values.back();
    return true;
  };
  app.add_option("-c,--config", CLI::callback_t{keep},
                 "The configuration; else $ISDNX_CONFIG, else /etc/isdnx/isdnx.toml")
      ->type_name("FILE");
  app.add_flag_callback(
      "--json", [] {}, "Print one JSON value");
  app.require_subcommand(0, 1);
}

CLI::App& parent_of(const Command& command, CLI::App& top, Invocation& invocation) {
  const auto& groups = all_groups();
  const auto group = std::find_if(groups.begin(), groups.end(), [&command](const Group& one) {
    return command.name.starts_with(std::string{one.name} + ' ');
  });
  if (group == groups.end()) {
    return top;
  }
  const std::string name{group->name};
  const auto made = top.get_subcommands([&name](CLI::App* app) { return app->get_name() == name; });
  if (!made.empty()) {
    return *made.front();
  }
  CLI::App& app = *top.add_subcommand(name, std::string{group->summary});
  add_common_options(app, invocation);
  app.footer("");
  return app;
}

CLI::App& add_command(const Command& command, CLI::App& top, Invocation& invocation) {
  const std::string last_word{command.name.substr(command.name.rfind(' ') + 1)};
  CLI::App& app =
      *parent_of(command, top, invocation).add_subcommand(last_word, std::string{command.summary});
  for (const Parameter& parameter : command.parameters) {
    add_parameter(app, parameter, invocation.request);
  }
  add_common_options(app, invocation);
  app.footer(fmt::format("Examples:\n  isdnx {}", fmt::join(command.examples, "\n  isdnx ")));
  return app;
}

[[noreturn]] void refuse_command_line(CLI::App& top, std::string fault) {
  std::string typed = "isdnx";
  CLI::App* app = &top;
  while (!app->get_subcommands().empty()) {
    app = app->get_subcommands().front();
    typed += ' ' + app->get_name();
  }
  std::vector<std::string_view> known;
  for (const CLI::App* below : app->get_subcommands([](CLI::App*) { return true; })) {
    known.emplace_back(below->get_name());
  }
  const std::vector<std::string> extra = app->remaining();
  if (!extra.empty() && extra.front().starts_with("--")) {
    known.clear();
    for (const CLI::Option* option : app->get_options()) {
      known.insert(known.end(), option->get_lnames().begin(), option->get_lnames().end());
    }
    fault = fmt::format("unknown option {}; {}", settings::in_quotes(extra.front()),
                        settings::suggest(extra.front().substr(2), known));
  } else if (!extra.empty() && !known.empty()) {
    fault = fmt::format("unknown command {}; {}", settings::in_quotes(extra.front()),
                        settings::suggest(extra.front(), known));
  } else if (fault.empty()) {
    fault = fmt::format("a command is missing: {}", fmt::join(known, ", "));
  }
  throw Failure{Status::usage, fmt::format("{}\nSee `{} --help`.", fault, typed)};
}

}  // namespace

const Command* parse_command_line(std::span<char*> words, Invocation& invocation) {
  // Known before the parser runs, so that its errors are JSON too.
  invocation.json =
      std::find(words.begin(), words.end(), std::string_view{"--json"}) != words.end();

  CLI::App top{"The operator's tool of the isdnx telephone exchange.", "isdnx"};
  top.get_formatter()->label("SUBCOMMAND", "COMMAND");
  top.group("Commands")->footer(std::string{first_steps});
  top.set_version_flag("--version", "isdnx " ISDNX_VERSION);
  add_common_options(top, invocation);
  std::vector<const CLI::App*> apps;
  for (const Command& command : all_commands()) {
    apps.push_back(&add_command(command, top, invocation));
  }
  try {
    top.parse(static_cast<int>(words.size()), words.data());
  } catch (const CLI::Success& help) {
    top.exit(help);
    return nullptr;
  } catch (const CLI::ParseError& error) {
    refuse_command_line(top, error.what());
  }
  const auto chosen =
      std::find_if(apps.begin(), apps.end(), [](const CLI::App* app) { return app->parsed(); });
  if (chosen == apps.end()) {
    refuse_command_line(top, {});
  }
  const Command& command = all_commands()[chosen - apps.begin()];
  invocation.request.command = command.name;
  if (invocation.json) {
    invocation.request.arguments["json"];
  }
  invocation.config_path = settings::choose_path(invocation.config_path);
  return &command;
}

}  // namespace isdnx::cli
