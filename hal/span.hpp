#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "hal/b_channel.hpp"

namespace isdnx::hal {

// One HDLC frame, without flags and without the FCS.
using Frame = std::span<const std::uint8_t>;

enum class SpanType : std::uint8_t { e1, t1, bri, bri_ptmp };

enum class LineState : std::uint8_t {
  down,   // nothing is attached, or the span is missing
  up,     // layer 1 is active
  idle,   // a BRI has dropped layer 1: no fault, and `wake` may bring it back
  alarm,  // the card reports a fault
};

// What a span tells the layers above. Called on the signalling thread, and never from within a
// call to the span.
class SpanListener {
 public:
  virtual ~SpanListener() = default;
  virtual void on_line_state(LineState state) = 0;
  virtual void on_frame(Frame frame) = 0;
  // A frame was lost to a bad FCS, an abort or an overrun. MTP2's error monitors count these.
  virtual void on_damaged_frame() = 0;
};

class DChannel {
 public:
  virtual ~DChannel() = default;
  // Queues the frame. False, and counted, when the queue is full.
  virtual bool send(Frame frame) = 0;
};

// One E1, T1 or BRI line. All of it is for the signalling thread, and none of it blocks.
class Span {
 public:
  virtual ~Span() = default;

  virtual std::string_view name() const = 0;
  virtual SpanType type() const = 0;
  virtual LineState state() const = 0;

  // One listener at a time; null detaches it. Only later changes of state are reported.
  virtual void attach(SpanListener* listener) = 0;
  // Tries to activate layer 1 of an idle BRI.
  virtual void wake() = 0;

  virtual DChannel& d_channel() = 0;
  // E1: timeslots 1-15 and 17-31. T1: 1-23. BRI: 1-2.
  virtual BChannel& b_channel(unsigned timeslot) = 0;
};

// Bit N is set for a B channel in timeslot N.
constexpr std::uint32_t b_timeslots(SpanType type) {
  switch (type) {
    case SpanType::e1: return 0xFFFEFFFEU;
    case SpanType::t1: return 0x00FFFFFEU;
    case SpanType::bri:
    case SpanType::bri_ptmp: break;
  }
  return 0x6U;
}

constexpr Law law_of(SpanType type) { return type == SpanType::t1 ? Law::mulaw : Law::alaw; }

constexpr bool is_basic(SpanType type) {
  return type == SpanType::bri || type == SpanType::bri_ptmp;
}

}  // namespace isdnx::hal
