#include <charconv>
#include <cmath>

#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

Reader<unsigned> price_in_thousandths() {
  return {[](const Value& value) -> std::optional<unsigned> {
    const std::string& text = value.node().text;
    const char* const end = text.data() + text.size();
    double price = 0;
    const bool is_number = std::from_chars(text.data(), end, price).ptr == end;
    const double thousandths = std::round(price * 1000);
    if (is_number && thousandths >= 1 && price <= 10'000 &&
        std::abs(price * 1000 - thousandths) < 1e-6) {
      return static_cast<unsigned>(thousandths);
    }
    return refuse(value, "a price from 0.001 to 10000, with a point and up to three decimals");
  }};
}

}  // namespace

Keys<Charging> charging_keys() {
  return {
      {"currency", &Charging::currency, ia5_text(1, 10)},  // EN 300 182-1, Currency
      {"unit_price", &Charging::unit_price, price_in_thousandths()},
  };
}

}  // namespace isdnx::settings
