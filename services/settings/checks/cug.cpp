// The combinations of options that Q.955.1 forbids.
#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "services/settings/checks/checks.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {
namespace {

bool share_a_number(std::string_view one, std::string_view other) {
  return std::ranges::equal(one, other, [](char left, char right) {
    return left == right || left == 'x' || right == 'x';
  });
}

bool any_shares(const std::vector<std::string>& patterns, std::string_view other) {
  return patterns.empty() || std::ranges::any_of(patterns, [other](const std::string& pattern) {
           return share_a_number(pattern, other);
         });
}

// Whether some call falls under both: each is a group or an exception.
template <class One, class Other>
bool overlap(const One& one, const Other& other) {
  return one.basic_services.intersects(other.basic_services) &&
         (other.numbers.empty() || std::ranges::any_of(other.numbers, [&one](const auto& pattern) {
            return any_shares(one.numbers, pattern);
          }));
}

// 1.6.9. On a bus the numbers are MSNs, however they are written.
void check_members(const Settings& settings, const Subscriber& subscriber,
                   const std::vector<std::string>& members, const Value& place) {
  check_owned(members, subscriber, place);
  const bool has_msns = std::ranges::all_of(subscriber.spans, [&settings](const auto& name) {
    const Span* const span = find_named(settings.spans, name);
    return span == nullptr || span->type == hal::SpanType::bri_ptmp;
  });
  for (const std::string& range : subscriber.numbers) {
    if (!has_msns && any_shares(members, range) && !covers(members, range)) {
      place.error(fmt::format("a DDI range is in a group as a whole; write {} (Q.955.1 1.6.9)",
                              in_quotes(range)));
    }
  }
}

// Each number has its own membership, and each basic service its own barring (1.3.1).
void check_groups(const Settings& settings, const Subscriber& subscriber, const Value& place) {
  const std::span groups{subscriber.cug.groups};
  for (std::size_t position = 0; position < groups.size(); ++position) {
    const CugGroup& group = groups[position];
    check_members(settings, subscriber, group.numbers, place[position]["numbers"]);
    if (std::ranges::any_of(groups.first(position), [&group](const CugGroup& earlier) {
          return (earlier.index == group.index || earlier.interlock == group.interlock) &&
                 overlap(earlier, group);
        })) {
      place[position].error("an earlier group has the same index or the same interlock code");
    }
  }
}

// Whether some call within the group goes by the first of `options`, and not by a later one.
bool governs(std::span<const CugException> options, const CugGroup& group,
             const Subscriber& subscriber) {
  for (const auto* numbers : {&subscriber.numbers, &group.numbers, &options.front().numbers}) {
    for (const std::string& number : *numbers) {
      for (const auto& service : basic_service_words) {
        const auto applies = [&](const auto& scope) {
          return covers(scope.numbers, number) && scope.basic_services.contains(service.meaning);
        };
        if (applies(group) && applies(options.front()) &&
            std::ranges::none_of(options.subspan(1), applies)) {
          return true;
        }
      }
    }
  }
  return false;
}

// Table 1-1, notes 4, 6 and 8, for the first of `options`.
void check_preferential(const Settings& settings, const Subscriber& subscriber,
                        std::span<const CugException> options, const Value& place) {
  const CugException& own = options.front();
  if (!own.preferential) {
    return;
  }
  const auto is_meant = [&own](const CugGroup& group) {
    return group.index == own.preferential && overlap(group, own);
  };
  const auto bars = [&](const CugGroup& group) {
    return is_meant(group) && group.barred == CugBarring::outgoing &&
           governs(options, group, subscriber);
  };
  if (std::ranges::none_of(subscriber.cug.groups, is_meant)) {
    place.error(
        fmt::format("none of the `groups` for these calls has the index {}", *own.preferential));
  } else if (std::ranges::any_of(subscriber.cug.groups, bars)) {
    place.error("the preferential group must not bar outgoing calls (Q.955.1 1.3.1)");
  } else if (own.outgoing_access == OutgoingAccess::permanent &&
             settings.cug.preferential_with_outgoing_access == CugAmbiguity::forbidden) {
    place.error(
        "[cug] forbids a preferential group together with permanent outgoing access; "
        "use \"per-call\"");
  }
}

void check_cug(const Settings& settings, const Subscriber& subscriber, const Value& place) {
  const Cug& cug = subscriber.cug;
  check_groups(settings, subscriber, place["groups"]);
  if (cug.groups.empty() && cug != Cug{}) {
    place.warn("without `groups`, these options do nothing");
  }
  std::vector<CugException> options{
      {.preferential = cug.preferential, .outgoing_access = cug.outgoing_access}};
  options.insert(options.end(), cug.exceptions.begin(), cug.exceptions.end());
  check_preferential(settings, subscriber, options, place["preferential"]);
  for (std::size_t position = 1; position < options.size(); ++position) {
    const Value item = place["exceptions"][position - 1];
    check_members(settings, subscriber, options[position].numbers, item["numbers"]);
    check_preferential(settings, subscriber, std::span{options}.subspan(position),
                       item["preferential"]);
  }
}

}  // namespace

void check_cugs(const Settings& settings, const Value& file) {
  for (std::size_t position = 0; position < settings.subscribers.size(); ++position) {
    check_cug(settings, settings.subscribers[position], file["subscriber"][position]["cug"]);
  }
}

}  // namespace isdnx::settings
