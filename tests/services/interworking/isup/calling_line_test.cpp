// Q.731 clauses 3 and 4: CLIP and CLIR, role by role.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct CallingLine : Crossroads {
  // The IAM for a SETUP whose calling number element has these contents.
  IsupReceived iam_for(std::string_view calling) {
    alice.dials(eastern, (calling.empty() ? "" : element(0x6C, calling)) + "a1");
    return east.receives();
  }
  static IsupMatcher Calling(Octet nature, Octet indicators, std::string_view digits) {
    return With(Code::calling_number, address(nature, indicators, digits));
  }
  static IsupMatcher Additional(Octet nature, Octet indicators, std::string_view digits) {
    return With(Code::generic_number, "06" + address(nature, indicators, digits));
  }

  const IsupMatcher no_number = Without(Code::calling_number);
  const IsupMatcher no_additional = Without(Code::generic_number);
  const std::string special = "services = ['no-screening']";
  const std::string restricted_pair =
      national(Code::calling_number, 0x17, western) + generic("06", address(3, 0x14, "900123"));
};

TEST_F(CallingLine, Table31Row1NoNumberGivesTheDefault) {
  EXPECT_THAT(iam_for(""), IsIsup("IAM", Calling(3, 0x13, alices), no_additional));
}

TEST_F(CallingLine, Table31Row2AnotherPlanIsDiscardedButItsRestrictionHolds) {
  EXPECT_THAT(iam_for("29 a0 '915550142'"), IsIsup("IAM", Calling(3, 0x17, alices), no_additional));
  with({.alice = special});
  EXPECT_THAT(iam_for("29 80 '900123'"), IsIsup("IAM", Calling(3, 0x13, alices), no_additional));
}

TEST_F(CallingLine, Table31Row3AScreenedNumberGoesAsVerifiedOrElseTheDefault) {
  EXPECT_THAT(iam_for("21 80 '915550142'"),
              IsIsup("IAM", Calling(3, 0x11, "915550142"), no_additional));
  EXPECT_THAT(iam_for("20 80 '915550142'"), Calling(3, 0x11, "915550142"));
  EXPECT_THAT(iam_for("21 80 '900123'"), IsIsup("IAM", Calling(3, 0x13, alices), no_additional));
}

TEST_F(CallingLine, Table31Row4AnUnscreenedNumberGoesBesideTheDefault) {
  with({.alice = special});
  EXPECT_THAT(iam_for("20 80 '900123'"),
              IsIsup("IAM", Calling(3, 0x13, alices), Additional(3, 0x10, "900123"),
                     With(Code::parameter_compatibility, "3d c0 c0 c0")));
  EXPECT_THAT(iam_for("11 80 '4930123'"), Additional(4, 0x10, "4930123"));
  EXPECT_THAT(iam_for("11 80 '34900123'"), Additional(4, 0x10, "34900123"));
}

TEST_F(CallingLine, Clause45211TheOriginatingExchangeRestrictsBothNumbers) {
  with({.alice = special});
  EXPECT_THAT(iam_for("21 a0 '900123'"),
              IsIsup("IAM", Calling(3, 0x17, alices), Additional(3, 0x14, "900123")));
}

TEST_F(CallingLine, Clause35221TransitChangesNothing) {
  west.dials(eastern, parameter(Code::calling_number, address(1, 0x9F, "555")) +
                          generic("06", address(4, 0x12, "34900")) +
                          generic("01", address(3, 0x10, "7")));
  EXPECT_THAT(east.receives(), IsIsup("IAM", Calling(1, 0x9F, "555"), Additional(4, 0x12, "34900"),
                                      With(Code::generic_number, "01" + address(3, 0x10, "7"))));
  world.dials("+44207", foreign(Code::calling_number, 0x93, "49"));
  EXPECT_THAT(isles.receives(), Calling(4, 0x93, "49"));
}

TEST_F(CallingLine, Clause35231TheOutgoingGatewayAddsTheCountryCode) {
  west.dials("+4930123", restricted_pair);
  EXPECT_THAT(world.receives(),
              IsIsup("IAM", Calling(4, 0x17, "34955550800"), Additional(4, 0x14, "34900123"),
                     With(Code::called_number, address(4, 0x10, "4930123F"))));
  alice.dials("004930123", complete);
  EXPECT_THAT(world.receives(), Calling(4, 0x13, "34915550100"));
}

TEST_F(CallingLine, Clause35232NoAbsentUnavailableOrIncompleteNumberGoesAbroad) {
  for (const std::string& calling : {std::string{}, parameter(Code::calling_number, "00 0b"),
                                     national(Code::calling_number, 0x93, "95")}) {
    west.dials("+4930123", calling + generic("06", address(3, 0x10, "900123")));
    EXPECT_THAT(world.receives(), IsIsup("IAM", no_number, no_additional));
  }
}

TEST_F(CallingLine, Clause35231Note1ANumberThatFailedScreeningNeedsAnAgreement) {
  const std::string failed =
      national(Code::calling_number, 0x13, western) + generic("06", address(3, 0x12, "900"));
  west.dials("+4930123", failed);
  EXPECT_THAT(world.receives(), IsIsup("IAM", no_additional));
  with({}, {.world = "send_failed_numbers = true"});
  west.dials("+4930123", failed);
  EXPECT_THAT(world.receives(), Additional(4, 0x12, "34900"));
}

TEST_F(CallingLine, Clause45232AnAgreementMayKeepRestrictedOrAllNumbersAtHome) {
  with({}, {.east = "send_numbers = 'none'", .world = "send_numbers = 'unrestricted'"});
  west.dials("+4930123", restricted_pair + "03 05 6d 03 a0 '12'");
  EXPECT_THAT(world.receives(),
              IsIsup("IAM", no_number, no_additional, Without(Code::access_transport)));
  west.dials("+4930123", national(Code::calling_number, 0x13, western));
  EXPECT_THAT(world.receives(), Calling(4, 0x13, "34955550800"));
  EXPECT_THAT(iam_for(""), IsIsup("IAM", no_number));
}

TEST_F(CallingLine, Clause35241TheIncomingGatewayRemovesOnlyItsOwnCountryCode) {
  world.dials("+34935550700", foreign(Code::calling_number, 0x15, "34600") +
                                  generic("06", address(4, 0x14, "4930")));
  EXPECT_THAT(east.receives(), IsIsup("IAM", Calling(3, 0x15, "600"), Additional(4, 0x14, "4930"),
                                      With(Code::called_number, address(3, 0x10, "935550700F")),
                                      With(Code::forward_indicators, "21 01")));
}

TEST_F(CallingLine, Clause35241NoteAForeignNumberMayGetAPrefix) {
  with({}, {.east = "prefix_foreign_numbers = true"});
  world.dials(eastern, foreign(Code::calling_number, 0x13, "4930"));
  EXPECT_THAT(east.receives(), Calling(2, 0x13, "004930"));
}

TEST_F(CallingLine, Clause35242TheIncomingGatewayPassesAbsenceAndUnavailability) {
  world.dials(eastern);
  EXPECT_THAT(east.receives(), IsIsup("IAM", no_number));
  world.dials(eastern, parameter(Code::calling_number, "00 08"));
  EXPECT_THAT(east.receives(), With(Code::calling_number, "00 0b"));
}

TEST_F(CallingLine, Clause35251TheDestinationPresentsTheGenericNumberFirst) {
  east.dials(alices, national(Code::calling_number, 0x13, western) +
                         generic("06", address(3, 0x10, "900")));
  EXPECT_THAT(alice.receives(), Has("6c 05 21 80 '900' 6c 0b 21 83 '955550800'"));
}

TEST_F(CallingLine, Clause421RestrictionHidesNumbersAndSubaddressButForOverride) {
  with({.alice = "services = ['clip', 'sub']", .carol = "services = ['clip-override', 'sub']"});
  east.dials(alices, restricted_pair + "03 05 6d 03 a0 '12'");
  EXPECT_THAT(alice.receives(),
              Is(setup, Has("6c 02 01 a3"), Not(Has("'900'")), Lacks(ie::calling_subaddress)));
  east.dials(carols, restricted_pair + "03 05 6d 03 a0 '12'");
  EXPECT_THAT(carol.receives(), Is(setup, Has("'900123'"), Has("'955550800'"), Has("a0 '12'")));
}

TEST_F(CallingLine, Clause3610ADivertedCallKeepsItsGenericNumber) {
  forward_alice_east();
  west.dials(alices, restricted_pair);
  EXPECT_THAT(east.receives(),
              IsIsup("IAM", Calling(3, 0x17, western), Additional(3, 0x14, "900123")));
}

TEST_F(CallingLine, Clause37ANetworkThatGivesNoWholeNumberShowsAsNotAvailable) {
  for (const std::string& calling : {std::string{}, national(Code::calling_number, 0x93, "95")}) {
    east.dials(alices, calling);
    EXPECT_THAT(alice.receives(), Has("6c 02 00 c3"));
  }
}

TEST_F(CallingLine, Clause37Q767CarriesOneNumberAndNothingNewer) {
  with({}, {.world = "variant = 'q767'"});
  west.dials("+4930123", restricted_pair + "f4 01 00");
  EXPECT_THAT(world.receives(), IsIsup("IAM", Calling(4, 0x17, "34955550800"), no_additional,
                                       Without(Code::hop_counter), Without(Code{0xF4}),
                                       Without(Code::parameter_compatibility)));
}

TEST_F(CallingLine, ATrunkMayAskForAMissingNumber) {
  with({}, {.east = "request_calling_number = true"});
  east.dials(alices);
  EXPECT_THAT(east.receives(), IsIsup("INR"));
  east.sends(Isup::inf, "03 00", national(Code::calling_number, 0x13, eastern));
  EXPECT_THAT(alice.receives(), Has("'935550700'"));
}

}  // namespace
}  // namespace isdnx::test
