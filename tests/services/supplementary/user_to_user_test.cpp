// ITE-CD-005 13.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

std::string note(std::string_view text) { return element(0x7E, fmt::format("04 '{}'", text)); }

using UserService1 = SpanishTown;

TEST_F(UserService1, Clause13_1_PassesInSetupAlertingConnectAndTheFirstClearingMessage) {
  alice.dials(carols, note("one"));
  EXPECT_THAT(carol.receives(), Is(setup, Has(note("one"))));
  carol.sends(alerting, note("two"));
  EXPECT_THAT(alice.receives(alerting), Has(note("two")));
  carol.answers(note("three"));
  EXPECT_THAT(alice.receives(), Is(connect, Has(note("three"))));
  EXPECT_THAT(carol.hangs_up(16, note("four")), Lacks(ie::user_user));
  EXPECT_THAT(alice.receives(), Is(disconnect, Has(note("four"))));
  elapse(30s);
  EXPECT_THAT(alice.receives(), Is(release, Has(note("four"))));
}

TEST_F(UserService1, Clause13_1_1_OnABusTheFirstConnectCounts) {
  alice.dials(bobs, note("?"));
  bob2.alerts();
  bob.answers(note("first"));
  bob2.sends(connect, note("second"));
  EXPECT_THAT(alice.receives(connect), Has(note("first")));
  EXPECT_THAT(alice.receives(), IsNothing());
}

TEST_F(UserService1, Clause13_1_2_ARefusalOfTheSetupCarriesItOnlyPointToPoint) {
  alice.dials(carols, note("?"));
  carol.receives();
  carol.sends(release_complete, "08 02 80 95" + note("no"));
  EXPECT_THAT(alice.is_cleared(), Has(note("no")));

  alice.dials(bobs, note("?"));
  bob.receives();
  bob.sends(release_complete, "08 02 80 95" + note("no"));
  elapse(4s);
  EXPECT_THAT(alice.is_cleared(), Is(disconnect, Because(21), Lacks(ie::user_user)));
}

TEST_F(UserService1, Clause13_1_2_MoreThan32OctetsAreDroppedAndTheCallGoesOn) {
  const std::string longest = note(std::string(32, 'a'));
  const std::string too_long = note(std::string(33, 'a'));
  alice.dials(bobs, longest);
  EXPECT_THAT(bob.receives(), Has(longest));

  alice.dials(carols, too_long);
  EXPECT_THAT(carol.receives(), Is(setup, Lacks(ie::user_user)));
  carol.sends(alerting, too_long);
  EXPECT_THAT(alice.receives(alerting), Lacks(ie::user_user));
  carol.answers(too_long);
  EXPECT_THAT(alice.receives(), Is(connect, Lacks(ie::user_user)));
  carol.hangs_up(16, too_long);
  EXPECT_THAT(alice.is_cleared(), Lacks(ie::user_user));
}

TEST_F(UserService1, MayBeAsLongAsIsSet) {
  with({.rest = "[uus]\nmax_length = 128"});
  alice.dials(carols, note(std::string(128, 'a')));
  EXPECT_THAT(carol.receives(), Has(note(std::string(128, 'a'))));
}

class UserService3 : public SpanishTown {
 public:
  UserService3() { with({.bob = telefonica("'uus3'"), .carol = telefonica("'uus3'")}); }

  // Whether the caller is told that the service is there.
  bool set_up(std::string_view in_setup, std::string_view in_connect) {
    bob.dials(carols, in_setup);
    offer = carol.receives();
    carol.answers(in_connect);
    return testing::Value(bob.receives(connect), Has(code));
  }

  // How many of them arrive.
  std::size_t bob_sends(int messages) {
    for (int sent = 0; sent < messages; ++sent) {
      bob.sends(user_information, note("x"));
    }
    return carol.receives_all().size();
  }

  const std::string code = keypad("*36#");
  Received offer;
};

TEST_F(UserService3, Clause13_2_2_PassesBothWaysWithMoreDataOnceBothHaveKeyedIt) {
  EXPECT_TRUE(set_up(code, code));
  EXPECT_THAT(offer, Has(code));
  bob.sends(user_information, "a0" + note("one"));
  EXPECT_THAT(carol.receives(), Is(user_information, Has("a0"), Has(note("one"))));
  carol.sends(user_information, note("two"));
  EXPECT_THAT(bob.receives(), Is(user_information, Has(note("two")), Lacks(ie::more_data)));
}

TEST_F(UserService3, Clause13_2_1_IsDroppedInSilenceIfTheCalleeDoesNotAgree) {
  EXPECT_FALSE(set_up(code, ""));
  EXPECT_EQ(bob_sends(20), 0);
  EXPECT_THAT(bob.receives(), IsNothing());
}

TEST_F(UserService3, Clause13_2_1_IsDroppedIfTheCallerDidNotAsk) {
  EXPECT_FALSE(set_up("", code));
  EXPECT_THAT(offer, Lacks(ie::keypad));
  EXPECT_EQ(bob_sends(1), 0);
}

TEST_F(UserService3, Clause13_3_NeedsBothSubscriptions) {
  for (const Extras& extras :
       {Extras{.bob = telefonica("'uus3'")}, Extras{.carol = telefonica("'uus3'")}}) {
    with(extras);
    EXPECT_FALSE(set_up(code, code));
    EXPECT_THAT(offer, Lacks(ie::keypad));
    EXPECT_EQ(bob_sends(1), 0);
  }
}

TEST_F(UserService3, IsKeyedInFrontOfTheNumberAndOnTheEtsiProfileToo) {
  with({.bob = "services = ['uus3']", .carol = "services = ['uus3']"});
  bob.dials("", keypad("*36#915550300"));
  EXPECT_THAT(carol.receives(), Is(setup, Has(code)));
  carol.answers(code);
  EXPECT_THAT(bob.receives(connect), Has(code));
}

TEST_F(UserService3, Clause13_2_2_IsDroppedWhileTheCallIsSuspended) {
  set_up(code, code);
  bob.sends(suspend);
  carol.sends(user_information, note("lost"));
  bob.opens(resume, "");
  carol.sends(user_information, note("kept"));
  EXPECT_THAT(bob.receives(user_information), Has(note("kept")));
  EXPECT_THAT(carol.receives_all(), testing::Each(Is(notify)));
}

TEST_F(UserService3, Clause13_2_3_AllowsABurstOf16AndThen8Every10Seconds) {
  set_up(code, code);
  EXPECT_EQ(bob_sends(16), 16);
  EXPECT_THAT(bob.receives(), IsNothing());
  EXPECT_EQ(bob_sends(3), 0);
  EXPECT_THAT(bob.receives_all(),
              testing::ElementsAre(Is(congestion_control, Has("bf"), Because(43))));
  elapse(10s);
  EXPECT_THAT(bob.receives_all(), testing::ElementsAre(Is(congestion_control, Has("b0"))));
  EXPECT_EQ(bob_sends(9), 8);
  elapse(10min);
  EXPECT_EQ(bob_sends(20), 16);
}

TEST_F(UserService3, HasTheLimitsThatAreSet) {
  with({.bob = telefonica("'uus3'"),
        .carol = telefonica("'uus3'"),
        .rest = "[uus]\nburst = 3\nper_period = 1\n[timers]\nuus3_period = 2"});
  set_up(code, code);
  EXPECT_EQ(bob_sends(5), 3);
  elapse(2s);
  EXPECT_EQ(bob_sends(5), 1);
}

TEST_F(UserService3, Clause13_2_3_StopsForAUserWhoIsNotReady) {
  set_up(code, code);
  carol.sends(congestion_control, "bf 08 02 80 ab");
  EXPECT_THAT(bob.receives(), Is(congestion_control, Has("bf")));
  EXPECT_EQ(bob_sends(1), 0);
  carol.sends(congestion_control, "b0 08 02 80 9f");
  EXPECT_THAT(bob.receives(), Is(congestion_control, Has("b0")));
  EXPECT_EQ(bob_sends(1), 1);
}

}  // namespace
}  // namespace isdnx::test
