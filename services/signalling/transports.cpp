#include "services/signalling/transports.hpp"

#include <cassert>

#include "services/signalling/m3ua_transport.hpp"
#include "services/signalling/mtp_transport.hpp"

namespace isdnx::signalling {

Counts counts_of(const CounterView& view) {
  Counts counts;
  for (std::size_t index = 0; index < view.specs.size(); ++index) {
    counts.emplace_back(view.specs[index], view.values[index]);
  }
  return counts;
}

std::unique_ptr<Transport> Transports::open(const settings::Trunk& trunk,
                                            const std::vector<hal::Span*>& spans,
                                            const LineObserver& observer) {
  const mtp::Relation relation{static_cast<mtp::PointCode>(trunk.point_code),
                               static_cast<mtp::PointCode>(trunk.peer_point_code),
                               trunk.network == settings::Network::national
                                   ? mtp::Network::national
                                   : mtp::Network::international};
  if (trunk.m3ua) {
    return std::make_unique<M3uaTransport>(environment_, trunk.name, relation,
                                           gateway_for(*trunk.m3ua), spans, observer);
  }
  const auto adjacent =
      static_cast<mtp::PointCode>(trunk.adjacent_point_code.value_or(trunk.peer_point_code));
  return std::make_unique<MtpTransport>(environment_, trunk.name, mtp::Points{relation, adjacent},
                                        spans, observer);
}

std::shared_ptr<Gateway> Transports::gateway_for(const settings::M3ua& settings) {
  assert(sctp_ != nullptr);
  std::erase_if(gateways_, [](const auto& gateway) { return gateway.expired(); });
  for (const auto& known : gateways_) {
    if (auto gateway = known.lock(); gateway->settings() == settings) {
      return gateway;
    }
  }
  auto gateway = std::make_shared<Gateway>(environment_, settings, *sctp_);
  gateways_.push_back(gateway);
  return gateway;
}

}  // namespace isdnx::signalling
