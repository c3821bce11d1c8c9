#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "hal/back_end.hpp"
#include "hal/virtual/virtual_port.hpp"
#include "hal/virtual/virtual_timeslot.hpp"

namespace isdnx::hal {

// The sockets <span>.d and <span>.b<N> in the run directory.
class VirtualBackEnd final : public BackEnd {
 public:
  VirtualBackEnd(const std::filesystem::path& run_dir, const SpanDescription& span,
                 SpanCounters& counters)
      : stem_(run_dir / span.name), type_(span.type), counters_(counters) {}

  std::unique_ptr<Timeslot> make_timeslot(EventLoop& loop, unsigned number,
                                          Timeslot::Listener& listener) override {
    return std::make_unique<VirtualTimeslot>(loop, stem_ + ".b" + std::to_string(number), counters_,
                                             listener);
  }

  std::unique_ptr<Port> make_port(EventLoop& loop, Pump& pump) override {
    return std::make_unique<VirtualPort>(loop, pump, stem_ + ".d", type_);
  }

 private:
  std::string stem_;
  SpanType type_;
  SpanCounters& counters_;
};

}  // namespace isdnx::hal
