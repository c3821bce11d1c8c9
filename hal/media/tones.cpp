#include "hal/media/tones.hpp"

#include <fmt/format.h>
#include <spandsp.h>

#include <algorithm>
#include <charconv>
#include <optional>
#include <stdexcept>

#include "hal/lines.hpp"
#include "hal/media/g711.hpp"
#include "hal/media/timeslot.hpp"
#include "kernel-shim/tone_zone.hpp"

namespace isdnx::hal {
namespace {

constexpr int tone_level = -10;  // dBm0, as libtonezone gives the driver
constexpr int modulation_percent = 90;
// Any whole number of hertz ends a second where it began, so a second can be repeated.
constexpr int steady_milliseconds = 1000;

int leading_number(std::string_view text) {
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

int number_after(char sign, std::string_view text) {
  const auto at = text.find(sign);
  return at == std::string_view::npos ? 0 : leading_number(text.substr(at + 1));
}

void append_sound(std::vector<std::int16_t>& samples, std::string_view element, int milliseconds) {
  const std::size_t count = milliseconds * samples_per_millisecond;
  samples.resize(samples.size() + count);
  const int first = leading_number(element);
  if (first == 0) {
    return;
  }
  // spandsp takes a negative second frequency as modulating the first.
  const int modulation = number_after('*', element);
  tone_gen_descriptor_t* descriptor = tone_gen_descriptor_init(
      nullptr, first, tone_level, modulation != 0 ? -modulation : number_after('+', element),
      modulation != 0 ? modulation_percent : tone_level, milliseconds, 0, 0, 0, 0);
  tone_gen_state_t* generator = tone_gen_init(nullptr, descriptor);
  tone_gen(generator, &samples[samples.size() - count], static_cast<int>(count));
  tone_gen_free(generator);
  tone_gen_descriptor_free(descriptor);
}

}  // namespace

Cadence synthesise(std::string_view notation) {
  Cadence cadence;
  std::optional<std::size_t> repeat_from;
  while (!notation.empty()) {
    std::string_view element = notation.substr(0, notation.find(','));
    notation.remove_prefix(std::min(element.size() + 1, notation.size()));
    const bool once = element.starts_with('!');
    element.remove_prefix(once ? 1 : 0);
    const int milliseconds = number_after('/', element);
    if (milliseconds <= 0) {
      cadence.repeat_from = cadence.samples.size();
      append_sound(cadence.samples, element, steady_milliseconds);
      return cadence;
    }
    if (!once && !repeat_from) {
      repeat_from = cadence.samples.size();
    }
    append_sound(cadence.samples, element, milliseconds);
  }
  cadence.repeat_from = repeat_from.value_or(cadence.samples.size());
  if (!repeat_from) {
    cadence.samples.push_back(0);
  }
  return cadence;
}

int dahdi_tone(Tone tone) {
  switch (tone) {
    case Tone::dial: return DAHDI_TONE_DIALTONE;
    case Tone::ringing: return DAHDI_TONE_RINGTONE;
    case Tone::busy: return DAHDI_TONE_BUSY;
    case Tone::congestion: return DAHDI_TONE_CONGESTION;
    case Tone::call_waiting: break;
  }
  return DAHDI_TONE_CALLWAIT;
}

std::vector<std::string> tone_zones() { return shim::tone_zones(); }

ToneZone::ToneZone(std::string_view name) : name_(name) {
  const std::vector<std::string> known = tone_zones();
  if (std::ranges::find(known, name_) == known.end()) {
    throw std::runtime_error(fmt::format("there is no tone zone \"{}\"; the zones are {}", name,
                                         fmt::join(known, ", ")));
  }
  for (std::size_t index = 0; index < cadences_.size(); ++index) {
    cadences_[index] = synthesise(shim::tone_notation(name, dahdi_tone(static_cast<Tone>(index))));
  }
}

void TonePlayer::add_to(std::span<std::uint8_t> audio, Law law) {
  const Cadence& cadence = zone_->cadence(tone_);
  for (std::uint8_t& octet : audio) {
    if (const int sample = cadence.samples[position_]; sample != 0) {
      octet = encode(law, decode(law, octet) + sample);
    }
    if (++position_ == cadence.samples.size()) {
      position_ = cadence.repeat_from;
    }
  }
}

}  // namespace isdnx::hal
