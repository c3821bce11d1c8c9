#pragma once

#include <gmock/gmock.h>

#include "stack/isup/message.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {

// An ISUP message from its CIC on, or with no octets the lack of one.
struct IsupReceived {
  Bytes octets;

  isup::Parsed parsed() const { return isup::parse(octets); }
};

void PrintTo(const IsupReceived& received, std::ostream* out);

using IsupMatcher = testing::Matcher<const IsupReceived&>;

IsupMatcher IsNoIsup();
// A parameter with exactly these contents, as `hex` reads them.
IsupMatcher With(isup::Code code, std::string_view contents);
IsupMatcher Without(isup::Code code);

// EXPECT_THAT(peer.receives(), IsIsup("IAM", With(Code::calling_number, address(3, 0x13, "91"))))
IsupMatcher IsIsup(std::string_view acronym, const std::vector<IsupMatcher>& contents);
template <class... Contents>
IsupMatcher IsIsup(std::string_view acronym, const Contents&... contents) {
  return IsIsup(acronym, std::vector<IsupMatcher>{contents...});
}

// The contents of a number parameter: its nature of address, its second octet, and its signals.
std::string address(Octet nature, Octet indicators, std::string_view signals);
// An optional parameter, with its code and length.
std::string parameter(isup::Code code, std::string_view contents);

}  // namespace isdnx::test
