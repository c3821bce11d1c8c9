#pragma once

#include <cstddef>
#include <filesystem>
#include <string_view>

#include "hal/b_channel.hpp"
#include "tests/support/hex.hpp"

// G.711 audio to send, and measurements of what was heard.
namespace isdnx::test {

using hal::Law;

// The same for the same seed.
Bytes random_octets(std::size_t count, unsigned seed = 1);
Bytes sine(Law law, int hertz, int milliseconds);
Bytes silence(Law law, int milliseconds);
Bytes dtmf(Law law, std::string_view digits);

bool contains(Octets audio, Octets part);
// How many of the 20 ms blocks are loud.
std::size_t loud_blocks(Law law, Octets audio);
// The strongest frequency from 300 to 1500 Hz in the first loud 100 ms, to 5 Hz; 0 if there are
// none.
int pitch(Law law, Octets audio);
// Whether some 100 ms hold this frequency at a level that a listener would notice.
bool has_frequency(Law law, Octets audio, int hertz);
// The share of the power that is at this frequency, in the 100 ms where that is greatest.
double purity(Law law, Octets audio, int hertz);
// The lengths of sound and pause in turn, from the first sound, in milliseconds to the nearest 25.
// The last, which may be cut short, is left out.
std::vector<int> cadence(Law law, Octets audio);

// 16-bit PCM at 8 kHz, made and read without the product's library.
void write_wav(const std::filesystem::path& path, Law law, Octets audio, int rate = 8000);
// As much as the header says that the file holds.
Bytes read_wav(const std::filesystem::path& path, Law law);

}  // namespace isdnx::test
