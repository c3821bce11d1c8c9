#pragma once

#include "services/settings/file/key_table.hpp"
#include "services/settings/settings.hpp"

namespace isdnx::settings {

// A new key is a member of its section's struct, a row in one of these tables, and a row in
// docs/settings.md.
Keys<Settings> file_keys();

Keys<Exchange> exchange_keys();
Keys<Metrics> metrics_keys();
Keys<Span> span_keys();
Keys<Subscriber> subscriber_keys();
Keys<DiversionOptions> diversion_option_keys();
Keys<Cug> cug_keys();
Keys<CugNetwork> cug_network_keys();
Keys<Trunk> trunk_keys();
Keys<Diversion> diversion_keys();
Keys<Tariff> tariff_keys();
Keys<Charging> charging_keys();
Keys<Voicemail> voicemail_keys();
Keys<Telefonica> telefonica_keys();
Keys<Display> display_keys();
Keys<Uus> uus_keys();
Reader<TimerValues> timer_values();

}  // namespace isdnx::settings
