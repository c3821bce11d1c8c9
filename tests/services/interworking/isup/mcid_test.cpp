// Q.731.7, role by role.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct TrunkMcid : Crossroads {
  TrunkMcid() { with({.carol = "services = ['clip', 'mcid']"}); }

  store::McidRecord invoked() {
    carol.answers();
    carol.sends(information, keypad("1"));
    return exchange.store().mcid.at(0);
  }

  const std::string request = "3b 01 01";
  const std::string identity = "3c 01 01" + national(Code::calling_number, 0x13, western);
  const IsupMatcher refusal =
      IsIsup("IRS", With(Code::mcid_response, "00"), Without(Code::calling_number));
};

TEST_F(TrunkMcid, Clause75211TheOriginatingExchangeAnswersEvenForAWithheldNumber) {
  with({.alice = "services = ['clir']"}, {.east = "send_numbers = 'unrestricted'"});
  alice.dials(eastern, "6d 03 a0 '12' a1");
  east.alerts();
  east.sends(Isup::idr, "", request);
  EXPECT_THAT(east.receives(), IsIsup("IRS", With(Code::mcid_response, "01"),
                                      With(Code::calling_number, address(3, 0x17, alices)),
                                      With(Code::access_transport, "6d 03 a0 '12'"),
                                      With(Code::message_compatibility, "90"),
                                      With(Code::parameter_compatibility, "3c c0")));
}

TEST_F(TrunkMcid, Clauses75212And75232WithoutTheServiceTheResponseIsEmpty) {
  with({}, {.east = "mcid = false", .world = "mcid = false"});
  alice.dials(eastern, complete);
  east.sends(Isup::idr, "", request);
  EXPECT_THAT(east.receives("IRS"), refusal);
  west.dials("+4930");
  world.sends(Isup::idr, "", request);
  EXPECT_THAT(world.receives("IRS"), refusal);
  EXPECT_THAT(west.receives(), IsNoIsup());
}

TEST_F(TrunkMcid, Clause75221TransitPassesBothMessages) {
  west.dials(eastern);
  east.sends(Isup::idr, "", "3b 01 03 f4 01 01");
  EXPECT_THAT(west.receives(),
              IsIsup("IDR", With(Code::mcid_request, "03"), With(Code{0xF4}, "01")));
  west.sends(Isup::irs, "", identity);
  EXPECT_THAT(east.receives("IRS"), With(Code::calling_number, address(3, 0x13, western)));
}

TEST_F(TrunkMcid, Clause75231TheOutgoingGatewayAddsTheCountryCode) {
  west.dials("+4930");
  world.sends(Isup::idr, "", request);
  west.sends(Isup::irs, "", identity + generic("06", address(3, 0x10, "900")));
  EXPECT_THAT(world.receives("IRS"),
              IsIsup("IRS", With(Code::calling_number, address(4, 0x13, "34955550800")),
                     With(Code::generic_number, "06" + address(4, 0x10, "34900"))));
}

TEST_F(TrunkMcid, Clause75241TheIncomingGatewayRemovesItsOwn) {
  world.dials(eastern);
  east.sends(Isup::idr, "", request);
  world.sends(Isup::irs, "", "3c 01 01" + foreign(Code::calling_number, 0x13, "34600"));
  EXPECT_THAT(east.receives("IRS"), With(Code::calling_number, address(3, 0x13, "600")));
}

TEST_F(TrunkMcid, Clause75242TheIncomingGatewayMakesUpForAnEmptyResponse) {
  world.dials(eastern, foreign(Code::calling_number, 0x93, "4930"));
  east.sends(Isup::idr, "", request);
  world.sends(Isup::irs, "", "3c 01 00");
  EXPECT_THAT(east.receives("IRS"), IsIsup("IRS", With(Code::mcid_response, "01"),
                                           With(Code::calling_number, address(4, 0x93, "4930"))));
}

TEST_F(TrunkMcid, Clause77BeforeANetworkWithoutIdrTheKnownPartIsGiven) {
  with({}, {.west = "variant = 'q767'"});
  west.dials(eastern, national(Code::calling_number, 0x93, "95"));
  east.sends(Isup::idr, "", request);
  EXPECT_THAT(east.receives("IRS"), With(Code::calling_number, address(3, 0x93, "95")));
  EXPECT_THAT(west.receives(), IsNoIsup());
}

TEST_F(TrunkMcid, Clause75251CaseAAWholeNumberIsRecordedWithTheDiversionsNumbers) {
  east.dials(carols, national(Code::calling_number, 0x17, western) +
                         national(Code::original_called_number, 0x14, "931") +
                         national(Code::redirecting_number, 0x14, "932") + "13 02 04 32");
  EXPECT_THAT(east.receives(), IsNoIsup());
  const store::McidRecord record = invoked();
  EXPECT_EQ(record.calling, Digits{western});
  EXPECT_EQ(record.original_called, Digits{"931"});
  EXPECT_EQ(record.redirecting, Digits{"932"});
}

TEST_F(TrunkMcid, Clause75251CaseBTheUserIsRungOnceTheNumberHasBeenAskedFor) {
  east.dials(carols, national(Code::calling_number, 0x93, "95"));
  EXPECT_THAT(east.receives(),
              IsIsup("IDR", With(Code::mcid_request, "01"), With(Code::message_compatibility, "90"),
                     With(Code::parameter_compatibility, "3b c0")));
  EXPECT_THAT(carol.receives(), IsNothing());
  east.sends(Isup::irs, "", identity);
  EXPECT_THAT(carol.receives(), Is(setup, Not(Has("'955550800'"))));
  EXPECT_EQ(invoked().calling, Digits{western});
}

TEST_F(TrunkMcid, Clause75252AnEmptyResponseOrT39LetsTheCallGoOn) {
  east.dials(carols);
  east.sends(Isup::irs, "", "3c 01 00");
  carol.alerts();
  east.dials(carols);
  elapse(3999ms);
  EXPECT_THAT(carol.receives(), IsNothing());
  elapse(1ms);
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(TrunkMcid, Clause769BothNumbersAreRecordedWithTheirDdiDigits) {
  with({.alice = "services = ['mcid']"});
  east.dials("915550142", national(Code::calling_number, 0x15, "935550777"));
  alice.answers();
  alice.sends(information, keypad("1"));
  EXPECT_EQ(exchange.store().mcid.at(0).called, Digits{"915550142"});
  EXPECT_EQ(exchange.store().mcid.at(0).calling, Digits{"935550777"});
}

TEST_F(TrunkMcid, Clause7610ADivertingExchangePassesBothMessages) {
  forward_alice_east();
  west.dials(alices);
  east.sends(Isup::idr, "", request);
  EXPECT_THAT(west.receives("IDR"), With(Code::mcid_request, "01"));
  west.sends(Isup::irs, "", identity);
  EXPECT_THAT(east.receives("IRS"), With(Code::calling_number, address(3, 0x13, western)));
}

TEST_F(TrunkMcid, ACallerWhoGivesUpDuringT39RingsNobody) {
  east.dials(carols);
  east.releases();
  elapse(5s);
  EXPECT_THAT(carol.receives(), IsNothing());
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(TrunkMcid, AUserWithoutTheServiceIsRungAtOnce) {
  east.dials(alices);
  EXPECT_THAT(alice.receives(), Is(setup));
  EXPECT_THAT(east.receives(), IsNoIsup());
}

}  // namespace
}  // namespace isdnx::test
