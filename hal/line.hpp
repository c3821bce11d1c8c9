#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hal/span.hpp"

namespace isdnx::hal {

enum class Signalling : std::uint8_t { lapd, mtp2 };

struct SpanDescription {
  std::string name;
  SpanType type = SpanType::e1;
  std::optional<unsigned> dahdi;  // DAHDI's span number; without one the span is virtual
  Signalling signalling = Signalling::lapd;

  bool operator==(const SpanDescription&) const = default;
};

struct NamedCount {
  std::string_view name;  // both texts are constants
  std::string_view meaning;
  std::uint64_t value = 0;
};

struct SpanStatus {
  LineState state = LineState::down;
  std::string reason;               // the state in words; for a fault, with what to change
  std::vector<std::string> alarms;  // "red", "yellow", "blue" ...
  std::string clock_source;         // empty where there is no card
  std::vector<NamedCount> counters;
};

// An open span, as its owner sees it. Destroying it closes the span, and whoever heard one of its
// B channels then hears nothing. It must not be destroyed from within one of its own callbacks.
class Line : public Span {
 public:
  virtual const SpanDescription& description() const = 0;
  // For the operator. It allocates and may ask the driver, so keep it off the path of a call.
  virtual SpanStatus status() const = 0;
};

enum class Direction : std::uint8_t { received, sent };

// Sees every frame of every span, on the signalling thread, in the order that the stack does.
class Tap {
 public:
  virtual ~Tap() = default;
  virtual void on_frame(const Line& line, Direction direction, Frame frame) = 0;
};

enum class Severity : std::uint8_t { info, warning, error };

// What belongs in the log, on the signalling thread. A fault that repeats is told once and counted.
class Reporter {
 public:
  virtual ~Reporter() = default;
  virtual void on_report(Severity severity, std::string_view span, std::string_view text) = 0;
};

}  // namespace isdnx::hal
