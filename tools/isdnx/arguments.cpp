#include "tools/isdnx/arguments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <ctime>
#include <optional>

#include "services/call/numbering.hpp"
#include "services/settings/words.hpp"
#include "tools/control/reply.hpp"
#include "tools/control/typed_number.hpp"

namespace isdnx::cli {
namespace {

constexpr settings::Word<Duration> age_units[] = {
    {"s", std::chrono::seconds{1}},
    {"m", std::chrono::minutes{1}},
    {"h", std::chrono::hours{1}},
    {"d", std::chrono::days{1}},
};

[[noreturn]] void refuse_argument(std::string_view text, std::string_view why) {
  throw control::Failure{control::Status::usage,
                         fmt::format("{} {}", settings::in_quotes(text), why)};
}

std::optional<Duration> parse_age(std::string_view text) {
  std::uint16_t count = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), count);
  const auto unit = meaning_of(age_units, text.substr(result.ptr - text.data()));
  return result.ec == std::errc{} && unit ? std::optional{count * *unit} : std::nullopt;
}

std::optional<std::time_t> parse_date(std::string text) {
  std::replace(text.begin(), text.end(), 'T', ' ');
  for (const std::string_view form : {"%F", "%F %R", "%F %T", "%F %T%z"}) {
    std::tm parts{.tm_isdst = -1};
    const char* const end = strptime(text.c_str(), form.data(), &parts);
    if (end != nullptr && *end == '\0' && parts.tm_year >= 70 && parts.tm_year < 300) {
      const int day = parts.tm_mday;
      const long offset = parts.tm_gmtoff;
      const std::time_t time = form.ends_with('z') ? timegm(&parts) - offset : std::mktime(&parts);
      return parts.tm_mday == day ? std::optional{time} : std::nullopt;  // not 30 February
    }
  }
  return std::nullopt;
}

}  // namespace

WallTime parse_time(const std::string& text, WallTime now) {
  if (const auto age = parse_age(text)) {
    return now - *age;
  }
  const auto date = parse_date(text == "today" ? to_text(control::Cell{now}).substr(0, 10) : text);
  if (!date) {
    refuse_argument(text, "is not a time; write 2025-03-01, \"2025-03-01 14:30\", today or 15m");
  }
  return std::chrono::system_clock::from_time_t(*date);
}

std::string parse_number(std::string_view text, const settings::Exchange& exchange) {
  const auto typed = control::typed_number(text, "x");
  if (!typed) {
    refuse_argument(text, "is not a telephone number");
  }
  // Unless it was dialled with a prefix, it is already in the form that is stored.
  const auto starts_with = [&typed](const std::string& prefix) {
    return !prefix.empty() && typed->digits.view().starts_with(prefix);
  };
  const bool dialled = typed->type == NumberType::international ||
                       starts_with(exchange.international_prefix) ||
                       starts_with(exchange.national_prefix);
  return std::string{dialled ? call::written(call::Numbering{exchange}.normalise(*typed))
                             : typed->digits};
}

}  // namespace isdnx::cli
