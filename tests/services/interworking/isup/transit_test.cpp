// A call between two trunks passes on what it does not understand.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

using InTransit = Crossroads;

TEST_F(InTransit, TheIamLosesNothingButAHopAndItsContinuityCheck) {
  const std::string number = address(8, 0x90, "935550700F");
  west.seizes(number, "03 07 1e 02 81 83 44 01 80 3d 01 05 f4 02 12 34 3a 06 440550000000",
              "09 48 f0 e0 03");
  west.sends_raw("05 01");
  EXPECT_THAT(east.receives(),
              IsIsup("IAM", With(Code::connection_indicators, "01"),
                     With(Code::forward_indicators, "48 f0"), With(Code::calling_category, "e0"),
                     With(Code::medium_requirement, "03"), With(Code::called_number, number),
                     With(Code::access_transport, "1e 02 81 83 44 01 80"),
                     With(Code::hop_counter, "04"), With(Code{0xF4}, "12 34"),
                     With(Code{0x3A}, "440550000000"), Without(Code::user_service)));
  EXPECT_THAT(west.receives(), IsNoIsup());
}

TEST_F(InTransit, BackwardMessagesPassAsTheyCameAndThePathIsThrough) {
  west.dials(eastern);
  east.receives();
  for (const char* octets :
       {"06 15 25 01 f4 01 01 00", "2c 84 01 2c 01 fb 00", "09 01 2d 02 00 10 00"}) {
    east.sends_raw(octets);
    const Bytes passed = west.receives().octets;
    EXPECT_THAT(to_hex(passed), testing::HasSubstr(to_hex(hex(octets)).substr(0, 17)));
    EXPECT_EQ(west.channel().hears, "east/1");
  }
  east.releases(17, "f4 01 02 27 01 01");
  EXPECT_THAT(west.is_released(), IsIsup("REL", With(Code::cause, "80 91"), With(Code{0xF4}, "02"),
                                         Without(Code::congestion_level)));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(InTransit, MessagesOfTheActiveCallPassBothWays) {
  west.dials(eastern);
  east.answers();
  west.receives();
  for (const char* octets : {"0d 01 00", "0e 01 00", "2d 02 04 02 04 41 03 01 a0 00", "1f 02 00",
                             "33 01 32 01 91 38 01 90 00", "7e 01 f4 01 01 38 01 80 00"}) {
    west.sends_raw(octets);
    EXPECT_EQ(to_hex(east.receives().octets), "01 00 " + to_hex(hex(octets)));
    east.sends_raw(octets);
    EXPECT_EQ(to_hex(west.receives().octets), "02 00 " + to_hex(hex(octets)));
  }
}

TEST_F(InTransit, TheLastHopEndsTheCallWithCause25) {
  west.dials(eastern, "3d 01 01");
  EXPECT_THAT(west.is_released(), With(Code::cause, "83 99"));
  EXPECT_THAT(east.receives(), IsNoIsup());
}

TEST_F(InTransit, AGatewayObeysInstructionsThatTransitIgnores) {
  const std::string unknown = "f4 01 01 39 02 f4 90";
  west.dials(eastern, unknown);
  EXPECT_THAT(east.receives(), With(Code{0xF4}, "01"));
  west.dials("+4930123", unknown);
  EXPECT_THAT(world.receives(), IsIsup("IAM", Without(Code{0xF4})));
}

TEST_F(InTransit, DiversionAndCugParametersCrossAGatewayInInternationalForm) {
  west.dials("+4930123", national(Code::original_called_number, 0x14, western) +
                             national(Code::redirecting_number, 0x10, eastern) +
                             "13 02 13 22 08 01 03 1a 04 02 14 03 e9");
  EXPECT_THAT(world.receives(),
              IsIsup("IAM", With(Code::original_called_number, address(4, 0x14, "34955550800")),
                     With(Code::redirecting_number, address(4, 0x10, "34935550700")),
                     With(Code::redirection_information, "13 22"),
                     With(Code::optional_forward_indicators, "03"),
                     With(Code::cug_interlock, "02 14 03 e9")));
  world.sends(Isup::acm, "12 14", foreign(Code::redirection_number, 0x10, "34915") + "36 01 1a");
  EXPECT_THAT(west.receives(),
              IsIsup("ACM", With(Code::redirection_number, address(3, 0x10, "915")),
                     With(Code::diversion_information, "1a")));
}

// Q.732.2 2.5.2.4.1.
TEST_F(InTransit, AnIncomingGatewayTurnsNationalDiversionEventsIntoParameters) {
  world.dials(eastern);
  east.sends(Isup::cpg, "06");
  EXPECT_THAT(world.receives(), IsIsup("ACM", With(Code::diversion_information, "1a"),
                                       With(Code::notification, "fb")));
  east.sends(Isup::acm, "16 14");
  EXPECT_THAT(world.receives(), IsIsup("CPG", With(Code::event, "01")));
  east.sends(Isup::cpg, "85");
  EXPECT_THAT(world.receives(),
              IsIsup("CPG", With(Code::event, "02"), With(Code::diversion_information, "11")));
}

}  // namespace
}  // namespace isdnx::test
