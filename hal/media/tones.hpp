#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hal/b_channel.hpp"

namespace isdnx::hal {

// A tone's samples: an opening that is played once, and from `repeat_from` on a cycle.
struct Cadence {
  std::vector<std::int16_t> samples;
  std::size_t repeat_from = 0;
};

// From libtonezone's notation: "[!]f1[+f2|*f2][/milliseconds]" between commas.
Cadence synthesise(std::string_view notation);

// One country's tones, made once for all channels.
class ToneZone {
 public:
  // Throws std::runtime_error for a name that libtonezone does not know.
  explicit ToneZone(std::string_view name);

  std::string_view name() const { return name_; }
  const Cadence& cadence(Tone tone) const { return cadences_.at(static_cast<std::size_t>(tone)); }

 private:
  std::string name_;
  std::array<Cadence, 5> cadences_;
};

// The number by which DAHDI and libtonezone know a tone.
int dahdi_tone(Tone tone);

// One channel's place in a tone.
class TonePlayer {
 public:
  TonePlayer(std::shared_ptr<const ToneZone> zone, Tone tone)
      : zone_(std::move(zone)), tone_(tone) {}

  Tone tone() const { return tone_; }
  std::string_view zone() const { return zone_->name(); }

  // Adds the next samples to the audio. Octets that fall in a pause stay as they are.
  void add_to(std::span<std::uint8_t> audio, Law law);

 private:
  std::shared_ptr<const ToneZone> zone_;
  Tone tone_;
  std::size_t position_ = 0;
};

}  // namespace isdnx::hal
