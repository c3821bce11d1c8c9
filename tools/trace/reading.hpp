#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "stack/core/description.hpp"
#include "tools/trace/frame.hpp"

namespace isdnx::trace {

// What tells one leg's messages from all others.
struct LegKey {
  std::string line;
  std::uint16_t reference = 0;  // the call reference, or the CIC
  bool from_network = false;    // the network chose the call reference
  Octet tei = 0;                // else the terminal that did

  bool operator==(const LegKey&) const = default;
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the comparison's 0 for a pointer.
  std::strong_ordering operator<=>(const LegKey&) const = default;
};

// What a frame does to its leg.
enum class Role : std::uint8_t {
  routine,  // an acknowledgement, or a test that all is well
  other,
  opens,
  answers,
  clears,
  closes,
};

struct Layer {
  Protocol protocol;
  Description description;
};

// A frame in words, and its place in a call.
struct Reading {
  std::vector<Layer> layers;  // from the lowest; never empty
  std::string far_end;
  std::string near_end;
  Direction direction = Direction::unknown;  // the frame's, or else what its contents tell
  std::optional<LegKey> leg;
  Role role = Role::other;
  Octet tei = 0;

  const Description& message() const { return layers.back().description; }
  // The message's few words, with the terminal if it is on a bus.
  std::string summary() const;
};

Reading read_frame(const Frame& frame);

}  // namespace isdnx::trace
