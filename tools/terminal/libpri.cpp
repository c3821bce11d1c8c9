#include "tools/terminal/libpri.hpp"

#include <array>
#include <cmath>
#include <utility>

namespace isdnx::terminal {
namespace {

constexpr std::array<std::pair<DiversionReason, int>, 4> reasons{{
    {DiversionReason::busy, PRI_REDIR_FORWARD_ON_BUSY},
    {DiversionReason::no_reply, PRI_REDIR_FORWARD_ON_NO_REPLY},
    {DiversionReason::unconditional, PRI_REDIR_UNCONDITIONAL},
    {DiversionReason::deflection_immediate, PRI_REDIR_DEFLECTION},
}};

template <class Price>
Charge money(Charge::Kind kind, const Price& price) {
  const double factor = std::pow(10, price.amount.multiplier - PRI_AOC_MULTIPLIER_ONE);
  return {kind, {}, price.amount.cost * factor, price.currency};
}

template <class Advice>
Charge recorded(Charge::Kind kind, const Advice& advice) {
  if (advice.charge == PRI_AOC_DE_CHARGE_CURRENCY) {
    return money(kind, advice.recorded.money);
  }
  if (advice.charge == PRI_AOC_DE_CHARGE_UNITS && advice.recorded.unit.num_items > 0) {
    return {kind, advice.recorded.unit.item[0].number};
  }
  return {kind};
}

}  // namespace

pri_party_id to_libpri(const Party& party) {
  constexpr int user_specified = 2;
  pri_party_id id{};
  id.number.valid = !party.number.empty() || party.presentation != Presentation::allowed;
  id.number.plan = static_cast<int>(party.type) << 4 | PRI_NPI_E163_E164;
  id.number.presentation =
      static_cast<int>(party.presentation) << 5 | static_cast<int>(party.screening);
  party.number.copy(id.number.str, sizeof id.number.str - 1);
  id.subaddress.valid = !party.subaddress.empty();
  id.subaddress.type = user_specified;
  id.subaddress.length = party.subaddress.copy(reinterpret_cast<char*>(id.subaddress.data),
                                               sizeof id.subaddress.data - 1);
  return id;
}

int to_libpri(DiversionReason reason) {
  for (const auto& [ours, theirs] : reasons) {
    if (ours == reason) {
      return theirs;
    }
  }
  return PRI_REDIR_UNKNOWN;
}

std::string subaddress_of(const pri_party_subaddress& subaddress) {
  return {subaddress.data, subaddress.data + (subaddress.valid != 0 ? subaddress.length : 0)};
}

Party party_of(const pri_party_id& id) {
  Party party{.subaddress = subaddress_of(id.subaddress)};
  if (id.number.valid != 0) {
    party.number = id.number.str;
    party.type = static_cast<NumberType>(id.number.plan >> 4 & 7);
    party.presentation = static_cast<Presentation>(id.number.presentation >> 5 & 3);
    party.screening = static_cast<Screening>(id.number.presentation & 3);
  }
  return party;
}

Diversion diversion_of(const pri_party_redirecting& redirecting) {
  Diversion diversion{party_of(redirecting.from),
                      party_of(redirecting.to),
                      party_of(redirecting.orig_called),
                      {},
                      redirecting.count};
  for (const auto& [ours, theirs] : reasons) {
    diversion.reason = theirs == redirecting.reason ? ours : diversion.reason;
  }
  return diversion;
}

Charge charge_of(const pri_aoc_s_element& rate) {
  switch (rate.rate_type) {
    case PRI_AOC_RATE_TYPE_DURATION: return money(Charge::Kind::rate, rate.rate.duration);
    case PRI_AOC_RATE_TYPE_FLAT: return money(Charge::Kind::rate, rate.rate.flat);
    default: return {Charge::Kind::rate};
  }
}

Charge charge_of(const pri_subcmd_aoc_d& advice) { return recorded(Charge::Kind::running, advice); }

Charge charge_of(const pri_subcmd_aoc_e& advice) { return recorded(Charge::Kind::final, advice); }

}  // namespace isdnx::terminal
