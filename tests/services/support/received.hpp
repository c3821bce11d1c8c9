#pragma once

#include <gmock/gmock.h>

#include "stack/q931/codec/message.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::test {

// A message from the network, or with no octets the lack of one.
struct Received {
  Bytes octets;

  std::optional<q931::Message> message() const {
    return q931::Message::parse(octets, q931::Sender::network);
  }
};

void PrintTo(const Received& received, std::ostream* out);

using ReceivedMatcher = testing::Matcher<const Received&>;

ReceivedMatcher IsNothing();
// These octets, as `hex` reads them, stand together somewhere in the message.
ReceivedMatcher Has(std::string_view octets);
ReceivedMatcher Lacks(q931::ElementId element);
ReceivedMatcher Because(int cause);
ReceivedMatcher Displays(std::string_view text);

// EXPECT_THAT(bob.receives(), Is(setup, Has("6c 02 01 a1"), Lacks(ie::display)))
ReceivedMatcher Is(q931::MessageType type, const std::vector<ReceivedMatcher>& contents);
template <class... Contents>
ReceivedMatcher Is(q931::MessageType type, const Contents&... contents) {
  return Is(type, std::vector<ReceivedMatcher>{contents...});
}

}  // namespace isdnx::test
