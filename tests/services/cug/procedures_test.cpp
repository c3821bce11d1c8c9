#include "services/settings/load.hpp"
#include "tests/services/support/components.hpp"
#include "tests/services/support/town.hpp"

namespace isdnx::test {
namespace {

const std::string in_group = "cug.groups = [{ index = 5, interlock = '0214:1001' }]\n";
const std::string in_group_by_default = in_group + "cug.preferential = 5\n";

class Cug : public Town {
 protected:
  Cug() { with({.alice = in_group_by_default, .bob = in_group, .carol = in_group}); }

  static std::string refusal(int cause, int value) {
    return fmt::format("08 02 80 {:02x}", 0x80 + cause) + facility_with(error(1, value));
  }

  // What `isdnx check` says of bob's lines.
  static std::string problems_of(const std::string& lines, const std::string& rest = "") {
    return to_string(settings::load_text(configuration({.bob = lines, .rest = rest})).problems);
  }
};

TEST_F(Cug, EachUserHasItsOwnIndexAndNoResultIsSent) {
  with({.alice = in_group, .carol = "cug.groups = [{ index = 9999, interlock = '0214:1001' }]"});
  alice.dials(carols, cug_call(5));
  EXPECT_THAT(carol.receives(), Invokes(2, "30 04 82 02 27 0f"));
  carol.answers();
  EXPECT_THAT(alice.receives_all(), testing::Each(Lacks(ie::facility)));
  carol.hangs_up();
  EXPECT_THAT(alice.is_cleared(), Lacks(ie::facility));
}

TEST_F(Cug, AnExplicitCallThatFailsForAnotherReasonGetsError8) {
  alice.dials("915559999", cug_call(5));
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(1), Has(error(1, 8))));

  alice.dials(carols, cug_call(5));
  carol.receives();
  carol.sends(release_complete, "08 02 80 d7");
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(87), Has(error(1, 8))));
}

TEST_F(Cug, AnImplicitCallOrOneThatTheCallerClearsGetsNoError) {
  alice.dials("915559999");
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(1), Lacks(ie::facility)));
  alice.dials(carols, cug_call(5));
  EXPECT_THAT(alice.hangs_up(), Lacks(ie::facility));
}

TEST_F(Cug, TwoFailuresAtOnceGiveTheGroupsErrorAndTheOtherCause) {
  alice.dials("915559999", cug_call(6));
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(1), Has(error(1, 16))));
}

TEST_F(Cug, TheCalledUsersErrorGoesBackAsTheCallerAsked) {
  alice.dials(carols, cug_call(5));
  carol.receives();
  carol.sends(release_complete, refusal(29, 19));
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(29), Has(error(1, 19))));

  alice.dials(carols);
  carol.receives();
  carol.sends(release_complete, refusal(29, 20));
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(87), Lacks(ie::facility)));
}

TEST_F(Cug, OnABusTheFirstErrorCountsUnlessABetterCauseHasNone) {
  const auto refused_with = [this](const std::string& first, const std::string& second) {
    alice.dials(bobs, cug_call(5));
    bob.receives_all();
    bob2.receives_all();
    bob.sends(release_complete, first);
    bob2.sends(release_complete, second);
    elapse(20s);
    return alice.is_cleared();
  };
  EXPECT_THAT(refused_with(refusal(29, 19), refusal(29, 20)),
              testing::AllOf(Because(29), Has(error(1, 19))));
  EXPECT_THAT(refused_with(refusal(29, 19), "08 02 80 91"),
              testing::AllOf(Because(17), Has(error(1, 8))));
}

TEST_F(Cug, EachMsnHasItsOwnMembershipAndOptions) {
  with({.alice = in_group_by_default,
        .bob = "cug.groups = [{ index = 5, interlock = '0214:1001', numbers = ['915550201'] }]\n"
               "cug.exceptions = [{ numbers = ['915550201'], preferential = 5 }]"});
  alice.dials(bobs);
  EXPECT_THAT(alice.is_cleared(), Because(87));
  bob.dials(alices);
  EXPECT_THAT(bob.is_cleared(), Because(87));
  bob.dials("915550177", element(0x6C, "81 '915550201'"));
  EXPECT_THAT(alice.receives(), Is(setup, Invokes(2, "30 03 82 01 05")));
}

TEST_F(Cug, ADdiRangeIsAMemberAsAWhole) {
  with({.alice = "cug.groups = [{ index = 7, interlock = '0214:1001', numbers = ['9155501xx'] }]",
        .carol = in_group_by_default});
  for (const std::string_view extension : {alices, std::string_view{"915550199"}}) {
    carol.dials(extension);
    EXPECT_THAT(alice.receives(), Is(setup, Invokes(2, "30 03 82 01 07")));
  }
}

TEST_F(Cug, AUserWhoMayMakeNoCallCanStillKeyACode) {
  with({.bob = "services = ['cfu']\n" + in_group});
  bob.dials("*21*600#");
  EXPECT_THAT(bob.is_cleared(), Displays("REGISTERED"));
}

TEST_F(Cug, EachBasicServiceHasItsOwnBarringAndAccess) {
  with({.alice =
            "cug.groups = [{ index = 5, interlock = '0214:1', basic_services = ['speech'] }]\n"
            "cug.exceptions = [{ basic_services = ['data'], outgoing_access = 'permanent' }]"});
  alice.dials(carols);
  EXPECT_THAT(alice.is_cleared(), Because(29));
  alice.opens(setup, std::string{data_bearer} + called(carols));
  EXPECT_THAT(carol.receives(), Is(setup));
}

TEST_F(Cug, HoldsAtEveryDivertingUserAndAtTheLast) {
  const std::string forwards = "services = ['cfu']\n";
  forward(exchange, bobs, store::Kind::cfu, carols);
  for (const Extras& one_outside :
       {Extras{in_group, forwards, in_group}, Extras{in_group, forwards + in_group, ""}}) {
    with(one_outside);
    alice.dials(bobs, cug_call(5));
    EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(29), Has(error(1, 20))));
    EXPECT_THAT(carol.receives(), IsNothing());
  }
  with({in_group, forwards + in_group, in_group});
  alice.dials(bobs, cug_call(5));
  EXPECT_THAT(carol.receives(), Invokes(2, "30 03 82 01 05"));
}

TEST_F(Cug, ARefusalAfterNoReplyLeavesTheServedUserAlerting) {
  with({.alice = in_group_by_default, .bob = "services = ['cfnr']\n" + in_group});
  forward(exchange, bobs, store::Kind::cfnr, carols);
  alice.dials(bobs);
  bob.alerts();
  elapse(25s);
  EXPECT_THAT(carol.receives(), IsNothing());
  bob.answers();
  EXPECT_THAT(alice.receives(connect), Is(connect));
}

TEST_F(Cug, CheckRefusesWhatTheTextForbids) {
  using testing::HasSubstr;
  EXPECT_EQ(problems_of(in_group_by_default + "cug.outgoing_access = 'permanent'"), "");
  EXPECT_THAT(problems_of(in_group_by_default + "cug.outgoing_access = 'permanent'",
                          "[cug]\npreferential_with_outgoing_access = 'forbidden'"),
              HasSubstr("error: subscriber.bob.cug.preferential"));
  EXPECT_THAT(problems_of(in_group + "cug.preferential = 6"), HasSubstr("has the index 6"));
  EXPECT_THAT(problems_of("cug.preferential = 5\ncug.groups = [\n"
                          "{ index = 5, interlock = '0214:1', basic_services = ['speech'] },\n"
                          "{ index = 5, interlock = '0214:1', basic_services = ['data'], "
                          "barred = 'outgoing' }]"),
              HasSubstr("must not bar outgoing calls"));
  EXPECT_THAT(
      problems_of(
          "cug.groups = [{ index = 5, interlock = '0214:1', basic_services = ['speech'] }]\n"
          "cug.exceptions = [{ basic_services = ['data'], preferential = 5 }]"),
      HasSubstr("cug.exceptions.preferential: none of the `groups` for these calls"));
  EXPECT_THAT(
      problems_of("cug.groups = [{ index = 5, interlock = '0214:1', numbers = ['91555020x'] },\n"
                  "{ index = 5, interlock = '0214:2', numbers = ['915550201'] }]"),
      HasSubstr("an earlier group has the same index"));
  EXPECT_THAT(problems_of("cug.incoming_access = true"), HasSubstr("warning: subscriber.bob.cug"));
  const auto split = settings::load_text(configuration(
      {.alice = "cug.groups = [{ index = 5, interlock = '0214:1', numbers = ['91555011x'] }]"}));
  EXPECT_THAT(to_string(split.problems), HasSubstr("a DDI range is in a group as a whole"));
}

TEST_F(Cug, CheckAllowsABarringWhereTheGroupIsNotPreferential) {
  EXPECT_EQ(
      problems_of(
          "cug.preferential = 5\ncug.exceptions = [{ basic_services = ['data'] }]\n"
          "cug.groups = [{ index = 5, interlock = '0214:1', basic_services = ['speech'] },\n"
          "{ index = 5, interlock = '0214:1', basic_services = ['data'], barred = 'outgoing' }]"),
      "");
}

}  // namespace
}  // namespace isdnx::test
