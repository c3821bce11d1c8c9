#include "stack/mtp/describe.hpp"

#include <gtest/gtest.h>

#include "stack/mtp/status.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::mtp {
namespace {

std::string in_words(std::string_view unit) {
  const Description description = describe(test::hex(unit));
  return description.message + ", " + description.fault.value_or(description.summary);
}

TEST(MtpUnit, IsReadByTsharkAsItWasMeant) {
  const MessageOctets message = encode(Message{Network::national, UserPart::management, 16383, 5, 9,
                                               encode(Management{Heading::upu, 0, 0x13, 300})});
  const UnitOctets unit = encode(SignalUnit{3, false, 4, true, Indication::traffic, message});
  EXPECT_EQ(
      test::tshark_fields(test::Protocol::mtp2, {{unit.begin(), unit.end()}},
                          {"mtp2.bsn", "mtp2.bib", "mtp2.fsn", "mtp2.fib", "mtp3.dpc", "mtp3.opc",
                           "mtp3.sls", "mtp3mg.apc", "mtp3mg.user", "mtp3mg.cause"}),
      std::vector<std::string>{"3\t0\t4\t1\t16383\t5\t9\t300\t0x03\t0x01"});
}

TEST(MtpUnit, IsDescribedInWords) {
  EXPECT_EQ(in_words("FF FF 01 02"), "SIE, emergency alignment");
  EXPECT_EQ(in_words("FF FF 02 03 00"), "SIOS, out of service");
  EXPECT_EQ(in_words("03 84 00"), "FISU, FSN=4 FIB=1 BSN=3 BIB=0");
  EXPECT_EQ(in_words("FF 80 08 80 01 80 00 00 14 07 00"), "TFP, transfer prohibited, point code 7");
  EXPECT_EQ(in_words("FF 80 07 80 01 80 00 10 11 05"), "COO, changeover order, link 1");
  EXPECT_EQ(in_words("FF 80 08 81 01 80 00 10 21 10 55"), "SLTA, test of link 1");
  EXPECT_EQ(in_words("FF 80 08 85 01 80 00 10 01 00 13"), "ISUP, 2 to 1");
}

TEST(MtpUnit, SaysWhatIsWrongWithIt) {
  for (const char* unit :
       {"", "FF FF", "FF FF 02 00", "FF 80 03 85 01 80", "FF 80 05 80 01 80 00 00",
        "FF 80 07 80 01 80 00 00 14 07", "FF 80 08 81 01 80 00 10 21 20 55"}) {
    EXPECT_TRUE(describe(test::hex(unit)).fault) << unit;
    EXPECT_FALSE(isup_payload(test::hex(unit))) << unit;
  }
}

TEST(MtpFault, HasItsOwnWords) {
  EXPECT_EQ(name_of(Fault::no_acknowledgement), "no acknowledgement");
  EXPECT_EQ(name_of(Fault::wrong_link_code), "wrong link code");
}

}  // namespace
}  // namespace isdnx::mtp
