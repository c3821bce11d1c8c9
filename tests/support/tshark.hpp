#pragma once

#include <string>
#include <vector>

#include "tests/support/hex.hpp"

namespace isdnx::test {

// Where a frame starts. mtp3 starts at the service information octet, and isup at the CIC.
enum class Protocol { lapd, q931, mtp2, mtp3, m3ua, isup };

// Every fake that receives the product's output passes it here. When the test program ends,
// tshark decodes all of it, and the program fails if anything is malformed.
void witness(Protocol protocol, Octets frame);

// For a program that sends damaged input, parts of which the product must pass on as they are.
void dismiss_witness();

// What tshark reads in each frame: a line a frame, with the values of `fields` between tabs.
std::vector<std::string> tshark_fields(Protocol protocol, const std::vector<Bytes>& frames,
                                       const std::vector<std::string>& fields);

}  // namespace isdnx::test
