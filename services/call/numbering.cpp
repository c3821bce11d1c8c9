#include "services/call/numbering.hpp"

#include <algorithm>

namespace isdnx::call {
namespace {

Number respelt(Number number, NumberType type, std::initializer_list<std::string_view> parts) {
  Digits digits;
  for (const std::string_view part : parts) {
    digits.append(part.substr(0, Digits::capacity - digits.size()));
  }
  number.digits = digits;
  number.type = type;
  return number;
}

// Takes `prefix` off `digits` if it is there. An empty prefix never is.
bool strip(std::string_view& digits, std::string_view prefix) {
  if (prefix.empty() || !digits.starts_with(prefix)) {
    return false;
  }
  digits.remove_prefix(prefix.size());
  return true;
}

// The number of `pattern` that ends in `tail`, if that is a single one.
std::optional<Digits> completed(std::string_view pattern, std::string_view tail) {
  if (tail.size() > pattern.size()) {
    return std::nullopt;
  }
  Digits number{pattern.substr(0, pattern.size() - tail.size())};
  number.append(tail);
  const bool single = number.view().find('x') == std::string_view::npos;
  return single && settings::matches(pattern, number) ? std::optional{number} : std::nullopt;
}

}  // namespace

Number Numbering::from_international(const Number& spelt, std::string_view digits) const {
  if (strip(digits, exchange_.country_code)) {
    return respelt(spelt, NumberType::national, {digits});
  }
  const bool undecided = exchange_.country_code.starts_with(digits);
  return respelt(spelt, NumberType::international, {undecided ? "" : digits});
}

Number Numbering::normalise(const Number& spelt) const {
  Number e164 = spelt;
  e164.plan = NumberingPlan::isdn;  // many terminals say "unknown", for which ISUP has no value
  std::string_view digits = spelt.digits;
  // A prefix outranks the type of number: PBXs send both, and often set the type wrongly.
  if (strip(digits, "+") || strip(digits, exchange_.international_prefix) ||
      spelt.type == NumberType::international) {
    return from_international(e164, digits);
  }
  if (exchange_.international_prefix.starts_with(digits) ||
      exchange_.national_prefix.starts_with(digits)) {
    return respelt(e164, NumberType::national, {});
  }
  if (strip(digits, exchange_.national_prefix) || spelt.type == NumberType::national ||
      !is_open()) {
    return respelt(e164, NumberType::national, {digits});
  }
  return respelt(e164, NumberType::national, {exchange_.area_code, digits});
}

std::optional<Digits> Numbering::screen(const settings::Subscriber& subscriber,
                                        const Number& given) const {
  if (given.digits.empty() || given.digits.view().find('x') != std::string_view::npos) {
    return std::nullopt;
  }
  if (const Number whole = normalise(given);
      whole.type == NumberType::national && subscriber.owns(whole.digits)) {
    return whole.digits;
  }
  if (given.type == NumberType::unknown || given.type == NumberType::subscriber) {
    for (const std::string& pattern : subscriber.numbers) {
      if (const auto number = completed(pattern, given.digits)) {
        return number;
      }
    }
  }
  return std::nullopt;
}

Digits Numbering::served_number(const settings::Subscriber& subscriber,
                                const std::optional<Number>& given) const {
  if (const auto screened = given ? screen(subscriber, *given) : std::nullopt) {
    return *screened;
  }
  return Digits{subscriber.default_number()};
}

Number Numbering::as_dialled(const Number& number) const {
  std::string_view digits = number.digits;
  if (number.type == NumberType::international) {
    return respelt(number, NumberType::unknown, {exchange_.international_prefix, digits});
  }
  if (number.type != NumberType::national) {
    return number;
  }
  if (!digits.starts_with(exchange_.area_code)) {
    return respelt(number, NumberType::unknown, {exchange_.national_prefix, digits});
  }
  return respelt(number, NumberType::subscriber,
                 {digits.substr(is_open() ? exchange_.area_code.size() : 0)});
}

Number Numbering::as_international(const Number& number) const {
  return number.type == NumberType::national
             ? respelt(number, NumberType::international, {exchange_.country_code, number.digits})
             : number;
}

Digits written(const Number& number) {
  const bool abroad = number.type == NumberType::international && !number.digits.empty();
  return respelt(number, number.type, {abroad ? "+" : "", number.digits}).digits;
}

Digits written(const std::optional<Number>& number) { return number ? written(*number) : Digits{}; }

}  // namespace isdnx::call
