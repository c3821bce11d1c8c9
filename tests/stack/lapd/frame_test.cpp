#include "stack/lapd/frame.hpp"

#include <gtest/gtest.h>

#include "stack/lapd/describe.hpp"
#include "stack/lapd/status.hpp"
#include "stack/lapd/tei_message.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::lapd {
namespace {

using test::hex;

test::Bytes bytes_of(const FrameOctets& frame) { return {frame.begin(), frame.end()}; }

std::string in_words(std::string_view frame) {
  const Description description = describe(hex(frame));
  return description.message + ", " + description.fault.value_or(description.summary);
}

TEST(LapdFrame, IsReadByTsharkAsItWasMeant) {
  const test::Bytes message = hex("08 01 01 5A");
  const auto lines = test::tshark_fields(
      test::Protocol::lapd,
      {bytes_of(
           encode({.tei = 64, .type = FrameType::i, .ns = 9, .nr = 127, .information = message})),
       bytes_of(encode(TeiMessageType::assigned, 65, 0x1234))},
      {"lapd.sapi", "lapd.tei", "lapd.control.n_s", "lapd.control.n_r", "tei.reference",
       "tei.action"});
  EXPECT_EQ(lines, (std::vector<std::string>{"0\t64\t9\t127\t\t", "63\t127\t\t\t4660\t65"}));
}

TEST(LapdFrame, IsInvalidWhenShortOrWronglyAddressed) {
  for (const char* frame : {"", "00 01", "00 01 01", "00 01 00", "01 01 7F", "00 00 7F"}) {
    EXPECT_FALSE(decode(hex(frame))) << frame;
    EXPECT_EQ(describe(hex(frame)).message, "INVALID");
  }
}

TEST(LapdFrame, HoldsNoTeiMessageUnlessItIsWhole) {
  for (const char* frame : {"FC FF 03 0F 00 00 01", "FC FF 03 0E 00 00 01 FF",
                            "FC FF 03 0F 00 00 08 FF", "FC FF 03 0F 00 00 05 80"}) {
    EXPECT_FALSE(decode_tei_message(decode(hex(frame)).value())) << frame;
  }
}

TEST(LapdFrame, IsDescribedInWords) {
  EXPECT_EQ(in_words("02 01 7F"), "SABME, TEI 0 P/F=1");
  EXPECT_EQ(in_words("00 81 04 06 08 01 01 5A"), "I, TEI 64 N(S)=2 N(R)=3");
  EXPECT_EQ(in_words("FC FF 03 0F 12 34 01 FF"), "TEI REQUEST, TEI 127 (any)");
  EXPECT_EQ(in_words("FC FF 03 0F 12 34 05 80 83"), "TEI CHECK RESPONSE, TEI 64, 65");
  EXPECT_EQ(in_words("00 01 0D 00"), "UNDEFINED, Q.921 has no control field 0D");
}

TEST(LapdFrame, GivesUpOnlyACallControlPayload) {
  EXPECT_EQ(to_hex(layer3_payload(hex("00 81 04 06 08 01")).value()), "08 01");
  EXPECT_EQ(to_hex(layer3_payload(hex("02 FF 03 08 01")).value()), "08 01");
  EXPECT_FALSE(layer3_payload(hex("FC FF 03 0F 12 34 01 FF")));
  EXPECT_FALSE(layer3_payload(hex("00 01 01 00")));
}

TEST(LapdFault, HasItsOwnWords) {
  EXPECT_EQ(name_of(Fault::no_answer_to_sabme), "no answer to SABME");
  EXPECT_EQ(name_of(Fault::both_ends_network), "both ends are set to network");
  EXPECT_EQ(name_of(Fault::queue_full), "send queue full");
}

}  // namespace
}  // namespace isdnx::lapd
