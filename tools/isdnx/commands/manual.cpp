#include <fmt/format.h>

#include "services/settings/words.hpp"
#include "tools/isdnx/command.hpp"

namespace isdnx::cli {
namespace {

constexpr std::string_view tool_introduction = R"roff(.SH NAME
isdnx \- operate the isdnx ISDN telephone exchange
.SH SYNOPSIS
.B isdnx
.RB [ \-c
.IR FILE ]
.I COMMAND
.RB [ \-\-json ]
.SH DESCRIPTION
.B isdnx
writes and checks the configuration of
.BR isdnxd (8),
shows and controls the running exchange, traces its lines, and reads its records.
It finds the daemon through the configuration, and must run as root or in the daemon's group.
)roff";

constexpr std::string_view daemon_introduction = R"roff(.SH NAME
isdnxd \- ISDN telephone exchange for DAHDI cards
.SH SYNOPSIS
.B isdnxd
.RB [ \-c
.IR FILE ]
.SH DESCRIPTION
.B isdnxd
is the network side of ISDN on E1, T1 and BRI lines, with ISUP trunks to other exchanges.
It stays in the foreground and logs to standard error.
It is ready when the socket
.I control
appears in its
.BR run_dir .
.BR isdnx (1)
operates it.
.SH SIGNALS
.TP
.BR SIGTERM ", " SIGINT
Clear every call towards both parties, write the records, and stop.
.TP
.B SIGHUP
Reload the configuration.
Calls on unchanged spans go on, and a wrong file changes nothing.
)roff";

constexpr std::string_view shared_options = R"roff(.SH OPTIONS
.TP
.BI "\-c\fR, \fP\-\-config " FILE
The configuration.
.TP
.BR \-h ", " \-\-help
Print the usage.
.TP
.B \-\-version
Print the version.
)roff";

constexpr std::string_view shared_ending = R"roff(.SH EXIT STATUS
0 done, 1 failed, 2 wrong usage or wrong configuration.
.SH ENVIRONMENT
.TP
.B ISDNX_CONFIG
The configuration, unless
.B \-c
is given.
.SH FILES
.TP
.I /etc/isdnx/isdnx.toml
The configuration, unless another is named.
.TP
.I /run/isdnx
The usual
.BR run_dir :
the control socket, and the sockets of virtual spans.
.TP
.I /var/lib/isdnx
The usual
.BR state_dir :
call records, registrations and voicemail.
.TP
.I /usr/share/doc/isdnx
The manual, with every setting.
.SH SEE ALSO
)roff";

// What roff would read as a request, an escape or a typographic sign stays as it was typed.
std::string roff(std::string_view text) {
  std::string escaped = text.starts_with('.') ? "\\&" : "";
  for (const char letter : text) {
    switch (letter) {
      case '\\': escaped += "\\e"; break;
      case '-': escaped += "\\-"; break;
      case '\'': escaped += "\\(aq"; break;
      case '`': escaped += "\\(ga"; break;
      case '~': escaped += "\\(ti"; break;
      default: escaped += letter;
    }
  }
  return escaped;
}

std::string in_type(const Parameter& parameter) {
  const std::string_view value = parameter.spelling.substr(parameter.word().size());
  return parameter.is_option()
             ? fmt::format("\\fB{}\\fI{}\\fR", roff(parameter.word()), roff(value))
             : fmt::format("\\fI{}\\fR", roff(parameter.word()));
}

std::string manual_entry(const Command& command) {
  std::string synopsis;
  std::string parameters;
  for (const Parameter& parameter : command.parameters) {
    const std::string form = in_type(parameter) + (parameter.repeats() ? "..." : "");
    synopsis += parameter.is_required() ? " " + form : " [" + form + "]";
    parameters += fmt::format(".TP\n{}\n{}.\n", in_type(parameter), roff(parameter.help));
  }
  std::string examples;
  for (const std::string_view example : command.examples) {
    examples += fmt::format("$ isdnx {}\n", roff(example));
  }
  return fmt::format(".TP\n\\fB{}\\fR{}\n{}.\n.RS\n{}.PP\n.EX\n{}.EE\n.RE\n", roff(command.name),
                     synopsis, roff(command.summary), parameters, examples);
}

std::string page_heading(std::string_view title) {
  return fmt::format(".TH {} \"\" \"isdnx {}\"\n.nh\n.ad l\n", title, ISDNX_VERSION);
}

std::string tool_page() {
  std::string page = fmt::format(
      "{}{}{}.TP\n.B \\-\\-json\nPrint one JSON value and nothing else.\n.SH COMMANDS\n",
      page_heading("ISDNX 1"), tool_introduction, shared_options);
  for (const Command& command : all_commands()) {
    page += manual_entry(command);
  }
  return fmt::format("{}{}.BR isdnxd (8)\n", page, shared_ending);
}

std::string daemon_page() {
  return fmt::format("{}{}{}{}.BR isdnx (1),\n.BR dahdi_cfg (8)\n", page_heading("ISDNXD 8"),
                     daemon_introduction, shared_options, shared_ending);
}

Status print_manual(Invocation& invocation) {
  const std::string program = invocation.request.text("program", "isdnx");
  if (program != "isdnx" && program != "isdnxd") {
    throw Failure{Status::usage, fmt::format("there is no page {}; there are isdnx and isdnxd",
                                             settings::in_quotes(program))};
  }
  return invocation.print_document(program == "isdnx" ? tool_page() : daemon_page());
}

}  // namespace

Command manual_command() {
  return {"manual",
          "Print a manual page, in roff",
          {{"PROGRAM", "isdnx, unless it is isdnxd", Arity::optional, {"isdnx", "isdnxd"}}},
          {"manual | man -l -", "manual isdnxd > isdnxd.8"},
          print_manual};
}

}  // namespace isdnx::cli
