// ITE-CD-005 9.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

// Alice's PBX makes every call. Bob has the first channel of the bus.
class OneChannelFree : public SpanishTown {
 public:
  OneChannelFree() {
    with({.bob = telefonica("'cw'"), .carol = telefonica("'cw'")});
    set_up_call(alice, bobs, bob);
    to_bob = alice.reference();
    bobs_first = bob.reference();
    bob2.receives_all();
  }

  // Returns the call's reference on the bus.
  q931::CallReference another_call_alerts(std::initializer_list<Terminal*> terminals) {
    alice.dials(bobs);
    for (Terminal* const terminal : {&bob, &bob2}) {
      offer = terminal->receives(setup);
    }
    for (Terminal* const terminal : terminals) {
      terminal->sends(alerting);
    }
    return bob.reference();
  }

  bool has_tone(unsigned channel) {
    return bob.span().b_channel(channel).mixed == hal::Tone::call_waiting;
  }

  q931::CallReference to_bob;
  q931::CallReference bobs_first;
  Received offer;
};

// And the other phone has the second.
class CallWaiting : public OneChannelFree {
 public:
  CallWaiting() {
    set_up_call(alice, bobs, bob2);
    bob.receives_all();
    elapse(10s);
  }
};

TEST_F(CallWaiting, Clause9_1_1_1_IsOfferedWithNoChannelAndADisplay) {
  another_call_alerts({&bob});
  EXPECT_THAT(offer, Is(setup, Has("18 01 80"), Displays("LLAM_EN_ESPERA")));
  EXPECT_THAT(alice.receives(alerting), Has("27 01 e0"));
  EXPECT_EQ(alice.hears(), "ringing tone");
}

TEST_F(CallWaiting, Clause9_1_1_1_OnlyATerminalThatAlertsHearsTheTone) {
  another_call_alerts({});
  EXPECT_FALSE(has_tone(1));
  bob.sends(alerting);
  EXPECT_TRUE(has_tone(1));
  EXPECT_FALSE(has_tone(2));
  EXPECT_EQ(alice.on(to_bob).channel().mixed, std::nullopt);
  EXPECT_EQ(alice.hears(), "home/1");
  bob2.sends(alerting);
  EXPECT_TRUE(has_tone(2));
}

TEST_F(CallWaiting, Clause9_1_1_1a_Figure1_IsAcceptedByReleasing) {
  const auto waiting = another_call_alerts({&bob, &bob2});
  bob.on(bobs_first).hangs_up();
  EXPECT_FALSE(has_tone(1));
  bob.on(waiting).sends(connect);
  EXPECT_THAT(bob.receives(), Is(connect_acknowledge, Has("18 01 89")));
  EXPECT_THAT(bob2.is_cleared(), Is(release, Because(26)));
  EXPECT_THAT(alice.receives(connect), Is(connect));
  EXPECT_EQ(alice.hears(), "home/1");
  EXPECT_FALSE(has_tone(1) || has_tone(2));
}

TEST_F(CallWaiting, Clause9_1_1_1b_Figure2_IsAcceptedByHolding) {
  const auto waiting = another_call_alerts({&bob, &bob2});
  alice.receives_all();
  bob.on(bobs_first).sends(information, keypad("*79#"));
  EXPECT_THAT(bob.receives(), Is(information, Displays("LLAMADA_RETENIDA")));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 f9")));
  bob.on(waiting).sends(connect);
  EXPECT_THAT(bob.receives(), Is(connect_acknowledge, Has("18 01 89")));
  EXPECT_THAT(bob2.is_cleared(), Is(release));
  EXPECT_EQ(bob.hears(), alice.channel().name);
  EXPECT_EQ(alice.on(to_bob).hears(), "nothing");

  another_call_alerts({&bob});
  EXPECT_THAT(offer, Displays("LLAM_EN_ESPERA"));
}

TEST_F(CallWaiting, Clause9_1_1_1c_Figure3_OneRejectsAndTheOtherMayStillAccept) {
  const auto waiting = another_call_alerts({&bob, &bob2});
  alice.receives_all();
  bob2.sends(release, "08 02 80 95");
  EXPECT_THAT(bob2.receives(), Is(release_complete));
  EXPECT_TRUE(has_tone(1));
  EXPECT_FALSE(has_tone(2));
  elapse(30s);
  EXPECT_THAT(alice.receives(), IsNothing());
  bob.on(bobs_first).hangs_up();
  bob.on(waiting).answers();
  EXPECT_THAT(alice.receives(connect), Is(connect));
}

TEST_F(CallWaiting, Clause9_1_1_1c_BothRejectAndTheCallerGets21WhateverTheirCauses) {
  another_call_alerts({&bob, &bob2});
  elapse(7s);
  bob.sends(release, "08 02 80 90");
  bob2.sends(release, "08 02 80 91");
  EXPECT_THAT(alice.is_cleared(), Because(21));
  EXPECT_FALSE(has_tone(1) || has_tone(2));
}

TEST_F(CallWaiting, Clause9_1_1_1c_OneRejectsAndTheOtherIgnores) {
  another_call_alerts({&bob, &bob2});
  bob.sends(release, "08 02 80 90");
  elapse(60s);
  EXPECT_THAT(alice.is_cleared(), Because(21));
  EXPECT_THAT(bob2.is_cleared(), Is(release));
}

TEST_F(CallWaiting, Clause9_1_1_1d_Figure4_IsIgnoredUntilItsTimerRunsOut) {
  another_call_alerts({&bob});
  bob2.sends(release_complete, "08 02 80 a2");
  elapse(59s);
  EXPECT_THAT(bob.receives(), IsNothing());
  elapse(1s);
  EXPECT_THAT(bob.is_cleared(), Is(release));
  EXPECT_THAT(alice.is_cleared(), Because(19));
  EXPECT_FALSE(has_tone(1));
}

TEST_F(CallWaiting, Clause9_OnlyOneCallWaitsAtATime) {
  another_call_alerts({&bob});
  carol.dials(bobs);
  EXPECT_THAT(carol.is_cleared(), Because(17));
  alice.hangs_up();
  EXPECT_FALSE(has_tone(1));
  carol.dials(bobs);
  EXPECT_THAT(bob2.receives(setup), Displays("LLAM_EN_ESPERA"));
}

TEST_F(CallWaiting, Clause9_2_IsForTelephonyAndBySubscription) {
  carol.opens(setup, std::string{data_bearer} + called(bobs));
  EXPECT_THAT(carol.is_cleared(), Because(17));
  carol.dials(bobs, "7d 02 91 84");
  EXPECT_THAT(carol.is_cleared(), Because(17));
  with({});
  carol.dials(bobs);
  EXPECT_THAT(carol.is_cleared(), Because(17));
  EXPECT_THAT(bob.receives(), IsNothing());
}

TEST_F(CallWaiting, TheToneComesBackWithARetrievedCall) {
  another_call_alerts({&bob});
  bob.on(bobs_first).sends(hold);
  EXPECT_FALSE(has_tone(1));
  bob.sends(retrieve);
  EXPECT_TRUE(has_tone(1));
}

TEST_F(CallWaiting, LetsLaterServicesSeeThatTheCallWaited) {
  another_call_alerts({&bob});
  const auto& calls = exchange.core().switchboard().calls();
  EXPECT_FALSE(calls.front().setup().waiting);
  EXPECT_TRUE(calls.back().setup().waiting);
}

TEST_F(OneChannelFree, Clause9_1_1_2a_IsAnOrdinaryOfferOnTheFreeChannel) {
  const auto second = another_call_alerts({&bob});
  EXPECT_THAT(offer, Is(setup, Has("18 01 8a"), Lacks(ie::display)));
  EXPECT_FALSE(has_tone(1));
  bob.on(bobs_first).hangs_up();
  bob.on(second).answers();
  EXPECT_EQ(alice.hears(), "home/2");
}

TEST_F(OneChannelFree, Clause9_1_1_2b_IsAnsweredOnTheChannelThatHoldingReserved) {
  const auto second = another_call_alerts({&bob});
  bob.on(bobs_first).sends(information, keypad("*79#"));
  bob.on(second).sends(connect, "18 01 89");
  EXPECT_THAT(bob.receives(connect_acknowledge), Has("18 01 89"));
  EXPECT_EQ(alice.hears(), "home/1");
  bob2.dials(carols);
  EXPECT_THAT(bob2.receives(), Is(call_proceeding, Has("18 01 8a")));
}

TEST_F(OneChannelFree, Clause9_1_1_2c_IsRejectedAsAnyCall) {
  another_call_alerts({&bob});
  bob.sends(release, "08 02 80 91");
  EXPECT_THAT(bob.receives(), Is(release_complete));
  elapse(6s);
  EXPECT_THAT(alice.is_cleared(), Because(17));
}

TEST_F(OneChannelFree, Clause9_1_1_2d_IsIgnoredUntilT301RunsOut) {
  another_call_alerts({&bob});
  elapse(179s);
  EXPECT_THAT(bob.receives(), IsNothing());
  elapse(1s);
  EXPECT_THAT(bob.is_cleared(), Is(release));
}

using WaitingAtAPbx = SpanishTown;

TEST_F(WaitingAtAPbx, SoundsInBothCallsOfABasicAccessAndEndsWithRelease) {
  with({.carol = "services = ['cw']", .rest = "[timers]\nwaiting = 20"});
  set_up_call(alice, carols, carol);
  set_up_call(alice, carols, carol);
  alice.dials(carols);
  EXPECT_THAT(carol.receives(), Is(setup, Has("18 01 80"), Displays("CALL WAITING")));
  carol.sends(alerting);
  EXPECT_TRUE(carol.span().b_channel(1).mixed && carol.span().b_channel(2).mixed);
  elapse(20s);
  EXPECT_THAT(carol.is_cleared(), Is(release));
}

TEST_F(WaitingAtAPbx, DoesNothingOnAPrimaryAccess) {
  with({.alice = "services = ['cw']"});
  for (int channel = 0; channel < 30; ++channel) {
    alice.dials("");
  }
  carol.dials(alices);
  EXPECT_THAT(carol.is_cleared(), Because(34));
}

}  // namespace
}  // namespace isdnx::test
