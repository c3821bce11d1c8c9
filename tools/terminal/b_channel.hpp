#pragma once

#include <vector>

#include "tools/terminal/loop.hpp"
#include "tools/terminal/port.hpp"

namespace isdnx::terminal {

// The user's end of a B channel: it keeps all that it hears, and speaks at the line's pace.
class BChannel : public Source {
 public:
  BChannel(Loop& loop, shim::Descriptor descriptor);

  // Queues octets, which leave as 160 every 20 ms.
  void play(Octets octets);
  bool is_playing() const { return played_ < queued_.size(); }

  const std::vector<Octet>& heard() const { return heard_; }
  void forget_heard() { heard_.clear(); }

 private:
  int descriptor() const override { return port_.descriptor(); }
  void handle_readable() override;
  std::optional<Duration> handle_time() override;

  Port port_;
  std::vector<Octet> heard_;
  std::vector<Octet> queued_;
  std::size_t played_ = 0;
  Instant next_block_;
};

}  // namespace isdnx::terminal
