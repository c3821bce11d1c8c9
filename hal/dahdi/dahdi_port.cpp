#include "hal/dahdi/dahdi_port.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "hal/dahdi/advice.hpp"

namespace isdnx::hal {
namespace {

// Flags fill the line between. Filling it with units would queue them ahead of each message.
constexpr std::chrono::milliseconds fill_in_period{4};
// Q.703 2.3.3: a fill-in unit has three octets, and a status unit four or five.
constexpr std::size_t longest_repeated_unit = 5;

}  // namespace

DahdiPort::DahdiPort(EventLoop& loop, Pump& pump, SpanType type)
    : pump_(pump),
      type_(type),
      openings_(loop, 4, [this](Opening& opening) { adopt(opening); }),
      watch_(loop, [this](std::uint32_t events) { handle(events); }),
      fill_ticker_(loop, fill_in_period, [this](std::uint64_t) { fill_in(); }) {}

bool DahdiPort::offer(const Opening& opening) {
  needs_channel_ = opening.channel == nullptr;
  if (openings_.post(opening)) {
    return true;
  }
  needs_channel_ = true;
  return false;
}

void DahdiPort::adopt(Opening& opening) {
  if (!opening.channel) {
    pump_.set_state(LineState::down, opening.advice);
    return;
  }
  channel_ = std::move(opening.channel);
  channel_->report_overruns();
  emulate_mtp2_ = opening.emulate_mtp2;
  fill_ticker_.run(emulate_mtp2_);
  pump_.discard_outgoing();
  read_alarms();  // a channel that is opened during an alarm gets no event
  update_watch();
}

void DahdiPort::lose() {
  watch_.stop();
  fill_ticker_.run(false);
  channel_.reset();
  current_.size = 0;
  current_waits_ = false;
  pump_.set_state(LineState::down, "DAHDI has removed the span");
  needs_channel_ = true;
}

void DahdiPort::handle(std::uint32_t events) {
  if ((events & (EPOLLPRI | EPOLLERR | EPOLLHUP)) != 0) {
    take_events();
  }
  if ((events & EPOLLIN) != 0) {
    receive();
  }
  if ((events & EPOLLOUT) != 0) {
    transmit();
  }
}

void DahdiPort::take_events() {
  while (channel_) {
    switch (channel_->next_event()) {
      case DAHDI_EVENT_NONE: return;
      case DAHDI_EVENT_ALARM:
      case DAHDI_EVENT_NOALARM: read_alarms(); break;
      case DAHDI_EVENT_BADFCS: pump_.receive_damaged(Count::bad_fcs); break;
      case DAHDI_EVENT_ABORT: pump_.receive_damaged(Count::aborts); break;
      case DAHDI_EVENT_OVERRUN: pump_.receive_damaged(Count::frames_too_long); break;
      case DAHDI_EVENT_READ_OVERRUN: pump_.count_fault(Count::receive_overruns); break;
      case DAHDI_EVENT_REMOVED: lose(); break;
      default: break;
    }
  }
}

void DahdiPort::read_alarms() {
  const Layer1 layer1 = layer1_from(channel_->span_alarms(), type_);
  last_received_.size = 0;
  pump_.set_state(layer1.state, layer1.reason);
}

void DahdiPort::receive() {
  const std::size_t room = pump_.room();
  if (room == 0) {
    paused_ = true;
    update_watch();
  }
  std::array<std::uint8_t, max_frame + fcs_size + 1> buffer;
  for (std::size_t count = 0; channel_ && count < room; ++count) {
    const auto [outcome, size] = channel_->read(buffer);
    if (outcome == shim::Outcome::gone) {
      lose();
    } else if (outcome != shim::Outcome::done) {
      return;  // an event keeps the descriptor ready, and is taken in the next turn
    } else if (const Frame frame(buffer.data(), size); !is_repeat(frame)) {
      pump_.receive(frame);
    }
  }
}

bool DahdiPort::is_repeat(Frame frame) {
  if (!emulate_mtp2_ || frame.size() <= fcs_size || frame.size() > last_received_.octets.size()) {
    return false;
  }
  if (std::ranges::equal(frame, last_received_.body())) {
    return true;
  }
  std::ranges::copy(frame, last_received_.octets.begin());
  last_received_.size = frame.size();
  return false;
}

void DahdiPort::resume() {
  paused_ = false;
  update_watch();
}

void DahdiPort::transmit() {
  while (channel_ && (current_waits_ || pump_.take(current_))) {
    current_waits_ = true;
    if (!write_current()) {
      break;
    }
    current_waits_ = false;
  }
  if (!channel_) {
    pump_.discard_outgoing();
  }
  update_watch();
}

bool DahdiPort::write_current() {
  const shim::Outcome outcome = channel_->write(current_.body()).outcome;
  if (outcome == shim::Outcome::gone) {
    lose();
  }
  return outcome == shim::Outcome::done;
}

void DahdiPort::fill_in() {
  if (!current_waits_ && current_.size > 0 && current_.size <= longest_repeated_unit + fcs_size) {
    write_current();
  }
}

void DahdiPort::update_watch() {
  if (channel_) {
    watch_.start(channel_->descriptor(),
                 EPOLLPRI | (paused_ ? 0U : EPOLLIN) | (current_waits_ ? EPOLLOUT : 0U));
  }
}

}  // namespace isdnx::hal
