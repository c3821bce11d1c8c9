#include <fmt/format.h>

#include <map>

#include "tools/isdnx/command.hpp"

namespace isdnx::cli {
namespace {

constexpr std::string_view completion_script = R"bash(
_isdnx() {
  local current=${COMP_WORDS[COMP_CWORD]} config=${ISDNX_CONFIG:-/etc/isdnx/isdnx.toml}
  local command=isdnx option='' position=1 word choices
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word == = ]]; then
      continue
    elif [[ -n $option ]]; then
      [[ $option == -c || $option == --config ]] && config=${word/#\~/$HOME}
      option=''
    elif [[ $word == -* ]]; then
      _isdnx_choices "$command $word" && option=$word
    elif _isdnx_choices "$command $word -"; then
      command+=" $word"
    else
      position=$((position + 1))
    fi
  done
  [[ $current == = ]] && current=''
  if [[ -z $option && $current == -* ]]; then
    _isdnx_choices "$command -"
  else
    _isdnx_choices "$command ${option:-#$position}"
  fi
  case $choices in
    FILE)
      compopt -o filenames 2>/dev/null
      mapfile -t COMPREPLY < <(compgen -f -- "$current")
      return
      ;;
    SPAN | TRUNK)
      choices=$(sed -n "s/^ *\[${choices,,}\.\([A-Za-z0-9_-]*\)\].*/\1/p" "$config" 2>/dev/null)
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -F _isdnx isdnx
)bash";

std::string completion_case(std::string_view pattern, std::string_view choices) {
  return fmt::format("    {}) choices='{}' ;;\n", pattern, choices);
}

// The script itself looks up files, spans and trunks.
std::string choices_of(const Parameter& parameter) {
  const std::string_view value = parameter.spelling.substr(parameter.spelling.find(' ') + 1);
  if (value == "FILE" || value == "SPAN" || value == "TRUNK") {
    return std::string{value};
  }
  return fmt::to_string(fmt::join(parameter.choices, " "));
}

std::string completion_cases(const Command& command) {
  std::string cases;
  std::string options;
  unsigned position = 0;
  for (const Parameter& parameter : command.parameters) {
    std::string pattern;
    if (parameter.is_option()) {
      options += fmt::format("{} ", parameter.word());
      pattern = fmt::format("'isdnx {} {}'", command.name, parameter.word());
    } else if (parameter.repeats()) {
      pattern = fmt::format("'isdnx {} #'*", command.name);
    } else {
      pattern = fmt::format("'isdnx {} #{}'", command.name, ++position);
    }
    if (!parameter.is_flag()) {
      cases += completion_case(pattern, choices_of(parameter));
    }
  }
  return cases + completion_case(fmt::format("'isdnx {} -'", command.name),
                                 options + "--config --json --help");
}

Status print_completion(Invocation& invocation) {
  std::string cases = completion_case("*' -c' | *' --config'", "FILE");
  std::map<std::string, std::vector<std::string_view>> words_after;
  for (const Group& group : all_groups()) {
    words_after["isdnx"].push_back(group.name);
  }
  for (const Command& command : all_commands()) {
    const std::size_t space = command.name.find(' ');
    const std::string parent = space == std::string_view::npos
                                   ? "isdnx"
                                   : fmt::format("isdnx {}", command.name.substr(0, space));
    words_after[parent].push_back(command.name.substr(space + 1));
    cases += completion_cases(command);
  }
  for (const auto& [parent, words] : words_after) {
    cases += completion_case(fmt::format("'{} #1'", parent), fmt::to_string(fmt::join(words, " ")));
    cases += completion_case(fmt::format("'{} -'", parent), "--config --json --help");
  }
  return invocation.print_document(fmt::format(
      "# shellcheck shell=bash\n"
      "# Completion for isdnx, as `isdnx completion` prints it.\n\n"
      "# What may follow a command: as its options (-), an option's value, or argument #N.\n"
      "_isdnx_choices() {{\n  case $1 in\n{}    *) choices=''; return 1 ;;\n  esac\n}}\n{}",
      cases, completion_script));
}

}  // namespace

Command completion_command() {
  return {"completion",
          "Print the script for completion in bash",
          {},
          {"completion > ~/.local/share/bash-completion/completions/isdnx"},
          print_completion};
}

}  // namespace isdnx::cli
