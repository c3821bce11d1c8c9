#include "services/signalling/m3ua_transport.hpp"

#include <fmt/format.h>

#include <utility>

namespace isdnx::signalling {
namespace {

std::string name_of_gateway(const settings::M3ua& settings) {
  const bool is_ipv6 = settings.address.find(':') != std::string::npos;
  return fmt::format("{}:{}", is_ipv6 ? "[" + settings.address + "]" : settings.address,
                     settings.port);
}

hal::SctpEndpoints endpoints_of(const settings::M3ua& settings) {
  return {settings.address, static_cast<std::uint16_t>(settings.port), settings.local_address,
          static_cast<std::uint16_t>(settings.local_port), m3ua::payload_protocol};
}

m3ua::Options options_of(const settings::M3ua& settings) {
  m3ua::Options options{settings.routing_context, settings.asp_identifier, std::nullopt};
  if (settings.traffic_mode) {
    options.traffic_mode = settings.traffic_mode == settings::TrafficMode::override
                               ? m3ua::TrafficMode::override
                               : m3ua::TrafficMode::loadshare;
  }
  return options;
}

}  // namespace

Gateway::Gateway(Environment& environment, const settings::M3ua& settings, hal::Sctp& sctp)
    : settings_{settings},
      name_{name_of_gateway(settings)},
      association_{sctp.open(endpoints_of(settings), *this)},
      asp_{environment, {environment.log, name_}, options_of(settings), *this} {}

LinkStatus Gateway::status() const {
  const m3ua::Status asp = asp_.status();
  LinkStatus status{std::nullopt,
                    name_,
                    std::string{name_of(asp.state)},
                    asp.state == m3ua::State::active,
                    std::nullopt,
                    counts_of(asp.counters.view())};
  if (const auto& failure = asp.last_failure) {
    status.last_failure = {std::string{failure->what.view()}, std::string{failure->why.view()},
                           failure->time, failure->count};
  }
  return status;
}

M3uaTransport::M3uaTransport(Environment& environment, std::string name,
                             const mtp::Relation& relation, std::shared_ptr<Gateway> gateway,
                             const std::vector<hal::Span*>& spans, const LineObserver& observer)
    : name_{std::move(name)},
      gateway_{std::move(gateway)},
      route_{environment, {environment.log, name_}, gateway_->asp(), relation} {
  for (hal::Span* span : spans) {
    ports_.emplace_back(*span, ports_.size(), observer);
  }
}

Status M3uaTransport::status() const {
  LinkStatus link = gateway_->status();
  const char* unavailable = link.available ? "prohibited" : "no link";
  return {"m3ua", route_.available() ? "available" : unavailable, {std::move(link)}, {}};
}

}  // namespace isdnx::signalling
