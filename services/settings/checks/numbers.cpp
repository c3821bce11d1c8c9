#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "services/settings/checks/checks.hpp"
#include "services/settings/words.hpp"

namespace isdnx::settings {
namespace {

struct Listed {
  std::string_view pattern;
  std::size_t subscriber;
  std::size_t position;

  std::string_view stem() const { return pattern.substr(0, pattern.find('x')); }
  auto place() const { return std::tuple{subscriber, position}; }
};

// Whether some number fits both, as far as the shorter goes.
bool start_alike(std::string_view left, std::string_view right) {
  const auto fits = [](char one, char other) { return one == other || one == 'x' || other == 'x'; };
  const std::size_t shared = std::min(left.size(), right.size());
  return std::equal(left.begin(), left.begin() + shared, right.begin(), fits);
}

void report_overlap(const Listed& first, const Listed& second, const Settings& settings,
                    const Value& subscribers) {
  const bool same_length = first.pattern.size() == second.pattern.size();
  const bool same_owner = first.subscriber == second.subscriber;
  if (same_owner && same_length) {
    return;  // a default number within its range
  }
  const Value place = subscribers[second.subscriber]["numbers"][second.position];
  std::string text =
      fmt::format("{} overlaps {} of subscriber {} (line {}); {}", in_quotes(second.pattern),
                  in_quotes(first.pattern), printable(settings.subscribers[first.subscriber].name),
                  subscribers[first.subscriber]["numbers"][first.position].node().line,
                  same_length ? "a number has one owner" : "dialling would end at the shorter one");
  if (same_owner) {
    place.warn(std::move(text));
  } else {
    place.error(std::move(text));
  }
}

std::vector<Listed> sorted_numbers(const Settings& settings) {
  std::vector<Listed> all;
  for (std::size_t owner = 0; owner < settings.subscribers.size(); ++owner) {
    const std::vector<std::string>& numbers = settings.subscribers[owner].numbers;
    for (std::size_t position = 0; position < numbers.size(); ++position) {
      all.push_back({numbers[position], owner, position});
    }
  }
  std::stable_sort(all.begin(), all.end(), [](const Listed& left, const Listed& right) {
    return left.stem() < right.stem();
  });
  return all;
}

template <class Owner>
void claim_routes(const std::vector<Owner>& owners, const Value& section,
                  std::map<std::string_view, std::string>& taken) {
  for (std::size_t owner = 0; owner < owners.size(); ++owner) {
    const std::vector<std::string>& routes = owners[owner].routes;
    for (std::size_t position = 0; position < routes.size(); ++position) {
      const std::string& route = routes[position];
      if (!taken.emplace(route, section.node().key + " " + printable(owners[owner].name)).second) {
        section[owner]["routes"][position].error(
            fmt::format("{} is already a route of {}", in_quotes(route), taken[route]));
      }
    }
  }
}

}  // namespace

// Of two patterns that overlap, one's stem starts the other's, so they are neighbours once sorted.
void check_numbers(const Settings& settings, const Value& file) {
  const Value subscribers = file["subscriber"];
  const std::vector<Listed> all = sorted_numbers(settings);
  std::vector<bool> blamed(all.size());
  for (std::size_t one = 0; one < all.size(); ++one) {
    const std::string_view stem = all[one].stem();
    for (std::size_t other = one + 1;
         !blamed[one] && other < all.size() && all[other].pattern.starts_with(stem); ++other) {
      if (!blamed[other] && start_alike(all[one].pattern, all[other].pattern)) {
        const bool in_order = all[one].place() < all[other].place();
        report_overlap(all[in_order ? one : other], all[in_order ? other : one], settings,
                       subscribers);
        blamed[other] =
            all[one].subscriber != all[other].subscriber || all[one].pattern == all[other].pattern;
      }
    }
  }
}

void check_owned(const std::vector<std::string>& patterns, const Subscriber& subscriber,
                 const Value& place) {
  for (std::size_t position = 0; position < patterns.size(); ++position) {
    const std::string& pattern = patterns[position];
    const auto shares_a_number = [&pattern](const std::string& own) {
      return own.size() == pattern.size() && start_alike(own, pattern);
    };
    if (!subscriber.numbers.empty() &&
        std::none_of(subscriber.numbers.begin(), subscriber.numbers.end(), shares_a_number)) {
      place[position].error(in_quotes(pattern) + " is not among this subscriber's `numbers`");
    }
  }
}

void check_prefixes(const Settings& settings, const Value& file) {
  std::map<std::string_view, std::string> routes;
  claim_routes(settings.subscribers, file["subscriber"], routes);
  claim_routes(settings.trunks, file["trunk"], routes);

  std::map<std::string_view, std::size_t> tariffs;
  for (std::size_t position = 0; position < settings.tariffs.size(); ++position) {
    const std::string& prefix = settings.tariffs[position].prefix;
    if (!tariffs.emplace(prefix, position).second) {
      file["tariff"][position]["prefix"].error(
          fmt::format("{} already has the tariff of line {}", in_quotes(prefix),
                      file["tariff"][tariffs[prefix]].node().line));
    }
  }

  const Exchange& exchange = settings.exchange;
  if (exchange.national_prefix.starts_with(exchange.international_prefix)) {
    file["exchange"]["national_prefix"].error(
        "this starts with the international prefix, so every national call would go abroad");
  }
}

}  // namespace isdnx::settings
