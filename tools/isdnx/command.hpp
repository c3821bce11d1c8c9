#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "tools/isdnx/invocation.hpp"

namespace isdnx::cli {

enum class Arity : std::uint8_t { one, optional, any, some };

struct Parameter {
  // As in a synopsis: "NUMBER", the option "--limit N", or the flag "--csv". Options may always be
  // left out, and with `any` may be repeated.
  std::string_view spelling;
  std::string_view help;
  Arity arity = Arity::one;
  std::vector<std::string_view> choices;  // for the completion

  bool is_option() const { return spelling.starts_with("--"); }
  bool is_flag() const { return is_option() && spelling.find(' ') == std::string_view::npos; }
  bool is_required() const { return !is_option() && (arity == Arity::one || arity == Arity::some); }
  bool repeats() const { return arity == Arity::any || arity == Arity::some; }
  // "NUMBER", "--limit".
  std::string_view word() const { return spelling.substr(0, spelling.find(' ')); }
};

// Sends the command to the daemon as it was typed, and prints the reply.
Status ask_daemon(Invocation& invocation);

// The parser, the help, the completion and the manual page all come from this.
struct Command {
  std::string_view name;  // one word, or two: "show spans"
  std::string_view summary;
  std::vector<Parameter> parameters;
  std::vector<std::string_view> examples;  // what follows "isdnx "
  // What it throws is printed as the command's error: see control::Failure.
  Status (*run)(Invocation&) = ask_daemon;
};

// A first word that several commands share.
struct Group {
  std::string_view name;
  std::string_view summary;
};

const std::vector<Command>& all_commands();
const std::vector<Group>& all_groups();

}  // namespace isdnx::cli
