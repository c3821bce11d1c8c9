#include "services/settings/words.hpp"
#include "tools/isdnx/command.hpp"

namespace isdnx::cli {

// Each is in its own file in commands/. A new command is one line here and one in `all_commands`,
// and a row in docs/commands.md.
Command init_command();
Command import_command();
Command check_command();
Command decode_command();
Command trace_command();
Command completion_command();
Command manual_command();
Command top_command();
Command route_command();
Command call_command();
Command load_command();
Command demo_command();
Command show_mcid_command();
Command show_records_command();
Command show_forwards_command();
Command show_hotlines_command();
Command show_voicemail_command();
Command show_mailboxes_command();
Command export_voicemail_command();
Command delete_voicemail_command();
Command reset_pin_command();

const std::vector<Group>& all_groups() {
  static const std::vector<Group> groups{
      {"show", "Show the exchange's state, or what it has stored"},
      {"forward", "Set or clear a call forwarding"},
      {"span", "Block, unblock or restart a span's channels, or remove a TEI"},
      {"circuit", "Block, unblock or reset a trunk's circuits"},
      {"hotline", "Set or clear a hotline's destination"},
      {"voicemail", "Export or delete a mailbox's messages, or reset its PIN"},
  };
  return groups;
}

namespace {

// One that is written out here needs only its handler in the daemon: see tools/isdnxd/commands.
std::vector<Command> status_commands() {
  const Parameter span{"SPAN", "The span's name"};
  const Parameter any_span{"SPAN", "Only this span", Arity::optional};
  const Parameter any_trunk{"TRUNK", "Only this trunk", Arity::optional};
  return {
      {"show status", "The exchange at a glance", {}, {"show status"}},
      {"show alarms", "All that is wrong at present, and why", {}, {"show alarms"}},
      {"show spans", "Every span, its state and its busy channels", {}, {"show spans"}},
      {"show span",
       "All three layers of one span, with its last failure and the likely cause",
       {span},
       {"show span office"}},
      {"show channels",
       "Each B channel, with its call or why it is out of service",
       {any_span},
       {"show channels office"}},
      {"show links",
       "The trunks' signalling links, and why each last failed",
       {any_trunk},
       {"show links"}},
      {"show circuits",
       "Each circuit of the trunks, with its call, blocks and trouble",
       {any_trunk},
       {"show circuits madrid"}},
      {"show counters",
       "What each layer has counted since the start",
       {any_span, {"--all", "Those at zero too"}},
       {"show counters", "show counters office --all"}},
      {"show timers",
       "Every timer in force, with its default and the standard's range",
       {},
       {"show timers"}},
      {"show calls", "The calls in progress", {}, {"show calls"}},
      {"show subscribers", "The subscribers that the daemon serves", {}, {"show subscribers"}},
  };
}

std::vector<Command> control_commands() {
  const Parameter span{"SPAN", "The span's name"};
  const Parameter channels{"CHANNELS", "Timeslots, as in 1 3 17-31; without them, all", Arity::any};
  const Parameter trunk{"TRUNK", "The trunk's name"};
  const Parameter cics{"CICS", "Circuits, as in 1 3 17-31; without them, all", Arity::any};
  return {
      {"reload", "Apply the configuration; calls on unchanged spans go on", {}, {"reload"}},
      {"span block",
       "Keep new calls off channels; present calls go on",
       {span, channels},
       {"span block office", "span block office 17-31"}},
      {"span unblock", "Put channels back in service", {span, channels}, {"span unblock office"}},
      {"span restart",
       "Clear channels' calls, and restart them with the far end",
       {span, channels},
       {"span restart office 5"}},
      {"span remove-tei",
       "Take a terminal's TEI away on a bus; its calls end, and it asks for a new one",
       {span, {"TEI", "As in `show span`"}},
       {"span remove-tei home 64"}},
      {"circuit block",
       "Keep new calls off circuits, at both ends; present calls go on",
       {trunk, cics},
       {"circuit block madrid", "circuit block madrid 17-31"}},
      {"circuit unblock",
       "Put circuits back in service",
       {trunk, cics},
       {"circuit unblock madrid"}},
      {"circuit reset",
       "End circuits' calls, and make them idle at both ends",
       {trunk, cics},
       {"circuit reset madrid 5"}},
      {"release",
       "End a call, towards both parties",
       {{"ID", "The call's id in `show calls`"},
        {"--cause N", "The cause of Q.850; 16 unless given"}},
       {"release 42"}},
  };
}

std::vector<Command> registration_commands() {
  const Parameter number{"NUMBER", "The subscriber's number"};
  const Parameter kind{"KIND",
                       "cfu (always), cfb (when busy) or cfnr (on no reply)",
                       Arity::one,
                       {"cfu", "cfb", "cfnr"}};
  const Parameter target{"TARGET", "The destination, as the subscriber would dial it"};
  const Parameter subaddress{"--subaddress TEXT", "The destination's subaddress"};
  const Parameter basic_service{"--basic-service NAME", "Only for speech, audio, data, fax-g3 ...",
                                Arity::one, spellings(settings::basic_service_words)};
  return {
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
  };
}

}  // namespace

const std::vector<Command>& all_commands() {
  static const std::vector<Command> commands = [] {
    const std::vector<Command> parts[]{
        {init_command(), import_command(), check_command()},
        status_commands(),
        {show_records_command(), show_mcid_command(), show_forwards_command(),
         show_hotlines_command(), show_voicemail_command(), show_mailboxes_command()},
        {top_command(), trace_command(), decode_command(), route_command()},
        control_commands(),
        registration_commands(),
        {export_voicemail_command(), delete_voicemail_command(), reset_pin_command()},
        {call_command(), load_command(), demo_command()},
        {completion_command(), manual_command()},
    };
    std::vector<Command> all;
    for (const std::vector<Command>& part : parts) {
      all.insert(all.end(), part.begin(), part.end());
    }
    return all;
  }();
  return commands;
}

}  // namespace isdnx::cli
