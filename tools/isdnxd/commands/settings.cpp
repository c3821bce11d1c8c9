#include <fmt/format.h>

#include "services/settings/words.hpp"
#include "tools/isdnxd/commands/handlers.hpp"

namespace isdnx::daemon {
namespace {

// A subscriber may have thousands of numbers.
constexpr std::size_t numbers_listed = 8;

Cell::List service_names(const settings::Subscriber& subscriber) {
  Cell::List names;
  for (const settings::Subscription& subscription : subscriber.services) {
    const bool narrowed = subscription != settings::Subscription{subscription.service};
    names.push_back(fmt::format("{}{}", spelling_of(settings::service_words, subscription.service),
                                narrowed ? " (narrowed)" : ""));
  }
  if (!subscriber.cug.groups.empty()) {
    names.emplace_back("cug");
  }
  return names;
}

Cell::List listed(const std::vector<std::string>& numbers, bool all) {
  if (all || numbers.size() <= numbers_listed) {
    return numbers;
  }
  Cell::List some{numbers.begin(), numbers.begin() + numbers_listed};
  some.push_back(fmt::format("and {} more", numbers.size() - numbers_listed));
  return some;
}

}  // namespace

void show_subscribers(Plant& plant, Job& job) {
  job.compose = [running = plant.settings(), all = job.request.has("json")] {
    Table table{{"name", "profile", "spans", "numbers", "routes", "services"}};
    for (const settings::Subscriber& one : running->subscribers) {
      table.rows.push_back({one.name, spelling_of(settings::profile_words, one.profile), one.spans,
                            listed(one.numbers, all), one.routes, service_names(one)});
    }
    return Reply::of(std::move(table), "No subscribers.");
  };
}

void show_timers(Plant& plant, Job& job) {
  job.compose = [running = plant.settings()] {
    Table table{{"name", "seconds", "default", "least", "most", "meaning"}};
    for (const TimerSpec* timer : settings::all_timers()) {
      table.rows.push_back({timer->name, running->timers[*timer], timer->standard, timer->least,
                            timer->most, timer->meaning});
    }
    return Reply::of(std::move(table), {});
  };
}

}  // namespace isdnx::daemon
