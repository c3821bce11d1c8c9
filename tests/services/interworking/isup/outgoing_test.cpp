// Q.699 2.1: from DSS1 to ISUP.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

using ToTrunk = Crossroads;

TEST_F(ToTrunk, ACallGoesFromSetupToReleaseAndIsCharged) {
  with({.rest = "[[tariff]]\nprefix = '93'\nsetup_units = 2\nseconds_per_unit = 60"});
  alice.dials(eastern, complete);
  EXPECT_THAT(alice.receives(), Is(call_proceeding));
  EXPECT_THAT(east.receives(),
              IsIsup("IAM", With(Code::called_number, address(3, 0x10, "935550700F")),
                     With(Code::forward_indicators, "20 01"), With(Code::calling_category, "0a"),
                     With(Code::medium_requirement, "00"), With(Code::user_service, "80 90 a3"),
                     With(Code::hop_counter, "14"), With(Code::parameter_compatibility, "3d c0")));
  east.alerts(parameter(Code::optional_backward_indicators, "01"));
  EXPECT_THAT(alice.receives(), Is(alerting, Has("1e 02 82 88")));
  EXPECT_EQ(alice.hears(), "east/1");
  east.answers();
  EXPECT_THAT(alice.receives(), Is(connect));
  EXPECT_EQ(east.channel().hears, "office/1");
  elapse(61s);
  alice.hangs_up();
  EXPECT_THAT(east.is_released(), With(Code::cause, "80 90"));
  EXPECT_EQ(exchange.leftovers(), "");
  EXPECT_EQ(exchange.store().records.at(0).units, 3);
  EXPECT_EQ(exchange.store().records.at(0).to, store::Name{"east"});
}

TEST_F(ToTrunk, TheBearerDecidesTheMediumAndTravelsAsItCame) {
  for (const auto& [bearer, medium] :
       {std::pair{"90 90 a3", "03"}, {"88 90 21 8f", "02"}, {"91 90 a5", "02"}}) {
    alice.opens(setup, element(4, bearer) + called(eastern) + "a1");
    EXPECT_THAT(east.receives(), IsIsup("IAM", With(Code::medium_requirement, medium),
                                        With(Code::user_service, bearer)));
  }
  east.answers();
  EXPECT_EQ(east.channel().transfer, hal::Transfer::transparent);
}

TEST_F(ToTrunk, WhatIsForTheOtherUserRidesInAccessTransport) {
  alice.opens(setup, "04 02 88 90 1e 02 81 83 6d 03 a0 '12'" + called(eastern) +
                         "71 03 a0 '34' 7c 02 88 90 7d 02 91 a1 7e 03 04 'hi' a1");
  EXPECT_THAT(east.receives(),
              IsIsup("IAM",
                     With(Code::access_transport,
                          "1e 02 81 83 6d 03 a0 '12' 71 03 a0 '34' 7c 02 88 90 7d 02 91 a1"),
                     With(Code::user_information, "04 'hi'")));
  east.answers("03 04 7c 02 88 90 20 03 04 'ho'");
  EXPECT_THAT(alice.receives(connect), Is(connect, Has("7c 02 88 90"), Has("7e 03 04 'ho'")));
}

TEST_F(ToTrunk, ANumberOfUnknownLengthGoesEnBlocAfterAPause) {
  alice.dials("93555");
  alice.sends(information, called("0700"));
  EXPECT_THAT(east.receives(), IsNoIsup());
  elapse(3s);
  EXPECT_THAT(east.receives(), With(Code::called_number, address(3, 0x10, "935550700F")));
}

TEST_F(ToTrunk, WithOverlapDigitsFollowInSamAndARepeatAttemptHasThemAll) {
  with({}, {.east = "overlap_sending = true"});
  alice.dials("935");
  EXPECT_THAT(east.receives(), With(Code::called_number, address(3, 0x10, "935")));
  alice.sends(information, called("55"));
  EXPECT_THAT(east.receives(), IsIsup("SAM", With(Code::subsequent_number, "00 55")));
  east.sends_raw("12");
  EXPECT_THAT(east.receives("IAM"), With(Code::called_number, address(3, 0x10, "93555")));
  east.sends(Isup::acm, "12 14");
  EXPECT_THAT(alice.receives(call_proceeding), Is(call_proceeding));
  alice.sends(information, called("0"));
  elapse(5s);
  EXPECT_THAT(east.receives("SAM"), IsNoIsup());
}

TEST_F(ToTrunk, TheCallerIsToldWhereTheCallLeavesTheIsdnAndComesBack) {
  alice.dials(eastern, complete);
  east.sends(Isup::acm, "00 00");
  EXPECT_THAT(alice.receives(progress), Has("1e 02 82 81"));
  EXPECT_EQ(alice.hears(), "east/1");
  east.sends(Isup::cpg, "01", "11 02 16 04");
  EXPECT_THAT(alice.receives(), Is(alerting, Has("1e 02 82 82")));
  east.answers("11 02 16 14");
  EXPECT_THAT(alice.receives(), Is(connect, Has("1e 02 82 84")));
}

TEST_F(ToTrunk, ACauseOrAnIndicatorInsideAcmOrCpgReachesTheCaller) {
  alice.dials(eastern, complete);
  east.sends(Isup::acm, "12 14", "12 02 84 96");
  EXPECT_THAT(alice.receives(progress), Is(progress, Has("08 02 84 96"), Has("1e 02 82 88")));
  EXPECT_EQ(alice.hears(), "east/1");
  east.sends(Isup::cpg, "02", "03 04 1e 02 81 88");
  EXPECT_THAT(alice.receives(), Is(progress, Has("1e 02 81 88")));
}

TEST_F(ToTrunk, AReleaseKeepsItsCauseLocationAndUserInformation) {
  alice.dials(eastern, complete);
  east.sends_raw("0c 02 05 03 85 96 81 20 03 04 'no' 00");
  EXPECT_THAT(alice.receives(disconnect), Is(disconnect, Has("08 03 85 96 81"), Has("04 'no'")));
}

TEST_F(ToTrunk, WithNoCircuitTheCallFailsWithCause34) {
  exchange.span("east").set_state(hal::LineState::alarm);
  alice.dials(eastern, complete);
  EXPECT_THAT(alice.is_cleared(), Because(34));
}

TEST_F(ToTrunk, APeerThatResetsEveryCircuitDoesNotKeepTheCall) {
  alice.dials(eastern, complete);
  for (int attempt = 0; attempt < 4; ++attempt) {
    ASSERT_THAT(east.receives("IAM"), IsIsup("IAM"));
    east.sends_raw("12");
  }
  EXPECT_THAT(alice.is_cleared(), Because(34));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(ToTrunk, AnAlarmAResetOrAReloadEndsTheCallAndFreesItsChannels) {
  const std::function<void()> ends[] = {
      [&] { east.sends_raw("12"); },
      [&] { exchange.span("west").set_state(hal::LineState::alarm); },
      [&] { with({}, {.east = "first_cic = 101"}); }};
  for (int round = 0; round < 3; ++round) {
    alice.dials(round == 1 ? western : eastern, complete);
    (round == 1 ? west : east).answers();
    ends[round]();
    elapse(0s);
    EXPECT_THAT(alice.is_cleared(), Because(41));
    EXPECT_EQ(exchange.leftovers(), "");
  }
}

TEST_F(ToTrunk, AReloadThatLeavesTheCircuitsAloneKeepsTheCall) {
  alice.dials(eastern, complete);
  east.answers();
  with({}, {.east = "hop_counter = 0"});
  EXPECT_EQ(alice.hears(), "east/1");
  carol.dials(eastern, complete);
  EXPECT_THAT(east.receives(), IsIsup("IAM", Without(Code::hop_counter)));
}

}  // namespace
}  // namespace isdnx::test
