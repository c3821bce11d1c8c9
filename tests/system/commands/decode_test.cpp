#include <fmt/core.h>

#include "tests/system/commands/transcript.hpp"

namespace isdnx::test {
namespace {

// No daemon runs, and there is no file.
using Decode = Transcript;

TEST_F(Decode, PutsAMessageIntoWords) {
  expect(R"(
$ isdnx decode q931 08 02 00 07 05 04 03 80 90 a3 18 03 a9 83 85 6c 05 21 a3 31 32 33 70 03 81 34 35 a1
Q.931 SETUP
  Call reference:          7, from the side that chose it
  Bearer capability:       speech, 64 kbit/s, A-law
  Channel identification:  B5, exclusive
  Calling party number:    123, type national, plan E.164, presentation restricted, network provided
  Called party number:     45, type unknown, plan E.164
  Sending complete:        yes
$ isdnx decode isup 21000c0200028291
ISUP REL
  CIC:    33
  Type:   0x0C release
  Cause:  17 user busy, from local public network
$ isdnx decode q931 0801850d1801891e028288 --json
{
  "protocol": "q931",
  "message": "SETUP ACKNOWLEDGE",
  "called": null,
  "calling": null,
  "cause": null,
  "summary": "B1, in-band",
  "elements": [
    "Call reference: 5, to the side that chose it",
    "Channel identification: B1, exclusive",
    "Progress indicator: 8 in-band information available, from the local public network"
  ],
  "fault": null
}
)");
}

TEST_F(Decode, KnowsRoseAndTheNationalElements) {
  expect(R"(
$ isdnx decode q931 080181621c1591a11202010502012230 0aa1053003020107820100
Q.931 FACILITY
  Call reference:  1, to the side that chose it
  Facility:        invoke 5 AOCDChargingUnit: 7 units so far
$ isdnx decode q931 0801817b951a02c403
Q.931 INFORMATION
  Call reference:                   1, to the side that chose it
  Charging information (national):  3 units
)");
}

TEST_F(Decode, TakesHexAsPeoplePasteIt) {
  for (const std::string_view pasted : {
           "0801834508028291",
           "08 01 83 45 08 02 82 91",
           "'08:01:83:45:08:02:82:91'",
           "0x0801834508028291",
           "'{0x08, 0x1, 0x83, 0x45, 0X08, 0x02, 0x82, 0x91};'",
           R"('\x08\x01\x83\x45\x08\x02\x82\x91')",
           "'[08 01 83 45] [08 02 82 91]'",
           "'[ 02 01 04 06 08 01 83 45 08 02 82 91 ]'",
           "'PRI Span: 1 < [ 02 01 04 06 08 01 83 45 08 02 82 91 ]'",
           "'0000   08 01 83 45 08 02 82 91                           ...E....'",
           "'00000000: 0801 8345 0802 8291                      ...E....'",
           "'00000000  08 01 83 45 08 02 82 91  |...E....|\n00000008'",
           "<<< '08 01 83 45\r\n08 02 82 91\r'",
       }) {
    const auto decoded =
        nlohmann::json::parse(shell(fmt::format("isdnx decode Q.931 --json {}", pasted)));
    EXPECT_EQ(decoded.at("message"), "DISCONNECT") << pasted;
    EXPECT_EQ(decoded.at("cause"), 17) << pasted;
    EXPECT_EQ(decoded.at("fault"), nullptr) << pasted;
  }
}

TEST_F(Decode, ReadsWhatEquipmentGetsSlightlyWrong) {
  const auto values = [this](const std::string& protocol, std::string_view octets) {
    const auto decoded = json({"decode", protocol, to_hex(hex(octets))});
    return nlohmann::json{decoded.at("message"), decoded.at("called"), decoded.at("calling"),
                          decoded.at("cause")}
        .dump();
  };
  // Sending complete first; no octet 3a; a locking shift to codeset 6.
  EXPECT_EQ(values("q931", "08 01 11 05 a1 04 02 88 90 6c 04 c1 '321' 70 03 80 '77' 96 7b 01 80"),
            R"(["SETUP","77","321",null])");
  // Keys are no called number, and an empty number is none.
  EXPECT_EQ(values("q931", "08 01 11 7b 2c 01 '7'"), R"(["INFORMATION",null,null,null])");
  EXPECT_EQ(values("q931", "08 02 00 11 05 6c 02 00 c3"), R"(["SETUP",null,null,null])");
  // A mandatory element is missing; a cause has octet 3a.
  EXPECT_EQ(values("q931", "08 02 80 11 03"), R"(["PROGRESS",null,null,null])");
  EXPECT_EQ(values("q931", "08 02 80 11 5a 08 03 02 80 a2"),
            R"(["RELEASE COMPLETE",null,null,34])");
  // End of pulsing, a national category, and a parameter that nothing explains.
  EXPECT_EQ(
      values("isup", "11 02 01 00 20 01 e1 00 02 06 04 03 10 21 f3 0a 04 03 10 65 87 f7 01 00 00"),
      R"(["IAM","123","5678",null])");
  EXPECT_EQ(values("isup", "11 02 10 00"), R"(["RLC",null,null,null])");
  // As libss7 logs it, in its signal unit.
  EXPECT_EQ(values("isup", "83 84 0d 85 02 40 00 10 01 00 0c 02 00 02 81 90"),
            R"(["REL",null,null,16])");
}

TEST_F(Decode, FindsTheFramesInALibpriLog) {
  shell(R"(cat > full <<'END'
[Mar  1 14:30:00] VERBOSE[812] chan_dahdi.c: PRI Span: 1 > Protocol Discriminator: Q.931 (8)  len=14
[Mar  1 14:30:00] VERBOSE[812] chan_dahdi.c: PRI Span: 1 > [ 00 01 00 00 08 02 00 01 05 04 03 80 90 a3 70 02 81 39 ]
[Mar  1 14:30:00] VERBOSE[812] chan_dahdi.c: PRI Span: 1 > [04 03 80 90 a3]
[Mar  1 14:30:00] VERBOSE[812] chan_dahdi.c: PRI Span: 1 < [ 00 01 01 02 ]
[Mar  1 14:30:00] VERBOSE[812] chan_dahdi.c: PRI Span: 1 < [ 02 01 00 02 08 02 80 01 5a 08 02 82 81 ]
END)");
  expect(R"(
$ isdnx decode q931 full
user -> network  SETUP  cref 1  to 9
user <- network  RELEASE COMPLETE  cref 1  cause 1 unallocated number
$ isdnx decode q931 --ladder < full
Call
       user                     network
         |--------- SETUP -------->|  to 9
         |<-- RELEASE COMPLETE ----|  cause 1 unallocated number
Not answered, and cleared by the network: cause 1, unallocated number.
)");
}

TEST_F(Decode, TellsTheFramesOfALibss7LogFromTheirParts) {
  shell(R"(cat > full <<'END'
Len = 16 [ 83 84 0d 85 02 40 00 10 01 00 0c 02 00 02 81 90 ]
>[2:0] MSU
[ 83 84 0d ]
	Network Indicator: 2 Priority: 0 User Part: ISUP (5)
	[ 85 ]
Len = 12 [ 84 84 09 85 01 80 00 10 01 00 10 00 ]
		[ 01 00 ]
END)");
  expect(R"(
$ isdnx decode isup full
point 2 <- point 1  REL  CIC 1, 16 normal call clearing
point 2 -> point 1  RLC  CIC 1
)");
}

TEST_F(Decode, SaysWhatIsWrongWithItsInput) {
  expect(R"(
$ isdnx decode q931 08 0g
isdnx: "0g" is not hexadecimal
[exit 2]
$ isdnx decode q931 08010
isdnx: "08010" has an odd number of digits; an octet has two
[exit 2]
$ isdnx decode q931 ''
isdnx: there are no octets to decode
[exit 2]
$ isdnx decode q391 0801
isdnx: "q391" is not a protocol; did you mean "q931"?
[exit 2]
$ isdnx decode q931 09010105
isdnx: the q931 message is faulty: the protocol discriminator is not Q.931's
[exit 1]
$ isdnx decode q931 08010105040580
Q.931 SETUP
  Call reference:     1, from the side that chose it
  Bearer capability:  cut short: 80
isdnx: the q931 message is faulty: Bearer capability runs past the end of the message
[exit 1]
$ isdnx decode isup 01
ISUP unknown
isdnx: the isup message is faulty: the message ends before its type
[exit 1]
$ echo 0801015a > text; isdnx decode text
isdnx: text is neither pcap nor pcapng; if it is text, name its protocol, as in `isdnx decode q931 text`
[exit 2]
$ gzip text; isdnx decode text.gz
isdnx: use `zcat text.gz | isdnx decode -`: it is compressed
[exit 2]
)");
}

TEST_F(Decode, LetsNoEscapeSequenceThrough) {
  expect(R"(
$ isdnx decode q931 0801017b 28 06 1b5b324a9b07 2c 02 1b63 7e 03 04 1b5d
Q.931 INFORMATION
  Call reference:   1, from the side that chose it
  Display:          "\x1b[2J\x9b\x07"
  Keypad facility:  "\x1bc"
  User-user:        protocol 4, 1b 5d
)");
}

}  // namespace
}  // namespace isdnx::test
