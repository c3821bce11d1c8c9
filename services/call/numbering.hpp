#pragma once

#include <optional>

#include "services/settings/exchange.hpp"
#include "services/settings/subscriber.hpp"
#include "stack/core/number.hpp"

namespace isdnx::call {

// The exchange's numbering plan: every spelling of a number in, one form inside, and the spellings
// that users dial back out. The form inside is national, or international if of another country.
class Numbering {
 public:
  explicit Numbering(const settings::Exchange& exchange) : exchange_{exchange} {}

  // Empty digits while only a prefix, or part of one, has been dialled.
  Number normalise(const Number& spelt) const;

  // The subscriber's own number that `given` stands for, in any spelling or as the last digits of
  // one, as PBXs and phones send their extension or MSN (EN 300 092 9.3.1).
  std::optional<Digits> screen(const settings::Subscriber& subscriber, const Number& given) const;
  // The same, or else the subscriber's default number.
  Digits served_number(const settings::Subscriber& subscriber,
                       const std::optional<Number>& given) const;

  // A local number as type subscriber; any other as type unknown, with the prefix that dials it.
  Number as_dialled(const Number& number) const;
  // With this country's code, if it is national.
  Number as_international(const Number& number) const;

 private:
  bool is_open() const { return !exchange_.national_prefix.empty(); }
  Number from_international(const Number& spelt, std::string_view digits) const;

  const settings::Exchange& exchange_;
};

// As routes, tariffs and records write a number: "915550100", or "+4930123".
Digits written(const Number& number);
Digits written(const std::optional<Number>& number);

inline Number national(std::string_view digits) {
  return {.digits = Digits{digits}, .type = NumberType::national};
}

}  // namespace isdnx::call
