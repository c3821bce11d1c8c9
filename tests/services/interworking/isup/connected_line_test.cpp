// Q.731 clauses 5 and 6: COLP and COLR, role by role.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct ConnectedLine : Crossroads {
  // The answer to a call for the PBX, whose CONNECT has these elements.
  IsupReceived answer_for(std::string_view elements) {
    east.dials(alices, request);
    alice.answers(elements);
    return east.receives();
  }
  // The answer that goes back on one trunk when the other answers with these parameters.
  IsupReceived answer_across(IsupPeer& from, std::string_view number, IsupPeer& to,
                             const std::string& parameters, bool requested = true) {
    from.dials(number, requested ? request : "");
    to.answers(parameters);
    return from.receives();
  }
  static IsupMatcher Connected(Octet nature, Octet indicators, std::string_view digits) {
    return With(Code::connected_number, address(nature, indicators, digits));
  }
  static IsupMatcher Additional(Octet nature, Octet indicators, std::string_view digits) {
    return With(Code::generic_number, "05" + address(nature, indicators, digits));
  }

  const std::string request = "08 01 80";
  const IsupMatcher unavailable = With(Code::connected_number, "00 0b");
  const IsupMatcher no_number = Without(Code::connected_number);
  const IsupMatcher no_additional = Without(Code::generic_number);
  const std::string pair =
      national(Code::connected_number, 0x13, eastern) + generic("05", address(3, 0x10, "900"));
  const std::string restricted_pair =
      national(Code::connected_number, 0x17, eastern) + generic("05", address(3, 0x14, "900"));
};

TEST_F(ConnectedLine, Clause55211OnlyASubscriberAsksForItAndIsShownIt) {
  with({.alice = "services = ['colp', 'sub']"});
  alice.dials(eastern, complete);
  EXPECT_THAT(east.receives(), With(Code::optional_forward_indicators, "80"));
  east.answers(pair + "03 05 4d 03 a0 '12'");
  EXPECT_THAT(alice.receives(connect), Is(connect, Has("4c 05 21 80 '900'"), Has("4d 03 a0 '12'")));
  carol.dials(eastern, complete);
  EXPECT_THAT(east.receives(), IsIsup("IAM", Without(Code::optional_forward_indicators)));
  east.answers(pair);
  EXPECT_THAT(carol.receives(connect), Is(connect, Lacks(ie::connected_number)));
}

TEST_F(ConnectedLine, Clause55211ANumberThatIsNotAvailableIsShownAsSuch) {
  with({.alice = "services = ['colp']"});
  for (const char* parameters : {"", "21 02 00 0b"}) {
    alice.dials(eastern, complete);
    east.answers(parameters);
    EXPECT_THAT(alice.receives(connect), Has("4c 02 00 c3"));
  }
}

TEST_F(ConnectedLine, Clause6521RestrictionOfEitherNumberHidesBothButForOverride) {
  with({.alice = "services = ['colp']", .carol = "services = ['colp-override']"});
  alice.dials(eastern, complete);
  east.answers(national(Code::connected_number, 0x13, eastern) +
               generic("05", address(3, 0x14, "900")));
  EXPECT_THAT(alice.receives(connect), Has("4c 02 01 a3"));
  carol.dials(eastern, complete);
  east.answers(national(Code::connected_number, 0x17, eastern));
  EXPECT_THAT(carol.receives(connect), Has("'935550700'"));
}

TEST_F(ConnectedLine, Clause55221TransitPassesItEvenUnasked) {
  EXPECT_THAT(answer_across(west, eastern, east, restricted_pair, false),
              IsIsup("CON", Connected(3, 0x17, eastern), Additional(3, 0x14, "900")));
  EXPECT_THAT(answer_across(west, eastern, east, ""), IsIsup("CON", no_number));
}

TEST_F(ConnectedLine, Clause55231TheOutgoingGatewayRemovesOnlyItsOwnCountryCode) {
  const std::string abroad =
      foreign(Code::connected_number, 0x11, "4930") + generic("05", address(4, 0x10, "34900"));
  EXPECT_THAT(answer_across(west, "+4930", world, abroad),
              IsIsup("CON", Connected(4, 0x11, "4930"), Additional(3, 0x10, "900")));
  EXPECT_THAT(answer_across(west, "+4930", world, ""), unavailable);
  with({}, {.west = "prefix_foreign_numbers = true"});
  EXPECT_THAT(answer_across(west, "+4930", world, abroad), Connected(2, 0x11, "004930"));
}

TEST_F(ConnectedLine, Clause55241TheIncomingGatewayAddsTheCountryCodeIfAsked) {
  EXPECT_THAT(answer_across(world, eastern, east, restricted_pair),
              IsIsup("CON", Connected(4, 0x17, "34935550700"), Additional(4, 0x14, "34900")));
  EXPECT_THAT(answer_across(world, eastern, east, pair, false),
              IsIsup("CON", no_number, no_additional));
}

TEST_F(ConnectedLine, Clause65241ANumberThatMayNotGoAbroadBecomesUnavailable) {
  with({}, {.world = "send_numbers = 'unrestricted'"});
  EXPECT_THAT(answer_across(world, eastern, east, restricted_pair + "03 05 4d 03 a0 '12'"),
              IsIsup("CON", unavailable, no_additional, Without(Code::access_transport)));
}

TEST_F(ConnectedLine, Clause55251TheDestinationGivesItOnlyOnRequest) {
  east.dials(alices);
  alice.answers("4c 0b 21 80 '915550142'");
  EXPECT_THAT(east.receives(), IsIsup("CON", no_number));
  EXPECT_THAT(answer_for(""), Connected(3, 0x13, alices));
}

TEST_F(ConnectedLine, Clause55251CaseIAValidNumberIsVerified) {
  EXPECT_THAT(answer_for("4c 0b 21 80 '915550142' 4d 03 a0 '12'"),
              IsIsup("CON", Connected(3, 0x11, "915550142"), no_additional,
                     With(Code::access_transport, "4d 03 a0 '12'")));
}

TEST_F(ConnectedLine, Clause55251CasesIiAndIvAnInvalidNumberGivesWayToTheDefault) {
  EXPECT_THAT(answer_for("4c 05 21 81 '900'"),
              IsIsup("CON", Connected(3, 0x13, alices), no_additional));
}

TEST_F(ConnectedLine, Clause55251CaseIiiTheSpecialArrangementAddsAGenericNumber) {
  with({.alice = "services = ['no-screening']"});
  EXPECT_THAT(answer_for("4c 05 20 81 '900'"),
              IsIsup("CON", Connected(3, 0x13, alices), Additional(3, 0x10, "900")));
}

TEST_F(ConnectedLine, Clause65251TheDestinationRestrictsBothNumbers) {
  with({.alice = "services = ['no-screening', 'colr']"});
  EXPECT_THAT(answer_for("4c 05 21 80 '900'"),
              IsIsup("CON", Connected(3, 0x17, alices), Additional(3, 0x14, "900")));
}

TEST_F(ConnectedLine, Clause65251TheUserMayRestrictItForOneCall) {
  EXPECT_THAT(answer_for("4c 0b 21 a0 '915550142'"), Connected(3, 0x15, "915550142"));
}

TEST_F(ConnectedLine, Clause5614AnMsnIsScreenedFromItsLastDigits) {
  east.dials(bobs, request);
  bob.answers("4c 05 01 80 '201'");
  EXPECT_THAT(east.receives(), Connected(3, 0x11, "915550201"));
}

TEST_F(ConnectedLine, Clause57Q767CarriesOneNumber) {
  with({}, {.world = "variant = 'q767'"});
  EXPECT_THAT(answer_across(world, eastern, east, pair),
              IsIsup("CON", Connected(4, 0x13, "34935550700"), no_additional));
}

}  // namespace
}  // namespace isdnx::test
