#include <fmt/format.h>

#include <algorithm>

#include "services/settings/checks/checks.hpp"

namespace isdnx::settings {
namespace {

void check_groups(const Subscriber& subscriber, const Value& place) {
  const std::vector<CugGroup>& groups = subscriber.cug.groups;
  for (std::size_t position = 0; position < groups.size(); ++position) {
    const CugGroup& group = groups[position];
    check_owned(group.numbers, subscriber, place[position]["numbers"]);
    // Each number has its own membership, and each basic service its own barring (1.3.1).
    const auto clashes = [&group](const CugGroup& earlier) {
      return (earlier.index == group.index || earlier.interlock == group.interlock) &&
             earlier.basic_services.intersects(group.basic_services) &&
             (earlier.numbers.empty() || group.numbers.empty() || earlier.numbers == group.numbers);
    };
    if (std::any_of(groups.begin(), groups.begin() + position, clashes)) {
      place[position].error("an earlier group has the same index or the same interlock code");
    }
  }
}

void check_preferential(const Cug& cug, unsigned index, const Value& place) {
  const auto group = std::find_if(cug.groups.begin(), cug.groups.end(),
                                  [index](const CugGroup& one) { return one.index == index; });
  if (group == cug.groups.end()) {
    place.error(fmt::format("none of this subscriber's `groups` has the index {}", index));
  } else if (group->barred == CugBarring::outgoing) {
    place.error("the preferential group must not bar outgoing calls (Q.955.1)");
  }
}

}  // namespace

void check_cugs(const Settings& settings, const Value& file) {
  const Value subscribers = file["subscriber"];
  for (std::size_t position = 0; position < settings.subscribers.size(); ++position) {
    const Subscriber& subscriber = settings.subscribers[position];
    const Value place = subscribers[position]["cug"];
    check_groups(subscriber, place["groups"]);
    if (const auto index = subscriber.cug.preferential) {
      check_preferential(subscriber.cug, *index, place["preferential"]);
    }
  }
}

}  // namespace isdnx::settings
