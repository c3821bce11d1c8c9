#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

constexpr Handler handlers[] = {
    {"reload", reload},
    {"flush", flush},
    {"frames", send_frames},
    {"overview", send_overview},
    {"metrics", send_metrics},
    {"show status", show_status},
    {"show spans", show_spans},
    {"show span", show_span},
    {"show channels", show_channels},
    {"show calls", show_calls},
    {"show subscribers", show_subscribers},
    {"show timers", show_timers},
    {"show counters", show_counters},
    {"show alarms", show_alarms},
    {"show links", show_links},
    {"show circuits", show_circuits},
    {"circuit block", block_circuits},
    {"circuit unblock", unblock_circuits},
    {"circuit reset", reset_circuits},
    {"forward set", set_forward},
    {"forward clear", clear_forward},
    {"hotline set", set_hotline},
    {"hotline clear", clear_hotline},
    {"voicemail delete", delete_voicemail},
    {"voicemail reset-pin", reset_voicemail_pin},
    {"span block", block_channels},
    {"span unblock", unblock_channels},
    {"span restart", restart_channels},
    {"span remove-tei", remove_tei},
    {"release", release_call},
};

}  // namespace

const Handler* find_handler(std::string_view command) {
  for (const Handler& handler : handlers) {
    if (handler.command == command) {
      return &handler;
    }
  }
  return nullptr;
}

}  // namespace isdnx::daemon
