#include <gmock/gmock.h>

#include "stack/isup/compatibility.hpp"
#include "stack/isup/describe.hpp"
#include "stack/isup/indicators.hpp"
#include "stack/isup/numbers.hpp"
#include "stack/isup/service_indicators.hpp"
#include "stack/isup/values.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::isup {
namespace {

using test::hex;
using testing::ElementsAre;

std::vector<std::string> seen_by_tshark(const Message& message,
                                        const std::vector<std::string>& fields) {
  const Encoded octets = encode(0x123, message);
  test::witness(test::Protocol::isup, octets);
  return test::tshark_fields(test::Protocol::isup, {{octets.begin(), octets.end()}}, fields);
}

Number spanish(std::string_view digits, Presentation presentation = Presentation::allowed) {
  return {Digits{digits}, NumberType::national, NumberingPlan::isdn, presentation,
          Screening::network_provided};
}

std::string words_for(std::string_view octets) {
  std::string words;
  for (const auto& [name, value] : describe(hex(octets)).fields) {
    words.append(name).append(": ").append(value).append("\n");
  }
  return words;
}

TEST(IsupCodec, WritesAnIamThatTsharkReadsAlike) {
  const Message iam{MessageType::iam,
                    CallingNumber{spanish("915550100", Presentation::restricted)},
                    CalledNumber{spanish("935550200"), true},
                    MediumRequirement{Medium::audio},
                    CallingCategory{},
                    ForwardIndicators{.preference = IsupPreference::required},
                    ConnectionIndicators{.satellites = 1},
                    HopCounter{17},
                    InterlockCode{214, 1001},
                    OptionalForwardIndicators{.cug = CugCall::without_outgoing_access},
                    RedirectingNumber{spanish("9155503")},
                    RedirectionInformation{.counter = 2, .reason = DiversionReason::no_reply}};
  EXPECT_THAT(
      seen_by_tshark(
          iam, {"isup.cic", "isup.called", "isup.calling", "isup.transmission_medium_requirement",
                "isup.hop_counter", "isup.forw_call_preferences_indicator", "isup.clg_call_ind",
                "isup.redirecting", "isup.redirection_counter", "isup.redirection_reason"}),
      ElementsAre("291\t935550200F\t915550100\t3\t17\t0x0002\t3\t9155503\t2\t2"));
  EXPECT_EQ(to_hex(*iam.parameters.find(Code::cug_interlock)), "02 14 03 e9");
}

TEST(IsupCodec, KeepsUnknownParametersAndSpareBitsInOrder) {
  const auto octets = hex("0500 01 e0 21 f1 e1 02 0206 04 03 10 21 43 f3 02 0102 3d 01 ff 00");
  Parsed parsed = parse(octets);
  ASSERT_EQ(parsed.fault, "");
  EXPECT_EQ(to_hex(encode(parsed.cic, parsed.message)), to_hex(octets));
  parsed.message.parameters.set(*parsed.message.parameters.get<ForwardIndicators>());
  EXPECT_EQ(to_hex(encode(parsed.cic, parsed.message)), to_hex(octets));
}

TEST(IsupCodec, NamesEachFormatError) {
  const std::pair<const char*, const char*> cases[] = {
      {"0100", "before its type"},
      {"0100 06 16", "fixed part"},
      {"0100 0c 02", "before its pointers"},
      {"0100 0c 00 00", "mandatory parameter"},
      {"0100 0c 02 00 05 80 90", "mandatory parameter"},
      {"0100 09 07", "points outside"},
      {"0100 09 01 21 05 03", "longer than the message"},
  };
  for (const auto& [octets, fault] : cases) {
    EXPECT_THAT(describe(hex(octets)).fault.value_or(""), testing::HasSubstr(fault)) << octets;
  }
}

TEST(IsupCodec, ForgivesWhatRealEquipmentSends) {
  for (const char* octets : {"0100 10", "0100 09 01 29 01 01", "0100 09 01 29 01 01 00 ff ff"}) {
    EXPECT_EQ(parse(hex(octets)).fault, "") << octets;
  }
}

TEST(IsupCodec, WritesAnUnavailableAddressWithoutSignals) {
  EXPECT_EQ(to_hex(encode(ConnectedNumber{spanish("915", Presentation::not_available)})), "00 0b");
}

TEST(IsupCodec, RefusesANumberThatIsTooLongRatherThanCutIt) {
  test::Bytes contents(2 + 17, 0x11);
  EXPECT_FALSE(decode_as<CalledNumber>(contents));
  contents.pop_back();
  EXPECT_TRUE(decode_as<CalledNumber>(contents));
}

TEST(IsupCodec, ReadsAccessTransportAroundNationalAndBrokenElements) {
  const auto transport =
      decode_as<AccessTransport>(hex("1e 01 81 9d 7d 02 80 41 1e 02 81 88 7d 02 91 84 71 09 80"));
  ASSERT_TRUE(transport);
  EXPECT_THAT(transport->progress, ElementsAre(ProgressIndicator{ProgressDescription::in_band,
                                                                 Location::local_private}));
  EXPECT_THAT(transport->high_layers, ElementsAre(HighLayer{0x91, 0x84}));
  EXPECT_TRUE(transport->called_subaddress.empty());
}

TEST(IsupCodec, GivesInstructionsToNewerMessagesAndParametersOnce) {
  Message request{MessageType::idr, McidRequest{}};
  add_instructions(request);
  add_instructions(request);
  EXPECT_EQ(to_hex(encode(1, request)), "01 00 36 01 3b 01 01 38 01 90 39 02 3b c0 00");
}

TEST(IsupDescription, GivesTheNumbersWithoutTheEndOfPulsing) {
  const Description description =
      describe(hex("2a01 01 00 2001 0a 00 0206 04 03 10 21 f3 0a 04 83 17 54 06 00"));
  EXPECT_EQ(description.message, "IAM");
  EXPECT_EQ(description.called, "123");
  EXPECT_EQ(description.calling, "456");
  EXPECT_EQ(description.cause, std::nullopt);
  EXPECT_EQ(description.summary, "CIC 298, from 456, to 123");
}

TEST(IsupDescription, PutsCausesDiagnosticsAndIndicatorsInWords) {
  using testing::HasSubstr;
  EXPECT_EQ(describe(hex("0100 0c 0200 02 84 91")).cause, 17);
  EXPECT_THAT(words_for("0100 2f 0200 03 84 e3 3d"), HasSubstr("parameter 0x3D, Hop counter"));
  EXPECT_THAT(words_for("0100 06 1614 01 03 04 1e028188 f5 01 aa 00"),
              AllOf(HasSubstr("charge, subscriber free, ordinary subscriber, ISUP all the way"),
                    HasSubstr("Access transport: progress: "), HasSubstr("Parameter 0xF5: aa")));
  EXPECT_THAT(words_for("0100 18 01 01 02 03 05"),
              AllOf(HasSubstr("hardware failure"), HasSubstr("4 circuits, marked +0, +2")));
  EXPECT_EQ(describe(hex("0100 7f 00")).message, "unknown");
}

}  // namespace
}  // namespace isdnx::isup
