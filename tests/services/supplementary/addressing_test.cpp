// ITE-CD-005 6, 7 and 8.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class Subaddressing : public SpanishTown {
 public:
  Subaddressing() { both_have("'clip', 'colp', 'sub'"); }

  void both_have(std::string_view services, const std::string& rest = "") {
    with({.bob = telefonica(services), .carol = telefonica(services), .rest = rest});
  }

  static constexpr q931::ElementId connected_subaddress = ie::national_connected_subaddress();
};

TEST_F(Subaddressing, Clause6_3_Figures2And3_BothTypesPassUnchanged) {
  carol.dials(bobs, "71 07 a0 'ABCDEF'");
  EXPECT_THAT(bob.receives(), Is(setup, Has("71 07 a0 'ABCDEF'")));
  carol.dials(bobs, "71 08 80 50 '123456'");
  EXPECT_THAT(bob.receives(), Is(setup, Has("71 08 80 50 '123456'")));
}

TEST_F(Subaddressing, Clause6_1_1_TheSetupsSubaddressesHoldWhileTheNumberIsDialled) {
  carol.dials("", "6d 03 a0 '12' 71 03 a0 '34'");
  carol.sends(information, called(bobs));
  EXPECT_THAT(bob.receives(), Is(setup, Has("6d 03 a0 '12'"), Has("71 03 a0 '34'")));
}

TEST_F(Subaddressing, Clause6_TwentyOctetsPassAndMoreAreDropped) {
  const std::string longest = element(0x71, "a0 '12345678901234567890'");
  carol.dials(bobs, longest);
  EXPECT_THAT(bob.receives(), Is(setup, Has(longest)));
  carol.dials(bobs, element(0x71, "a0 '123456789012345678901'"));
  EXPECT_THAT(bob.receives(), Is(setup, Lacks(ie::called_subaddress)));
}

TEST_F(Subaddressing, Clause6_3_Figure4_TheConnectedSubaddressFollowsItsNumber) {
  carol.dials(bobs);
  bob.answers("95 7d 03 a0 '56'");
  EXPECT_THAT(carol.receives(connect), Has("95 7c 0b 41 83 '915550200' 7d 03 a0 '56'"));
}

TEST_F(Subaddressing, TheConnectedSubaddressHasTheIdentifierThatIsSet) {
  both_have("'colp', 'sub'", "[telefonica]\nconnected_subaddress = 0x7E");
  carol.dials(bobs);
  bob.answers("95 7e 03 a0 '56'");
  EXPECT_THAT(carol.receives(connect), Has("'915550200' 7e 03 a0 '56'"));
}

TEST_F(Subaddressing, Clause6_2_1_Figure1_SendingIsFree) {
  with({.bob = telefonica("'clip', 'sub'"), .carol = telefonica()});
  carol.dials(bobs, "6d 03 a0 '12' 71 03 a0 '34'");
  EXPECT_THAT(bob.receives(), Is(setup, Has("6d 03 a0 '12'"), Has("71 03 a0 '34'")));
}

TEST_F(Subaddressing, Clause6_2_1_Figure1_ReceivingNeedsTheSubscription) {
  both_have("'clip', 'colp'");
  carol.dials(bobs, "6d 03 a0 '12' 71 03 a0 '34'");
  EXPECT_THAT(bob.receives(),
              Is(setup, Lacks(ie::calling_subaddress), Lacks(ie::called_subaddress)));
  bob.answers("95 7d 03 a0 '56'");
  EXPECT_THAT(carol.receives(connect), Is(connect, Lacks(connected_subaddress)));
}

TEST_F(Subaddressing, Clause6_2_1_IsNotShownWithARestrictedNumberOrWithNone) {
  for (const char* services : {"'clip', 'clir', 'colp', 'colr', 'sub'", "'sub'"}) {
    both_have(services);
    carol.dials(bobs, "6d 03 a0 '12' 71 03 a0 '34'");
    EXPECT_THAT(bob.receives(), Is(setup, Lacks(ie::calling_subaddress), Has("71 03 a0 '34'")));
    bob.answers("95 7d 03 a0 '56'");
    EXPECT_THAT(carol.receives(connect), Is(connect, Lacks(connected_subaddress)));
  }
}

using SeveralNumbers = SpanishTown;

TEST_F(SeveralNumbers, Clause7_2_AnExtensionDialledInOverlapReachesThePbxWholeAndEnBloc) {
  with({.alice = telefonica()});
  carol.dials("9155501");
  carol.sends(information, called("4"));
  EXPECT_THAT(alice.receives(), IsNothing());
  carol.sends(information, called("2"));
  EXPECT_THAT(alice.receives(), Is(setup, Has("70 0a a1 '915550142'")));
}

TEST_F(SeveralNumbers, Clause8_2_EachMsnIsOfferedWholeWithItsOwnSubscriptions) {
  with({.bob = telefonica("{ name = 'clip', numbers = ['915550201'] }")});
  alice.dials(bobs);
  EXPECT_THAT(bob.receives(), Is(setup, Has("'915550200'"), Lacks(ie::calling_number)));
  alice.dials("915550201");
  EXPECT_THAT(bob.receives(), Is(setup, Has("'915550201'"), Has("'915550100'")));
}

}  // namespace
}  // namespace isdnx::test
