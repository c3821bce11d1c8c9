#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "services/settings/load.hpp"

namespace isdnx::draft {

// A configuration that `init` or `import` has made, for the operator to finish.
struct Draft {
  std::string heading;
  settings::Settings values;
  std::map<std::string, double> timers;  // seconds, by name
  // Comments above a section, by its name: "span.office".
  std::multimap<std::string, std::string> remarks;
  // What was left out or assumed.
  std::vector<settings::Problem> notes;

  // Adds the span "spanN", and returns its name.
  std::string add_card_span(unsigned number, hal::SpanType type);
  // Adds a subscriber on a span of a card, with numbers that are only examples.
  settings::Subscriber& add_subscriber(unsigned number, hal::SpanType type);

  // Makes the change if `isdnx check` accepts the result, and otherwise says why not.
  std::optional<std::string> attempt(const std::function<void(Draft&)>& change);
};

std::string span_name(unsigned number);

// The commented file.
std::string to_toml(const Draft& draft);

}  // namespace isdnx::draft
