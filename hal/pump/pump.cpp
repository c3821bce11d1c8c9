#include "hal/pump/pump.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace isdnx::hal {
namespace {

constexpr std::size_t queue_octets = 16 * 1024;
// MTP2 may retransmit its whole window, 127 units of up to 276 octets, at once.
constexpr std::size_t mtp2_queue_octets = 48 * 1024;

}  // namespace

Pump::Pump(EventLoop& signalling, EventLoop& line, Signalling protocol, SpanCounters& counters,
           Receiver& receiver)
    : inline_(&signalling == &line),
      line_(line),
      counters_(counters),
      receiver_(receiver),
      incoming_(queue_octets),
      outgoing_(protocol == Signalling::mtp2 ? mtp2_queue_octets : queue_octets),
      arrived_(signalling, [this] { deliver(); }),
      flush_(signalling, [this] { flush(); }) {}

bool Pump::send(Frame frame) {
  if (frame.size() > max_frame) {
    counters_.count(Count::frames_too_long);
    return false;
  }
  std::array<std::uint8_t, max_frame + fcs_size> octets;
  std::fill_n(std::copy(frame.begin(), frame.end(), octets.begin()), fcs_size, 0);
  if (outgoing_.free_octets() < 8 * Outgoing::longest) {
    flush();  // a burst must not wait for the end of the turn
  }
  if (!outgoing_.push({}, std::span(octets).first(frame.size() + fcs_size))) {
    if (counters_.count(Count::send_queue_full) == 1) {
      receiver_.handle_first_fault(Count::send_queue_full);
    }
    return false;
  }
  counters_.count(Count::frames_sent);
  flush_.schedule();
  return true;
}

void Pump::flush() {
  if (inline_) {
    port_->transmit();
  } else {
    line_bell_->ring();
  }
}

void Pump::deliver() {
  Incoming::Record record;
  std::size_t taken = 0;
  for (; taken <= frames_per_turn && incoming_.pop(record); ++taken) {
    switch (record.head.kind) {
      case Kind::frame: receiver_.handle_frame(record.body()); break;
      case Kind::damaged: receiver_.handle_damaged_frame(); break;
      case Kind::first_fault: receiver_.handle_first_fault(Count{record.head.value}); break;
      case Kind::state:
        receiver_.handle_state(LineState{record.head.value},
                               {reinterpret_cast<const char*>(record.octets.data()), record.size});
        break;
    }
  }
  if (taken > frames_per_turn) {
    arrived_.ring();
  }
  if (wants_room_.exchange(false)) {
    line_bell_->ring();
  }
}

void Pump::attach(Port* port) {
  port_ = port;
  if (port != nullptr) {
    line_bell_ = std::make_unique<Doorbell>(line_, [this] { serve_port(); });
  } else {
    line_bell_.reset();
  }
}

void Pump::serve_port() {
  if (std::exchange(paused_, false)) {
    push_state();
    port_->resume();
  }
  port_->transmit();
}

std::size_t Pump::room() {
  const auto frames = [this] {
    // Each frame may bring a note of its first fault.
    return unsent_state_ ? 0 : incoming_.free_octets() / (Incoming::longest + 8);
  };
  if (frames() == 0) {
    paused_ = true;
    wants_room_.exchange(true);
    arrived_.ring();  // the queue may have emptied since we looked
    return 0;
  }
  return std::min(frames(), frames_per_turn);
}

bool Pump::push(Head head, Frame body) {
  const bool pushed = incoming_.push(head, body);
  arrived_.ring();
  return pushed;
}

void Pump::receive(Frame octets) {
  if (octets.size() <= fcs_size) {
    receive_damaged(Count::frames_too_short);
  } else if (octets.size() > max_frame + fcs_size) {
    receive_damaged(Count::frames_too_long);
  } else if (push({Kind::frame, 0}, octets.first(octets.size() - fcs_size))) {
    counters_.count(Count::frames_received);
  } else {
    counters_.count(Count::receive_overruns);
  }
}

void Pump::receive_damaged(Count fault) {
  count_fault(fault);
  push({Kind::damaged, 0});
}

void Pump::count_fault(Count fault) {
  if (counters_.count(fault) == 1) {
    push({Kind::first_fault, static_cast<std::uint8_t>(fault)});
  }
}

void Pump::set_state(LineState state, std::string_view reason) {
  unsent_state_ = state;
  reason_ = reason.substr(0, max_frame);
  push_state();
}

void Pump::push_state() {
  if (!unsent_state_) {
    return;
  }
  const Frame text(reinterpret_cast<const std::uint8_t*>(reason_.data()), reason_.size());
  if (push({Kind::state, static_cast<std::uint8_t>(*unsent_state_)}, text)) {
    unsent_state_.reset();
  } else {
    room();
  }
}

void Pump::discard_outgoing() {
  for (Outgoing::Record frame; take(frame);) {
  }
}

}  // namespace isdnx::hal
