#pragma once

#include <cstddef>

#include "services/signalling/transport.hpp"
#include "stack/mtp/link.hpp"

namespace isdnx::signalling {

// Listens to one span of a trunk, and joins its timeslot 16 to a signalling link if it has one.
class SpanPort : public mtp::Physical, hal::SpanListener {
 public:
  SpanPort(hal::Span& span, std::size_t position, LineObserver observer);
  SpanPort(const SpanPort&) = delete;
  SpanPort& operator=(const SpanPort&) = delete;
  ~SpanPort() override { span_.attach(nullptr); }

  void serve(mtp::Link& link);
  const hal::Span& span() const { return span_; }

 private:
  bool send(Octets unit) override { return span_.d_channel().send(unit); }
  void on_line_state(hal::LineState state) override;
  void on_frame(hal::Frame frame) override;
  void on_damaged_frame() override;

  hal::Span& span_;
  std::size_t position_;
  LineObserver observer_;
  mtp::Link* link_ = nullptr;
};

}  // namespace isdnx::signalling
