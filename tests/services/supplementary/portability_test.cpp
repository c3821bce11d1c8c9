// ITE-CD-005 12, which is Q.931 5.6.

#include "tests/services/support/spanish_town.hpp"

namespace isdnx::test {
namespace {

class Portability : public SpanishTown {
 public:
  Portability() {
    set_up_call(alice, bobs, bob);
    bob2.receives_all();
    bob.sends(suspend, identity);
  }

  static constexpr std::string_view identity = "10 02 '42'";
};

TEST_F(Portability, Clause12_MovesACallToAnotherTerminalAndTellsTheOtherParty) {
  EXPECT_THAT(bob.receives(), Is(suspend_acknowledge));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 80")));
  bob2.opens(resume, identity);
  EXPECT_THAT(bob2.receives(), Is(resume_acknowledge, Has("18 01 89")));
  EXPECT_THAT(alice.receives(), Is(notify, Has("27 01 81")));
  EXPECT_EQ(bob2.hears(), alice.channel().name);
  bob2.hangs_up();
  EXPECT_THAT(alice.is_cleared(), Because(16));
}

TEST_F(Portability, RefusesAnIdentityInUseWith84) {
  set_up_call(alice, bobs, bob2);
  bob2.sends(suspend, identity);
  EXPECT_THAT(bob2.receives(), Is(suspend_reject, Because(84)));
}

TEST_F(Portability, RefusesAnotherIdentityWith83AndAnyWith85WhereNoneIsSuspended) {
  bob2.opens(resume, "10 02 '43'");
  EXPECT_THAT(bob2.receives(), Is(resume_reject, Because(83)));
  carol.opens(resume, identity);
  EXPECT_THAT(carol.receives(), Is(resume_reject, Because(85)));
}

TEST_F(Portability, RefusesACallThatWasClearedMeanwhileWith86) {
  alice.hangs_up();
  bob2.opens(resume, identity);
  EXPECT_THAT(bob2.receives(), Is(resume_reject, Because(86)));
}

TEST_F(Portability, ClearsWith102WhenT307RunsOut) {
  elapse(180s);
  EXPECT_THAT(alice.is_cleared(), Because(102));
  EXPECT_EQ(exchange.leftovers(), "");
}

TEST_F(Portability, Clause12_IsNotForAPrimaryAccess) {
  alice.sends(suspend);
  EXPECT_THAT(alice.receives(suspend_reject), Because(63));
}

}  // namespace
}  // namespace isdnx::test
