#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "tests/support/hex.hpp"

// Each target takes any octets, and throws if the product breaks one of its rules on them.
namespace isdnx::fuzz {

void fuzz_ber(Octets input);
void fuzz_keypad(Octets input);
void fuzz_control(Octets input);

// These read their input as a script, and drive the state machines behind the parser too.
void fuzz_lapd(Octets input);
void fuzz_mtp(Octets input);
void fuzz_m3ua(Octets input);
void fuzz_q931(Octets input);
void fuzz_isup(Octets input);

struct Target {
  std::string_view name;
  void (*run)(Octets input);
};

inline constexpr std::array targets{
    Target{"lapd", fuzz_lapd},     Target{"q931", fuzz_q931},       Target{"ber", fuzz_ber},
    Target{"mtp", fuzz_mtp},       Target{"m3ua", fuzz_m3ua},       Target{"isup", fuzz_isup},
    Target{"keypad", fuzz_keypad}, Target{"control", fuzz_control},
};

// The inputs of corpus/NAME.txt: one a line as `hex` reads it, with `|` between a script's steps.
std::vector<test::Bytes> corpus_of(const Target& target);

}  // namespace isdnx::fuzz
