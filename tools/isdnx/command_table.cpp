#include "tools/isdnx/command.hpp"

namespace isdnx::cli {

// Each is in its own file in commands/. A new command is one line here and one in `all_commands`,
// and a row in docs/commands.md.
Command check_command();
Command call_command();
Command load_command();
Command demo_command();
Command show_mcid_command();
Command show_records_command();
Command show_forwards_command();
Command show_hotlines_command();

const std::vector<Group>& all_groups() {
  static const std::vector<Group> groups{
      {"show", "Show the exchange's state, or what it has stored"},
      {"forward", "Set or clear a call forwarding"},
      {"hotline", "Set or clear a hotline's destination"},
  };
  return groups;
}

// One that is written out here needs only its handler in the daemon: see tools/isdnxd/commands.
const std::vector<Command>& all_commands() {
  const Parameter number{"NUMBER", "The subscriber's number"};
  const Parameter kind{"KIND", "cfu (always), cfb (when busy) or cfnr (on no reply)"};
  const Parameter target{"TARGET", "The destination, as the subscriber would dial it"};
  const Parameter subaddress{"--subaddress TEXT", "The destination's subaddress"};
  const Parameter basic_service{"--basic-service NAME", "Only for speech, audio, data, fax-g3 ..."};

  static const std::vector<Command> commands{
      check_command(),
      {"reload", "Apply the configuration; calls on unchanged spans go on", {}, {"reload"}},
      {"show spans", "Every span, its state and its busy channels", {}, {"show spans"}},
      {"show calls", "The calls in progress", {}, {"show calls"}},
      {"show subscribers", "The subscribers that the daemon serves", {}, {"show subscribers"}},
      show_records_command(),
      show_mcid_command(),
      show_forwards_command(),
      show_hotlines_command(),
      {"forward set",
       "Forward a number's calls",
       {number, kind, target, subaddress, basic_service},
       {"forward set 915550100 cfu 600123456",
        "forward set 915550100 cfb 915550199 --basic-service fax-g3"}},
      {"forward clear",
       "Stop forwarding a number's calls",
       {number, kind, basic_service},
       {"forward clear 915550100 cfu"}},
      {"hotline set",
       "Set where a hotline calls",
       {number, target, subaddress},
       {"hotline set 915550200 112"}},
      {"hotline clear", "Erase a hotline's destination", {number}, {"hotline clear 915550200"}},
      call_command(),
      load_command(),
      demo_command(),
  };
  return commands;
}

}  // namespace isdnx::cli
