#pragma once

#include <boost/container/static_vector.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>

#include "stack/core/time.hpp"
#include "stack/rose/ber.hpp"
#include "stack/rose/codes.hpp"

// EN 300 182: advice of charge.
namespace isdnx::rose {

// The most that an amount or a count of units can say. More is sent as this.
inline constexpr std::uint32_t max_amount = 16'777'215;

struct ChargeNotAvailable {
  bool operator==(const ChargeNotAvailable&) const = default;
};

struct FreeOfCharge {
  bool operator==(const FreeOfCharge&) const = default;
};

struct Units {
  std::uint32_t count = 0;

  bool operator==(const Units&) const = default;
};

enum class Multiplier : Octet { thousandth, hundredth, tenth, one, ten, hundred, thousand };

struct Money {
  Text<10> currency;
  std::uint32_t amount = 0;
  Multiplier multiplier = Multiplier::hundredth;

  bool operator==(const Money&) const = default;
};

// `Amount` is Units or Money.
template <class Amount>
using Charge = std::variant<ChargeNotAvailable, FreeOfCharge, Amount>;

template <class Amount>
struct AocD {
  static constexpr bool in_units = std::is_same_v<Amount, Units>;
  static constexpr Code operation{in_units ? 34 : 33};
  static constexpr std::string_view name = in_units ? "AOCDChargingUnit" : "AOCDCurrency";

  Charge<Amount> charge;
  bool total = false;  // or a subtotal

  bool operator==(const AocD&) const = default;
};

template <class Amount>
struct AocE {
  static constexpr bool in_units = std::is_same_v<Amount, Units>;
  static constexpr Code operation{in_units ? 36 : 35};
  static constexpr std::string_view name = in_units ? "AOCEChargingUnit" : "AOCECurrency";

  Charge<Amount> charge;

  bool operator==(const AocE&) const = default;
};

enum class ChargedItem : Octet { communication, call_attempt, call_setup, user_to_user, service };

struct DurationRate {
  Money price;
  Duration period{};     // sent to a hundredth of a second
  bool stepwise = true;  // or charged continuously

  bool operator==(const DurationRate&) const = default;
};

struct Rate {
  ChargedItem item = ChargedItem::communication;
  std::variant<ChargeNotAvailable, FreeOfCharge, Money, DurationRate> price;  // Money: a flat rate

  bool operator==(const Rate&) const = default;
};

struct Rates {
  boost::container::static_vector<Rate, 10> rates;

  bool operator==(const Rates&) const = default;
};

// With no rates: the charge is not available.
struct AocS : Rates {
  static constexpr Code operation{31};
  static constexpr std::string_view name = "AOCSCurrency";
};

enum class ChargingCase : Octet { at_setup = 0, during_call = 1, at_end = 2 };

struct ChargingRequest {
  static constexpr Code operation{30};
  static constexpr std::string_view name = "ChargingRequest";

  ChargingCase charging_case = ChargingCase::at_setup;

  bool operator==(const ChargingRequest&) const = default;
};

// With no rates: charging information follows.
struct ChargingResult : Rates {
  static constexpr Code operation = ChargingRequest::operation;
  static constexpr std::string_view name = ChargingRequest::name;
};

template <class Amount>
void write(Writer& out, const AocD<Amount>& argument);
template <class Amount>
void read(Reader& in, AocD<Amount>& argument);
template <class Amount>
std::string words(const AocD<Amount>& argument);

template <class Amount>
void write(Writer& out, const AocE<Amount>& argument);
template <class Amount>
void read(Reader& in, AocE<Amount>& argument);
template <class Amount>
std::string words(const AocE<Amount>& argument);

void write(Writer& out, const Rates& argument);
void read(Reader& in, Rates& argument);
std::string words(const AocS& argument);
std::string words(const ChargingResult& result);

void write(Writer& out, const ChargingRequest& argument);
void read(Reader& in, ChargingRequest& argument);
std::string words(const ChargingRequest& argument);

}  // namespace isdnx::rose
