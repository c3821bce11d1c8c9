// What real exchanges send, and a strict reader would refuse.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct OddPeer : Crossroads {
  const std::string number = address(3, 0x10, alices);
};

TEST_F(OddPeer, AnAnalogueCallOnAHighCicRingsAsAudio) {
  with({}, {.east = "first_cic = 1001"});
  elapse(5s);
  for (const isup::Cic first : {1001, 1017}) {
    east.on(first).sends_raw("29 01 03 0e 00 00");
  }
  east.on(1020).sends_raw("01 10 48 00 0a 03 02 00 07" + number);
  EXPECT_THAT(alice.receives(), Is(setup, Has("04 03 90 90 a3"), Has("1e 02 82 81")));
  EXPECT_EQ(exchange.core().switchboard().calls().size(), 1);
}

TEST_F(OddPeer, AReservedScreeningValueOrANationalCategoryStillRings) {
  east.seizes(number, national(Code::calling_number, 0x10, eastern));
  EXPECT_THAT(alice.receives(), Is(setup, Has("'935550700'")));
  east.seizes(number, "3a 06 04 02 14 00 00 01", "01 20 01 f1 00");
  EXPECT_THAT(alice.receives(), Is(setup));
}

TEST_F(OddPeer, ALongNationalParameterWithoutInstructionsCostsOnlyACfn) {
  east.dials(alices, parameter(Code{0xFA}, std::string(80, 'e')));
  EXPECT_THAT(east.receives(), IsIsup("CFN", With(Code::cause, "84 e3 fa")));
  EXPECT_THAT(alice.receives(), Is(setup));
}

TEST_F(OddPeer, ACallDivertedTwiceRingsWithItsTeleservice) {
  east.dials("+34915550100", foreign(Code::calling_number, 0x11, "4930123") +
                                 national(Code::redirecting_number, 0x14, western) +
                                 national(Code::original_called_number, 0x10, eastern) +
                                 "13 02 33 12 31 02 00 20 34 02 91 81" +
                                 foreign(Code{0x6F}, 0x14, "34900123"));
  EXPECT_THAT(alice.receives(),
              Is(setup, Has("'4930123'"), Has("7d 02 91 81"), Not(Has("'955550800'"))));
}

TEST_F(OddPeer, ACallMarkedInternationalWithOctetsAfterItsEndRings) {
  east.on(2).sends_raw("01 00 21 01 0a 00 02 09 07" + number +
                       national(Code::calling_number, 0x17, western) + "08 01 80 00 de ad be ef");
  EXPECT_THAT(alice.receives(), Is(setup, Not(Has("'955550800'"))));
  alice.sends(connect);
  EXPECT_THAT(east.receives(), With(Code::connected_number, address(3, 0x13, alices)));
}

TEST_F(OddPeer, AnEmptyAcmThenProgressThenAlertingAllReachTheCaller) {
  alice.dials(eastern, complete);
  east.sends(Isup::acm, "00 00");
  alice.receives_all();
  east.sends(Isup::cpg, "02", "03 04 1e 02 84 88");
  EXPECT_THAT(alice.receives(), Is(progress, Has("1e 02 84 88")));
  east.sends(Isup::cpg, "01", "11 02 16 34 29 01 01");
  EXPECT_THAT(alice.receives(), Is(alerting));
  EXPECT_EQ(alice.hears(), "east/1");
  east.sends_raw("0c 02 00 02 83 82");
  EXPECT_THAT(alice.is_cleared(), Has("08 02 83 82"));
}

}  // namespace
}  // namespace isdnx::test
