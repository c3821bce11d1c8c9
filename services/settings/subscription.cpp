#include "services/settings/subscription.hpp"

#include <algorithm>

namespace isdnx::settings {

bool matches(std::string_view pattern, std::string_view number) {
  return std::equal(pattern.begin(), pattern.end(), number.begin(), number.end(),
                    [](char wanted, char digit) {
                      return wanted == digit || (wanted == 'x' && digit >= '0' && digit <= '9');
                    });
}

bool covers(const std::vector<std::string>& patterns, std::string_view number) {
  return patterns.empty() ||
         std::any_of(patterns.begin(), patterns.end(),
                     [number](const std::string& pattern) { return matches(pattern, number); });
}

}  // namespace isdnx::settings
