#include "hal/media/dtmf.hpp"

#include <spandsp.h>

#include <array>

namespace isdnx::hal {
namespace {

// A client of a virtual span may send nothing between two presses of one key. A shorter break is
// taken for jitter.
constexpr std::chrono::milliseconds dtmf_break{150};

}  // namespace

DtmfDetector::DtmfDetector() : state_(dtmf_rx_init(nullptr, nullptr, nullptr), dtmf_rx_free) {}

std::string DtmfDetector::detect(std::span<const std::int16_t> samples, Stamp sent) {
  if (sent != Stamp::max()) {
    if (heard_until_ && sent > *heard_until_ + dtmf_break) {
      static constexpr std::array<std::int16_t, 3 * block_size> silence{};
      dtmf_rx(state_.get(), silence.data(), silence.size());
    }
    heard_until_ = sent + std::chrono::milliseconds(samples.size() / samples_per_millisecond);
  }
  dtmf_rx(state_.get(), samples.data(), static_cast<int>(samples.size()));
  std::array<char, MAX_DTMF_DIGITS + 1> digits{};
  return {digits.data(), dtmf_rx_get(state_.get(), digits.data(), MAX_DTMF_DIGITS)};
}

}  // namespace isdnx::hal
