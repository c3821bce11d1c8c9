#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

// [exchange] comes first: numbers are read by its country code and prefixes.
Keys<Settings> file_keys() {
  return {
      {"exchange", &Settings::exchange, table(exchange_keys())},
      {"metrics", &Settings::metrics, table(metrics_keys())},
      {"span", &Settings::spans, named(span_keys())},
      {"subscriber", &Settings::subscribers, named(subscriber_keys())},
      {"trunk", &Settings::trunks, named(trunk_keys())},
      {"diversion", &Settings::diversion, table(diversion_keys())},
      {"cug", &Settings::cug, table(cug_network_keys())},
      {"tariff", &Settings::tariffs, list(table(tariff_keys()))},
      {"charging", &Settings::charging, table(charging_keys())},
      {"timers", &Settings::timers, timer_values()},
      {"voicemail", &Settings::voicemail, table(voicemail_keys())},
      {"telefonica", &Settings::telefonica, table(telefonica_keys())},
      {"display", &Settings::display, table(display_keys())},
      {"uus", &Settings::uus, table(uus_keys())},
  };
}

}  // namespace isdnx::settings
