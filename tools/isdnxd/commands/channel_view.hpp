#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "tools/isdnxd/commands/span_view.hpp"

namespace isdnx::daemon {

// What the operator is told of a B channel, whether a subscriber or a trunk has it.
struct ChannelView {
  unsigned timeslot = 0;
  std::string_view state;
  const call::Call* call = nullptr;
  std::string reason;  // why it takes no new call, unless it is merely busy
};

// Sees the channels of any span, for as long as no call changes.
class ChannelViewer {
 public:
  explicit ChannelViewer(Plant& plant);

  std::vector<ChannelView> channels_of(const SpanView& span) const;
  // Null unless a call is on that circuit.
  const call::Call* call_on(const hal::BChannel& circuit) const;

 private:
  Plant& plant_;
  std::unordered_map<const hal::BChannel*, const call::Call*> trunk_calls_;
};

// A letter a channel, as `top` shows them.
std::string map_of(const std::vector<ChannelView>& channels);

}  // namespace isdnx::daemon
