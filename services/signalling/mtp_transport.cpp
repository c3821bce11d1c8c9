#include "services/signalling/mtp_transport.hpp"

#include <utility>

namespace isdnx::signalling {

MtpTransport::MtpTransport(Environment& environment, std::string name, const mtp::Points& points,
                           const std::vector<hal::Span*>& spans, const LineObserver& observer)
    : name_{std::move(name)},
      links_{environment, {environment.log, name_}, points, open_ports(spans, observer)} {
  for (std::size_t code = 0; code < ports_.size(); ++code) {
    ports_[code].serve(links_.link(code));
  }
}

std::vector<mtp::Physical*> MtpTransport::open_ports(const std::vector<hal::Span*>& spans,
                                                     const LineObserver& observer) {
  std::vector<mtp::Physical*> physicals;
  physicals.reserve(spans.size());
  for (hal::Span* span : spans) {
    physicals.push_back(&ports_.emplace_back(*span, ports_.size(), observer));
  }
  return physicals;
}

Status MtpTransport::status() const {
  const mtp::Status set = links_.status();
  Status status{"mtp3", std::string{name_of(set.route)}, {}, counts_of(set.counters.view())};
  for (const mtp::LinkStatus& link : set.links) {
    const bool is_testing = link.state == mtp::LinkState::in_service && !link.available;
    LinkStatus& row = status.links.emplace_back(
        LinkStatus{link.code, std::string{ports_[link.code].span().name()},
                   std::string{is_testing ? "testing" : name_of(link.state)}, link.available,
                   std::nullopt, counts_of(link.counters.view())});
    if (const auto& failure = link.last_failure) {
      row.last_failure = {std::string{name_of(failure->fault)},
                          std::string{likely_cause(failure->fault)}, failure->time, failure->count};
    }
  }
  return status;
}

}  // namespace isdnx::signalling
