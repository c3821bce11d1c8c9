#include "hal/lines.hpp"
#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr Word<Level> level_words[] = {
    {"debug", Level::debug},
    {"info", Level::info},
    {"warning", Level::warning},
    {"error", Level::error},
};

// People write "+34".
Reader<std::string> country_code() {
  return {[](const Value& value) -> std::optional<std::string> {
    const std::string& text = value.node().text;
    const std::string code = text.substr(text.starts_with('+') ? 1 : 0);
    if (code.empty() || code.size() > 3 || code.front() == '0' ||
        code.find_first_not_of("0123456789") != std::string::npos) {
      return refuse(value, "1 to 3 digits without a prefix, as in \"34\"");
    }
    return code;
  }};
}

Reader<std::string> tone_zone() {
  return {[](const Value& value) -> std::optional<std::string> {
    const std::vector<std::string> zones = hal::tone_zones();
    const std::string& text = value.node().text;
    for (const std::string& zone : zones) {
      if (same_word(zone, text)) {
        return zone;
      }
    }
    value.error(in_quotes(text) + " is not a zone of libtonezone; " +
                suggest(text, {zones.begin(), zones.end()}));
    return std::nullopt;
  }};
}

}  // namespace

Keys<Exchange> exchange_keys() {
  return {
      {"country_code", &Exchange::country_code, country_code()},
      {"area_code", &Exchange::area_code, digits(0, 6)},
      {"national_prefix", &Exchange::national_prefix, digits(0, 4)},
      {"international_prefix", &Exchange::international_prefix, digits(1, 4)},
      {"tone_zone", &Exchange::tone_zone, tone_zone()},
      {"run_dir", &Exchange::run_dir, path()},
      {"state_dir", &Exchange::state_dir, path()},
      {"max_calls", &Exchange::max_calls, whole(1, 1000000)},
      {"line_threads", &Exchange::line_threads, whole(0, 16)},
      {"realtime_priority", &Exchange::realtime_priority, whole(0, 99)},
      {"log_level", &Exchange::log_level, word(level_words)},
  };
}

}  // namespace isdnx::settings
