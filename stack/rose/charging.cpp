#include "stack/rose/charging.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "stack/rose/lists.hpp"

namespace isdnx::rose {
namespace {

using namespace std::chrono_literals;

constexpr Tag free_call = tag::primitive(1);
constexpr Tag recorded = tag::constructed(1);

// The alternatives of AOCSCurrencyInfo.
constexpr Tag duration_rate = tag::constructed(1);
constexpr Tag flat_rate = tag::constructed(2);
constexpr Tag free_item = tag::primitive(4);
constexpr Tag unknown_rate = tag::primitive(5);

// Indexed by Scale.
constexpr std::array<Duration, 7> time_scales{10ms, 100ms, 1s, 10s, 1min, 1h, 24h};

std::int32_t limited(std::int64_t amount) { return std::min<std::int64_t>(amount, max_amount); }

void write_amount(Writer& out, const Units& units) {
  out.nest(tag::sequence, [&] { out.integer(limited(units.count)); });
}

// A list may count several types of unit, which are added up.
void read_amount(Reader& in, Units& units) {
  while (in.more()) {
    Reader fields = in.enter(tag::sequence);
    units.count += fields.skip_null() ? 0 : fields.integer(0, max_amount);
  }
}

void write_amount(Writer& out, const Money& money) {
  out.string(as_octets(money.currency), tag::primitive(1));
  out.nest(tag::constructed(2), [&] {
    out.integer(limited(money.amount), tag::primitive(1));
    out.enumerated(money.multiplier, tag::primitive(2));
  });
}

void read_amount(Reader& in, Money& money) {
  in.require(money.currency.append(as_text(in.take(tag::primitive(1)))));
  Reader fields = in.enter(tag::constructed(2));
  money.amount = fields.integer(0, max_amount, tag::primitive(1));
  money.multiplier = fields.enumerated(Multiplier::thousand, tag::primitive(2));
}

struct PriceWords {
  std::string operator()(ChargeNotAvailable /*unused*/) const { return "not available"; }
  std::string operator()(FreeOfCharge /*unused*/) const { return "free"; }
  std::string operator()(Units units) const {
    return fmt::format("{} unit{}", units.count, units.count == 1 ? "" : "s");
  }
  std::string operator()(const Money& money) const {
    constexpr std::array factors{0.001, 0.01, 0.1, 1.0, 10.0, 100.0, 1000.0};
    const int index = static_cast<int>(money.multiplier);
    return fmt::format("{:.{}f} {}", money.amount * factors.at(index), std::max(3 - index, 0),
                       printable(money.currency));
  }
  std::string operator()(const DurationRate& rate) const {
    return fmt::format("{} every {} s", (*this)(rate.price), rate.period / 1.0s);
  }
};

void write_duration_rate(Writer& out, const DurationRate& rate) {
  write_amount(out, rate.price);
  out.enumerated(rate.stepwise, tag::primitive(3));
  const std::size_t scale = rate.period % 1s == 0s ? 2 : 0;
  out.nest(tag::constructed(4), [&] {
    out.integer(limited(rate.period / time_scales.at(scale)), tag::primitive(1));
    out.enumerated(scale, tag::primitive(2));
  });
}

void read_duration_rate(Reader in, DurationRate& rate) {
  read_amount(in, rate.price);
  rate.stepwise = in.enumerated(true, tag::primitive(3));
  Reader time = in.enter(tag::constructed(4));
  const std::int32_t length = time.integer(0, max_amount, tag::primitive(1));
  const Duration scale = time_scales.at(time.enumerated(time_scales.size() - 1, tag::primitive(2)));
  rate.period = scale * std::min<std::int64_t>(length, Duration::max() / scale);
}

void write_rate(Writer& out, const Rate& rate) {
  out.enumerated(rate.item);
  if (const auto* flat = std::get_if<Money>(&rate.price)) {
    out.nest(flat_rate, [&] { write_amount(out, *flat); });
  } else if (const auto* timed = std::get_if<DurationRate>(&rate.price)) {
    out.nest(duration_rate, [&] { write_duration_rate(out, *timed); });
  } else {
    out.null(std::holds_alternative<FreeOfCharge>(rate.price) ? free_item : unknown_rate);
  }
}

void read_rate(Reader& in, Rate& rate) {
  Reader fields = in.enter(tag::sequence);
  rate.item = fields.enumerated(ChargedItem::service);
  if (fields.at(flat_rate)) {
    Reader flat = fields.enter(flat_rate);
    read_amount(flat, rate.price.emplace<Money>());
  } else if (fields.at(duration_rate)) {
    read_duration_rate(fields.enter(duration_rate), rate.price.emplace<DurationRate>());
  } else if (fields.skip_null(free_item)) {
    rate.price = FreeOfCharge{};
  }
}

std::string rate_words(const Rate& rate) {
  constexpr std::array items{"communication", "call attempt", "call setup", "user information",
                             "supplementary service"};
  return fmt::format("{} {}", items.at(static_cast<std::size_t>(rate.item)),
                     std::visit(PriceWords{}, rate.price));
}

// The choice between free of charge and a recorded amount. `total` is for AOC-D.
template <class Amount>
void write_charge(Writer& out, const Charge<Amount>& charge, std::optional<bool> total) {
  const auto* amount = std::get_if<Amount>(&charge);
  if (amount == nullptr) {
    out.null(free_call);
    return;
  }
  out.nest(tag::sequence, [&] {
    out.nest(recorded, [&] { write_amount(out, *amount); });
    if (total) {
      out.enumerated(*total, tag::primitive(2));
    }
  });
}

// The reader of the fields after the amount, if there is one.
template <class Amount>
std::optional<Reader> read_charge(Reader in, Charge<Amount>& charge) {
  if (in.skip_null(free_call)) {
    charge = FreeOfCharge{};
    return std::nullopt;
  }
  Reader fields = in.enter(tag::sequence);
  Reader amount = fields.enter(recorded);
  read_amount(amount, charge.template emplace<Amount>());
  return fields;
}

}  // namespace

template <class Amount>
void write(Writer& out, const AocD<Amount>& argument) {
  if (std::holds_alternative<ChargeNotAvailable>(argument.charge)) {
    out.null();
  } else {
    write_charge<Amount>(out, argument.charge, argument.total);
  }
}

template <class Amount>
void read(Reader& in, AocD<Amount>& argument) {
  if (auto rest = in.skip_null() ? std::nullopt : read_charge<Amount>(in, argument.charge)) {
    argument.total = rest->enumerated(true, tag::primitive(2));
  }
}

template <class Amount>
std::string words(const AocD<Amount>& argument) {
  return std::visit(PriceWords{}, argument.charge) + (argument.total ? " in total" : " so far");
}

template <class Amount>
void write(Writer& out, const AocE<Amount>& argument) {
  if (std::holds_alternative<ChargeNotAvailable>(argument.charge)) {
    out.null();
  } else {
    out.nest(tag::sequence, [&] { write_charge<Amount>(out, argument.charge, std::nullopt); });
  }
}

template <class Amount>
void read(Reader& in, AocE<Amount>& argument) {
  if (!in.skip_null()) {
    read_charge<Amount>(in.enter(tag::sequence), argument.charge);
  }
}

template <class Amount>
std::string words(const AocE<Amount>& argument) {
  return std::visit(PriceWords{}, argument.charge);
}

template void write(Writer&, const AocD<Units>&);
template void write(Writer&, const AocD<Money>&);
template void write(Writer&, const AocE<Units>&);
template void write(Writer&, const AocE<Money>&);
template void read(Reader&, AocD<Units>&);
template void read(Reader&, AocD<Money>&);
template void read(Reader&, AocE<Units>&);
template void read(Reader&, AocE<Money>&);
template std::string words(const AocD<Units>&);
template std::string words(const AocD<Money>&);
template std::string words(const AocE<Units>&);
template std::string words(const AocE<Money>&);

void write(Writer& out, const Rates& argument) {
  out.nest(argument.rates.empty() ? tag::null : tag::sequence, [&] {
    for (const Rate& rate : argument.rates) {
      out.nest(tag::sequence, [&] { write_rate(out, rate); });
    }
  });
}

void read(Reader& in, Rates& argument) {
  if (!in.skip_null()) {
    read_list(in.enter(tag::sequence), argument.rates, read_rate);
  }
}

std::string words(const AocS& argument) {
  return argument.rates.empty() ? "not available" : list_words(argument.rates, rate_words);
}

std::string words(const ChargingResult& result) {
  return result.rates.empty() ? "charges follow" : list_words(result.rates, rate_words);
}

void write(Writer& out, const ChargingRequest& argument) { out.enumerated(argument.charging_case); }

void read(Reader& in, ChargingRequest& argument) {
  argument.charging_case = in.enumerated(ChargingCase::at_end);
}

std::string words(const ChargingRequest& argument) {
  constexpr std::array cases{"at setup", "during the call", "at the end"};
  return cases.at(static_cast<std::size_t>(argument.charging_case));
}

}  // namespace isdnx::rose
