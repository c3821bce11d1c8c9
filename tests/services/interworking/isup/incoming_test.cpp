// Q.699 3.1: from ISUP to DSS1.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

using FromTrunk = Crossroads;

TEST_F(FromTrunk, ACallGoesFromIamToReleaseAndTheCallerHearsOurRingingTone) {
  east.dials(carols);
  EXPECT_THAT(carol.receives(), Is(setup, Has("04 03 80 90 a3"), Lacks(ie::progress)));
  carol.sends(call_proceeding);
  EXPECT_THAT(east.receives(), IsNoIsup());
  carol.sends(alerting);
  EXPECT_THAT(east.receives(), IsIsup("ACM", With(Code::backward_indicators, "16 14"),
                                      With(Code::optional_backward_indicators, "01"),
                                      Without(Code::access_transport)));
  EXPECT_EQ(east.channel().hears, "ringing tone");
  carol.answers();
  EXPECT_THAT(east.receives(), IsIsup("ANM"));
  EXPECT_EQ(east.channel().hears, "shop/1");
  east.releases();
  EXPECT_THAT(carol.is_cleared(), Has("08 02 80 90"));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(FromTrunk, AnAnswerWithoutAlertingIsAConnect) {
  east.dials(carols);
  carol.answers();
  EXPECT_THAT(east.receives(), IsIsup("CON"));
}

TEST_F(FromTrunk, TheMediumGivesTheBearerUnlessTheIamHasOne) {
  const std::string number = address(3, 0x10, alices);
  east.seizes(number, "", "00 48 00 0a 03");
  EXPECT_THAT(alice.receives(), Is(setup, Has("04 03 90 90 a3"), Has("1e 02 82 81")));
  east.seizes(number, "", "00 20 00 0a 02");
  EXPECT_THAT(alice.receives(), Is(setup, Has("04 02 88 90"), Has("1e 02 82 83")));
  east.seizes(number, "1d 04 88 90 21 8f 34 02 91 a1", "00 20 01 0a 02");
  EXPECT_THAT(alice.receives(), Is(setup, Has("04 04 88 90 21 8f"), Has("7d 02 91 a1")));
  east.seizes(number, "1d 03 80 90 a3 30 03 91 90 a5", "00 20 01 0a 06");
  EXPECT_THAT(alice.receives(), Has("04 03 91 90 a5"));
  east.seizes(number, "", "00 20 01 0a 08");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 c1"));
}

TEST_F(FromTrunk, DigitsAreCollectedFromSamUntilTheNumberIsWhole) {
  east.seizes(address(3, 0x10, "9155"));
  elapse(10s);
  east.sends_raw("02 02 00 02 00 05");
  elapse(10s);
  EXPECT_THAT(carol.receives(), IsNothing());
  east.sends_raw("02 02 00 03 80 03 00");
  EXPECT_THAT(carol.receives(), Has("'915550300'"));
  east.sends_raw("02 02 00 02 80 0f");
  EXPECT_THAT(east.receives(), IsNoIsup());
}

TEST_F(FromTrunk, ANumberThatLeadsNowhereGetsItsCause) {
  east.dials("919999999");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 81"));
  east.dials("91555");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 9c"));
  east.seizes("03");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 9c"));
  east.seizes(address(3, 0x10, "9155"));
  elapse(15s);
  EXPECT_THAT(east.is_released(), With(Code::cause, "82 9c"));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(FromTrunk, TheCalledUsersProgressAndCausePassWithTheirLocation) {
  east.dials(carols);
  carol.receives();
  carol.sends(call_proceeding, "1e 02 81 82");
  EXPECT_THAT(east.receives(), IsIsup("ACM", With(Code::backward_indicators, "12 14"),
                                      With(Code::access_transport, "1e 02 81 82")));
  carol.sends(progress, "08 02 81 91 1e 02 81 88");
  EXPECT_THAT(east.receives(), IsIsup("CPG", With(Code::event, "03"), With(Code::cause, "81 91")));
  EXPECT_EQ(east.channel().hears, "shop/1");
  carol.sends(alerting);
  EXPECT_THAT(east.receives(), IsIsup("CPG", With(Code::event, "01")));
  carol.sends(disconnect, "08 02 81 95");
  EXPECT_THAT(east.is_released(), With(Code::cause, "81 95"));
}

TEST_F(FromTrunk, T11SendsAnAcmForAUserWhoIsSlowToAlert) {
  with({.rest = "[timers]\nT310 = 40"});
  east.dials(carols);
  carol.receives();
  carol.sends(call_proceeding);
  elapse(15s);
  EXPECT_THAT(east.receives(), IsIsup("ACM", With(Code::backward_indicators, "12 14")));
}

TEST_F(FromTrunk, TheCircuitIsLoopedAndNobodyRungUntilContinuityPasses) {
  east.seizes(address(3, 0x10, carols), "", "04 20 01 0a 00");
  EXPECT_EQ(east.channel().hears, "east/2");
  EXPECT_THAT(carol.receives(), IsNothing());
  east.sends_raw("05 01");
  EXPECT_EQ(east.channel().hears, "nothing");
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(FromTrunk, AnUnknownParameterIsReportedOrEndsTheCallAsItsInstructionsSay) {
  east.dials(carols, "f2 01 00");
  EXPECT_THAT(east.receives(), IsIsup("CFN", With(Code::cause, "84 e3 f2")));
  EXPECT_THAT(carol.receives(), Is(setup));
  east.dials(alices, "f2 01 00 39 02 f2 82");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 e3 f2"));
  EXPECT_THAT(alice.receives(), IsNothing());
}

TEST_F(FromTrunk, UserToUserService2IsNotProvided) {
  east.dials(carols, "2a 01 10");
  carol.alerts();
  EXPECT_THAT(east.receives(), With(Code::user_indicators, "09"));
  east.dials(alices, "2a 01 18");
  EXPECT_THAT(east.is_released(), With(Code::cause, "84 c5"));
}

}  // namespace
}  // namespace isdnx::test
