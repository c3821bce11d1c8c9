#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "hal/media/timeslot.hpp"

struct dtmf_rx_state_s;

namespace isdnx::hal {

class DtmfDetector {
 public:
  DtmfDetector();

  // The digits that begin in these samples.
  std::string detect(std::span<const std::int16_t> samples, Stamp sent);

 private:
  std::unique_ptr<dtmf_rx_state_s, int (*)(dtmf_rx_state_s*)> state_;
  std::optional<Stamp> heard_until_;
};

}  // namespace isdnx::hal
