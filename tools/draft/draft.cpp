#include "tools/draft/draft.hpp"

#include <fmt/format.h>

namespace isdnx::draft {

std::string span_name(unsigned number) { return fmt::format("span{}", number); }

std::string Draft::add_card_span(unsigned number, hal::SpanType type) {
  return values.spans.emplace_back(settings::Span{span_name(number), type, number}).name;
}

settings::Subscriber& Draft::add_subscriber(unsigned number, hal::SpanType type) {
  const bool is_bus = type == hal::SpanType::bri_ptmp;
  const std::string stem = fmt::format("{}{}", values.exchange.area_code, 55500 + number);
  settings::Subscriber& subscriber = values.subscribers.emplace_back();
  subscriber.name = fmt::format("{}{}", is_bus ? "bus" : "pbx", number);
  subscriber.spans = {span_name(number)};
  subscriber.numbers = {stem + "00", stem + (is_bus ? "01" : "xx")};
  return subscriber;
}

std::optional<std::string> Draft::attempt(const std::function<void(Draft&)>& change) {
  Draft changed = *this;
  change(changed);
  const settings::Loaded loaded = settings::load_text(to_toml(changed));
  if (!loaded.settings) {
    return fmt::format("{}: {}", loaded.problems.front().key, loaded.problems.front().text);
  }
  *this = std::move(changed);
  return std::nullopt;
}

}  // namespace isdnx::draft
