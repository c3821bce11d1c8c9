#include "services/signalling/span_port.hpp"

#include <utility>

namespace isdnx::signalling {

SpanPort::SpanPort(hal::Span& span, std::size_t position, LineObserver observer)
    : span_{span}, position_{position}, observer_{std::move(observer)} {
  span.attach(this);
}

void SpanPort::serve(mtp::Link& link) {
  link_ = &link;
  link.handle_line(span_.state() == hal::LineState::up);
}

void SpanPort::on_line_state(hal::LineState state) {
  // The link first, so that what ISUP sends about the circuits does not go to a dead line.
  if (link_ != nullptr) {
    link_->handle_line(state == hal::LineState::up);
  }
  observer_(position_, state);
}

void SpanPort::on_frame(hal::Frame frame) {
  if (link_ != nullptr) {
    link_->handle_unit(frame);
  }
}

void SpanPort::on_damaged_frame() {
  if (link_ != nullptr) {
    link_->handle_damaged_unit();
  }
}

}  // namespace isdnx::signalling
