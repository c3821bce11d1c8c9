// The services of the access, between users of two exchanges.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct AcrossATrunk : testing::Test, VirtualTime {
  static std::string city(std::string_view number, std::string_view route, bool far_end) {
    return fmt::format(
               "[span.home]\ntype = 'bri'\n[subscriber.home]\nspans = ['home']\nnumbers = ['{}']\n"
               "profile = 'telefonica'\nservices = ['clip', 'sub', 'cw', 'uus3', 'aoc-e']\n"
               "[[tariff]]\nprefix = ''\nsetup_units = 1\nseconds_per_unit = 10\n",
               number) +
           trunk_tables("ss7", fmt::format("routes = ['{}']", route), far_end);
  }

  void call_up(std::string_view in_setup = "", std::string_view in_connect = "") {
    ann.dials("935550200", "a1" + std::string{in_setup});
    ben.answers(in_connect);
    ann.receives_all();
  }

  TestExchange madrid{*this, city("915550100", "93", false)};
  TestExchange barcelona{*this, city("935550200", "91", true)};
  TrunkCable trunk{madrid, "ss7", barcelona, "ss7"};
  Terminal ann{madrid, "home"};
  Terminal ben{barcelona, "home"};
};

TEST_F(AcrossATrunk, SubaddressesAndUserService1Pass) {
  ann.dials("935550200", "6d 03 a0 '12' 71 03 a0 '34' 7e 02 04 '1' a1");
  EXPECT_THAT(ben.receives(), Is(setup, Has("6d 03 a0 '12'"), Has("71 03 a0 '34'"), Has("04 '1'")));
  ben.sends(alerting, "7e 02 04 '2'");
  EXPECT_THAT(ann.receives(alerting), Has("7e 02 04 '2'"));
  ben.answers("7e 02 04 '3'");
  EXPECT_THAT(ann.receives(), Is(connect, Has("7e 02 04 '3'")));
  ann.hangs_up(16, "7e 02 04 '4'");
  EXPECT_THAT(ben.is_cleared(), Has("7e 02 04 '4'"));
}

TEST_F(AcrossATrunk, UserService3IsAgreedByIndicatorsAndCarriedInUsr) {
  call_up(keypad("*36#"), keypad("*36#"));
  EXPECT_THAT(trunk.receives("IAM"), With(Code::user_indicators, "40"));
  EXPECT_THAT(trunk.receives("CON"), With(Code::user_indicators, "41"));
  ann.sends(user_information, "a0 7e 03 04 'hi'");
  EXPECT_THAT(ben.receives(), Is(user_information, Has("a0 7e 03 04 'hi'")));
  ben.sends(user_information, "7e 03 04 'ho'");
  EXPECT_THAT(ann.receives(), Is(user_information, Has("7e 03 04 'ho'")));
}

struct Service3OnATrunk : Crossroads {
  Service3OnATrunk() {
    with({.alice = "services = ['uus3']"});
    alice.dials(eastern, complete);
    east.answers();
    alice.receives_all();
  }

  const std::string request = "1c 11 91 a1 0e 02 01 09 02 01 01 30 06 81 01 03 82 01 ff";
};

TEST_F(Service3OnATrunk, AUserAsksForItDuringTheCallByFar) {
  alice.sends(facility, request);
  EXPECT_THAT(east.receives(), IsIsup("FAR", With(Code::user_indicators, "40")));
  east.sends_raw("21 02 02 04 02 80 9d 2a 01 21 00");
  EXPECT_THAT(alice.receives(), Has("a3 06 02 01 09 02 01 02"));
  alice.sends(facility, request);
  elapse(10s);
  EXPECT_THAT(alice.receives(), Has("a3 06 02 01 09 02 01 01"));
  alice.sends(facility, request);
  east.sends(Isup::faa, "02", "2a 01 41");
  EXPECT_THAT(alice.receives(), Has("a2 03 02 01 09"));
  alice.sends(user_information, "7e 03 04 'hi'");
  EXPECT_THAT(east.receives("USR"), With(Code::user_information, "04 'hi'"));
}

TEST_F(Service3OnATrunk, ThePeersFarIsPutToTheUser) {
  east.sends(Isup::far, "02", "2a 01 40");
  EXPECT_THAT(alice.receives(), Is(facility, Has("81 01 03")));
  alice.sends(facility, "1c 09 91 a3 06 02 01 01 02 01 02");
  EXPECT_THAT(east.receives(), IsIsup("FRJ", With(Code::cause, "80 9d")));
  east.sends(Isup::far, "02", "2a 01 40");
  alice.sends(facility, "1c 06 91 a2 03 02 01 02");
  EXPECT_THAT(east.receives(), IsIsup("FAA", With(Code::user_indicators, "41")));
  east.sends_raw("2d 02 00 03 04 'ho'");
  EXPECT_THAT(alice.receives(user_information), Has("04 'ho'"));
}

TEST_F(Service3OnATrunk, WithoutTheSubscriptionTheNetworkRefuses) {
  carol.dials(eastern, complete);
  east.answers();
  east.sends(Isup::far, "02", "2a 01 40");
  EXPECT_THAT(east.receives(),
              IsIsup("FRJ", With(Code::cause, "82 9d"), With(Code::user_indicators, "21")));
}

TEST_F(AcrossATrunk, EitherPartyIsToldOfHoldAndRetrieval) {
  call_up();
  for (const auto& [holder, held] : {std::pair{&ann, &ben}, std::pair{&ben, &ann}}) {
    holder->sends(hold);
    EXPECT_THAT(trunk.receives("CPG"), With(Code::notification, "f9"));
    EXPECT_THAT(held->receives(notify), Has("27 01 f9"));
    holder->sends(retrieve);
    EXPECT_THAT(trunk.receives("CPG"), With(Code::notification, "fa"));
    EXPECT_THAT(held->receives(notify), Has("27 01 fa"));
  }
}

TEST_F(AcrossATrunk, TheCallerIsToldThatTheCallWaits) {
  call_up();
  ben.dials("");
  ben.receives_all();
  ann.dials("935550200", "a1");
  ben.alerts();
  EXPECT_THAT(trunk.receives("ACM"), With(Code::notification, "e0"));
  EXPECT_THAT(ann.receives(alerting), Has("27 01 e0"));
}

TEST_F(AcrossATrunk, TerminalPortabilityIsSuspendAndResume) {
  call_up();
  ben.sends(suspend);
  EXPECT_THAT(trunk.receives("SUS"), With(Code::suspend_indicators, "00"));
  EXPECT_THAT(ann.receives(), Is(notify, Has("27 01 80")));
  ben.opens(resume, "");
  EXPECT_THAT(ann.receives(), Is(notify, Has("27 01 81")));
  elapse(10min);
  EXPECT_THAT(trunk.receives("REL"), IsNoIsup());
}

TEST_F(AcrossATrunk, TheCallerIsToldItsCharge) {
  call_up();
  elapse(25s);
  ben.hangs_up();
  EXPECT_THAT(ann.is_cleared(), Has("95 1a 02 c4 03"));
}

TEST_F(AcrossATrunk, RoutesThatPointAtEachOtherEndWithTheHopCounter) {
  madrid.configure(city("915550100", "6", false));
  barcelona.configure(city("935550200", "6", true));
  ann.dials("600123456", "a1");
  EXPECT_THAT(ann.is_cleared(), Because(25));
  EXPECT_EQ(madrid.leftovers() + barcelona.leftovers(), "");
}

}  // namespace
}  // namespace isdnx::test
