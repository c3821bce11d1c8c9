#include "tests/hal/support/audio.hpp"

#include <spandsp.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <fstream>
#include <iterator>
#include <numbers>
#include <random>
#include <string>
#include <utility>

namespace isdnx::test {
namespace {

constexpr std::size_t measuring_window = 800;

int linear(Law law, Octet octet) {
  return law == Law::alaw ? alaw_to_linear(octet) : ulaw_to_linear(octet);
}

Octet companded(Law law, int sample) {
  return law == Law::alaw ? linear_to_alaw(sample) : linear_to_ulaw(sample);
}

bool is_loud(Law law, Octets audio) {
  return std::ranges::any_of(audio,
                             [law](Octet octet) { return std::abs(linear(law, octet)) > 500; });
}

// By Goertzel's algorithm.
double amplitude(Law law, Octets audio, int hertz) {
  const double coefficient = 2 * std::cos(2 * std::numbers::pi * hertz / 8000);
  double last = 0;
  double before = 0;
  for (const Octet octet : audio) {
    before = std::exchange(last, linear(law, octet) + coefficient * last - before);
  }
  const double power = last * last + before * before - coefficient * last * before;
  return 2 * std::sqrt(std::max(power, 0.0)) / static_cast<double>(audio.size());
}

}  // namespace

Bytes random_octets(std::size_t count, unsigned seed) {
  std::mt19937 random(seed);
  Bytes octets(count);
  std::ranges::generate(octets, [&] { return static_cast<Octet>(random()); });
  return octets;
}

Bytes sine(Law law, int hertz, int milliseconds) {
  Bytes audio;
  for (int sample = 0; sample < milliseconds * 8; ++sample) {
    const double phase = 2 * std::numbers::pi * hertz * sample / 8000;
    audio.push_back(companded(law, static_cast<int>(6000 * std::sin(phase))));
  }
  return audio;
}

Bytes silence(Law law, int milliseconds) { return sine(law, 0, milliseconds); }

Bytes dtmf(Law law, std::string_view digits) {
  dtmf_tx_state_t* keypad = dtmf_tx_init(nullptr);
  dtmf_tx_set_timing(keypad, 100, 100);
  dtmf_tx_put(keypad, digits.data(), static_cast<int>(digits.size()));
  std::vector<std::int16_t> samples(digits.size() * 1600);
  dtmf_tx(keypad, samples.data(), static_cast<int>(samples.size()));
  dtmf_tx_free(keypad);
  Bytes audio(samples.size());
  std::ranges::transform(samples, audio.begin(),
                         [law](int sample) { return companded(law, sample); });
  return audio;
}

bool contains(Octets audio, Octets part) {
  return memmem(audio.data(), audio.size(), part.data(), part.size()) != nullptr;
}

std::size_t loud_blocks(Law law, Octets audio) {
  std::size_t count = 0;
  for (; audio.size() >= 160; audio = audio.subspan(160)) {
    count += is_loud(law, audio.first(160)) ? 1 : 0;
  }
  return count;
}

int pitch(Law law, Octets audio) {
  while (!audio.empty() && !is_loud(law, audio.first(1))) {
    audio = audio.subspan(1);
  }
  if (audio.size() < measuring_window) {
    return 0;
  }
  std::pair<double, int> strongest;
  for (int hertz = 300; hertz <= 1500; hertz += 5) {
    strongest = std::max(strongest, {amplitude(law, audio.first(measuring_window), hertz), hertz});
  }
  return strongest.second;
}

bool has_frequency(Law law, Octets audio, int hertz) {
  for (; audio.size() >= measuring_window; audio = audio.subspan(measuring_window / 2)) {
    if (amplitude(law, audio.first(measuring_window), hertz) > 2000) {
      return true;
    }
  }
  return false;
}

double purity(Law law, Octets audio, int hertz) {
  double best = 0;
  for (; audio.size() >= measuring_window; audio = audio.subspan(measuring_window / 2)) {
    const Octets window = audio.first(measuring_window);
    double energy = 1;
    for (const Octet octet : window) {
      energy += std::pow(linear(law, octet), 2);
    }
    best =
        std::max(best, std::pow(amplitude(law, window, hertz), 2) * measuring_window / 2 / energy);
  }
  return best;
}

std::vector<int> cadence(Law law, Octets audio) {
  constexpr std::size_t step = 40;  // 5 ms
  std::vector<int> lengths;
  for (; audio.size() >= step; audio = audio.subspan(step)) {
    if (is_loud(law, audio.first(step)) != (lengths.size() % 2 == 1)) {
      lengths.push_back(0);
    }
    if (!lengths.empty()) {
      lengths.back() += 5;
    }
  }
  lengths.resize(std::max<std::size_t>(lengths.size(), 1) - 1);
  for (int& length : lengths) {
    length = (length + 12) / 25 * 25;
  }
  return lengths;
}

void write_wav(const std::filesystem::path& path, Law law, Octets audio, int rate) {
  std::ofstream file(path, std::ios::binary);
  const auto put = [&file](std::size_t value, int octets) {
    for (; octets > 0; --octets, value >>= 8) {
      file.put(static_cast<char>(value));
    }
  };
  file << "RIFF";
  put(36 + 2 * audio.size(), 4);
  file << "WAVEfmt ";
  for (const int word : {16, 0x00010001, rate, 2 * rate, 0x00100002}) {
    put(word, 4);
  }
  file << "data";
  put(2 * audio.size(), 4);
  for (const Octet octet : audio) {
    put(linear(law, octet), 2);
  }
}

Bytes read_wav(const std::filesystem::path& path, Law law) {
  std::ifstream file(path, std::ios::binary);
  const Bytes whole(std::istreambuf_iterator<char>(file), {});
  Bytes audio;
  if (whole.size() < 44 ||
      !contains(Octets(whole).subspan(8, 32), hex("'WAVEfmt ' 10000000 0100"))) {
    return audio;
  }
  const std::size_t end = 44 + (whole[40] | whole[41] << 8 | whole[42] << 16 | whole[43] << 24);
  for (std::size_t at = 44; at + 1 < std::min(end, whole.size()); at += 2) {
    audio.push_back(companded(law, static_cast<std::int16_t>(whole[at] | whole[at + 1] << 8)));
  }
  return audio;
}

}  // namespace isdnx::test
