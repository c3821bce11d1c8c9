#include "services/functional/charging.hpp"

#include <algorithm>

#include "services/call/tariff.hpp"
#include "services/functional/transport.hpp"
#include "services/interworking/dss1/caller.hpp"
#include "services/supplementary/charging.hpp"

namespace isdnx::functional::charging {
namespace {

using call::Verdict;
using settings::Service;

// The rates are known only once the call has a number.
struct RatesAdvice : call::Attachment {
  std::optional<rose::InvokeId> asked;
  bool given = false;
};

const settings::Tariff* tariff_of(const call::Call& call) {
  return call::find_tariff(call.plan().settings(), call.dialled());
}

// In hundredths, unless the price needs thousandths or the amount is too large for them.
rose::Money price_of(const call::Call& call, std::uint32_t units) {
  const settings::Charging& charging = call.plan().settings().charging;
  std::uint64_t amount = std::uint64_t{units} * charging.unit_price;
  auto multiplier = static_cast<Octet>(rose::Multiplier::thousandth);
  for (bool coarser = charging.unit_price % 10 == 0;
       (coarser || amount > rose::max_amount) &&
       multiplier < static_cast<Octet>(rose::Multiplier::thousand);
       coarser = false) {
    amount /= 10;
    ++multiplier;
  }
  return {Text<10>{charging.currency},
          static_cast<std::uint32_t>(std::min<std::uint64_t>(amount, rose::max_amount)),
          static_cast<rose::Multiplier>(multiplier)};
}

rose::Rates rates_of(const call::Call& call) {
  const settings::Tariff* const tariff = tariff_of(call);
  rose::Rates list;
  if (tariff != nullptr && tariff->seconds_per_unit > Duration::zero()) {
    list.rates.push_back({rose::ChargedItem::communication,
                          rose::DurationRate{price_of(call, 1), tariff->seconds_per_unit}});
  } else {
    list.rates.push_back({rose::ChargedItem::communication, rose::FreeOfCharge{}});
  }
  if (tariff != nullptr && tariff->setup_units > 0) {
    list.rates.push_back({rose::ChargedItem::call_setup, price_of(call, tariff->setup_units)});
  }
  return list;
}

// `Advice` is AocD or AocE.
template <template <class> class Advice>
rose::Argument advice(const dss1::AccessLeg& leg, std::uint32_t units) {
  const bool free = tariff_of(leg.call()) == nullptr;
  const auto in = [free]<class Amount>(const Amount& amount) -> rose::Argument {
    return free ? Advice<Amount>{rose::FreeOfCharge{}} : Advice<Amount>{amount};
  };
  return leg.party.subscriber->advice == settings::Advice::currency
             ? in(price_of(leg.call(), units))
             : in(rose::Units{units});
}

bool is_advised(const dss1::AccessLeg& leg) {
  return leg.profile() == settings::Profile::etsi && leg.signalling().outgoing();
}

void add_rates(dss1::Caller& caller, q931::ElementList& elements) {
  const call::Call& call = caller.call();
  const bool always = is_advised(caller) && call.subscribes(caller.party, Service::aoc_s);
  auto* const advice =
      always ? &caller.attachments.get<RatesAdvice>() : caller.attachments.find<RatesAdvice>();
  if (advice == nullptr || std::exchange(advice->given, true)) {
    return;
  }
  if (advice->asked) {
    add_component(elements,
                  rose::encode(rose::Result{*advice->asked, rose::ChargingResult{rates_of(call)}}));
  } else {
    transport::add_invoke(caller, rose::AocS{rates_of(call)}, elements);
  }
}

}  // namespace

// Whoever is advised of the charge may ask for the rates.
void ask(const Request& request, const rose::ChargingRequest& argument) {
  dss1::AccessLeg& leg = *request.conversation.leg();
  const auto has = [&leg](Service service) { return leg.call().subscribes(leg.party, service); };
  const bool rates = argument.charging_case == rose::ChargingCase::at_setup;
  const bool during = argument.charging_case == rose::ChargingCase::during_call;
  if (!has(during ? Service::aoc_d : Service::aoc_e) && !(rates && has(Service::aoc_s))) {
    request.refuse(rose::ErrorValue::not_subscribed);
  } else if (rates) {
    leg.attachments.get<RatesAdvice>().asked = request.id;
  } else {
    request.accept(rose::ChargingResult{});
  }
}

Verdict write_progress(dss1::Caller& caller, const call::Progress& progress,
                       q931::ElementList& elements) {
  if (progress.kind == call::Progress::Kind::alerting) {
    add_rates(caller, elements);
  }
  return Verdict::go_on;
}

Verdict write_answer(dss1::Caller& caller, const call::Answer& /*answer*/,
                     q931::ElementList& elements) {
  add_rates(caller, elements);
  return Verdict::go_on;
}

Verdict write_mid_call(dss1::AccessLeg& leg, const call::MidCall& signal) {
  const auto* const charge = std::get_if<call::Charge>(&signal);
  if (charge == nullptr || !is_advised(leg)) {
    return Verdict::go_on;
  }
  q931::ElementList elements;
  transport::add_invoke(leg, advice<rose::AocD>(leg, charge->units), elements);
  leg.signalling().facility(elements);
  return Verdict::handled;
}

Verdict write_clearing(dss1::AccessLeg& leg, const call::Release& /*release*/,
                       q931::ElementList& elements) {
  const auto* const rates = leg.attachments.find<RatesAdvice>();
  if (rates != nullptr && rates->asked && !rates->given) {
    add_component(elements, rose::encode(rose::Error{
                                *rates->asked, rose::ErrorValue::no_charging_info_available}));
  }
  if (const auto total =
          is_advised(leg) ? supplementary::charging::total(leg.call()) : std::nullopt) {
    transport::add_invoke(leg, advice<rose::AocE>(leg, *total), elements);
  }
  return Verdict::go_on;
}

}  // namespace isdnx::functional::charging
