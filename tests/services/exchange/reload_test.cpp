#include "stack/q931/timers.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

using Reload = Town;

TEST_F(Reload, LeavesCallsAloneAndServesNewNumbers) {
  set_up_call(alice, carols, carol);
  with({.carol = "routes = ['93']"});
  EXPECT_THAT(alice.receives(), IsNothing());
  EXPECT_EQ(alice.hears(), "shop/1");
  alice.dials("931", "a1");
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(Reload, EndsTheCallsOfASpanThatIsRemoved) {
  with({.rest = "[span.lab]\ntype = 'e1'\n[subscriber.lab]\nspans = ['lab']\nnumbers = ['700']"});
  Terminal lab{exchange, "lab"};
  set_up_call(alice, "700", lab);
  carol.dials("70");
  with({});
  EXPECT_THAT(alice.is_cleared(), Because(41));
  carol.sends(information, called("0"));
  EXPECT_THAT(carol.is_cleared(), Because(27));
  EXPECT_EQ(exchange.leftovers(), "");
}

using SpanSettings = Town;

TEST_F(SpanSettings, ChooseTheChannelOfAnOfferedCall) {
  with({.rest = R"([span.lab]
type = "e1"
hunt_downwards = true
exclusive_channel = true
[subscriber.lab]
spans = ["lab"]
numbers = ["700"])"});
  Terminal lab{exchange, "lab"};
  carol.dials("700");
  EXPECT_THAT(lab.receives(), Is(setup, Has("18 03 a9 83 9f")));
  carol.dials(alices);
  EXPECT_THAT(alice.receives(), Is(setup, Has("18 03 a1 83 81")));
}

using Overload = Town;

TEST_F(Overload, RefusesNewCallsWithCause42WhileTheOthersGoOn) {
  with({.rest = "[exchange]\nmax_calls = 2"});
  set_up_call(alice, carols, carol);
  const q931::CallReference established = alice.reference();
  alice.dials(bobs);
  bob.alerts();
  alice.receives_all();

  const q931::CallReference ringing = alice.reference();
  for (int attempt = 0; attempt < 3; ++attempt) {
    alice.dials(carols);
    EXPECT_THAT(alice.receives(), Is(release_complete, Because(42)));
  }
  EXPECT_THAT(carol.receives(), IsNothing());
  EXPECT_EQ(exchange.core().switchboard().count(call::Switchboard::Counter::congested), 3);
  EXPECT_EQ(log.warnings.size(), 1);

  elapse(q931::t301.standard);
  EXPECT_THAT(alice.on(ringing).is_cleared(), Because(19));
  alice.on(established).hangs_up();
  EXPECT_THAT(carol.is_cleared(), Because(16));
  set_up_call(alice, carols, carol);
}

using ShutDown = Town;

TEST_F(ShutDown, ClearsBothPartiesWritesTheRecordAndRefusesNewCalls) {
  set_up_call(alice, carols, carol);
  exchange.core().shut_down();
  EXPECT_THAT(alice.is_cleared(), Because(41));
  EXPECT_THAT(carol.is_cleared(), Because(41));
  EXPECT_TRUE(exchange.core().is_quiet());
  EXPECT_EQ(exchange.store().records.size(), 1);
  alice.dials(carols);
  EXPECT_THAT(alice.receives(), Is(release_complete, Because(41)));
}

}  // namespace
}  // namespace isdnx::test
