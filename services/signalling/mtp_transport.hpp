#pragma once

#include <deque>
#include <string>
#include <vector>

#include "services/signalling/span_port.hpp"
#include "stack/mtp/link_set.hpp"

namespace isdnx::signalling {

// A link set with a link in timeslot 16 of each span.
class MtpTransport : public Transport {
 public:
  MtpTransport(Environment& environment, std::string name, const mtp::Points& points,
               const std::vector<hal::Span*>& spans, const LineObserver& observer);

  mtp::Service& service() override { return links_; }
  Status status() const override;

 private:
  std::vector<mtp::Physical*> open_ports(const std::vector<hal::Span*>& spans,
                                         const LineObserver& observer);

  std::string name_;
  std::deque<SpanPort> ports_;
  mtp::LinkSet links_;
};

}  // namespace isdnx::signalling
