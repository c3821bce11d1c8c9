#pragma once

#include <string_view>
#include <vector>

#include "services/settings/charging.hpp"
#include "services/settings/display.hpp"
#include "services/settings/diversion.hpp"
#include "services/settings/exchange.hpp"
#include "services/settings/metrics.hpp"
#include "services/settings/span.hpp"
#include "services/settings/subscriber.hpp"
#include "services/settings/tariff.hpp"
#include "services/settings/telefonica.hpp"
#include "services/settings/trunk.hpp"
#include "services/settings/uus.hpp"
#include "services/settings/voicemail.hpp"
#include "stack/core/timer_table.hpp"

namespace isdnx::settings {

// The whole file. Lists are in the order of the file.
struct Settings {
  Exchange exchange;
  Metrics metrics;
  std::vector<Span> spans;
  std::vector<Subscriber> subscribers;
  std::vector<Trunk> trunks;
  Diversion diversion;
  CugNetwork cug;
  std::vector<Tariff> tariffs;
  Charging charging;
  TimerValues timers;
  Voicemail voicemail;
  Telefonica telefonica;
  Display display;
  Uus uus;

  bool operator==(const Settings&) const = default;
};

// The span, subscriber or trunk of that name, or null.
template <class Named>
const Named* find_named(const std::vector<Named>& all, std::string_view name) {
  for (const Named& one : all) {
    if (one.name == name) {
      return &one;
    }
  }
  return nullptr;
}

}  // namespace isdnx::settings
