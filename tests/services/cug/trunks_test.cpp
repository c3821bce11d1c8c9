#include "stack/isup/values.hpp"
#include "tests/services/interworking/isup/crossroads.hpp"
#include "tests/services/support/components.hpp"

namespace isdnx::test {
namespace {

class TrunkCug : public Crossroads {
 protected:
  TrunkCug() { with(members(), {.west = "cug = false"}); }

  static Extras members() {
    const std::string groups =
        "cug.groups = [{ index = 5, interlock = '0214:1001' },\n"
        "              { index = 6, interlock = '0214:1002', barred = 'incoming' }]\n";
    return {.alice = groups + "cug.preferential = 5\ncug.outgoing_access = 'per-call'",
            .carol = groups + "services = ['cfu']"};
  }

  // Q.763 3.38: 2 with outgoing access, 3 without.
  static std::string within(std::string_view code, int indicator) {
    return parameter(Code::optional_forward_indicators, fmt::format("0{}", indicator)) +
           parameter(Code::cug_interlock, fmt::format("02 14 {}", code));
  }

  static int cause_at(IsupPeer& peer) {
    const isup::Message release = peer.is_released().parsed().message;
    return static_cast<int>(release.parameters.get<isup::CauseIndicators>().value().cause.value);
  }
};

TEST_F(TrunkCug, TheIamHasTheInterlockCodeAndTheKindOfCall) {
  alice.dials(eastern, complete);
  EXPECT_THAT(east.receives(), IsIsup("IAM", With(Code::cug_interlock, "02 14 03 e9"),
                                      With(Code::optional_forward_indicators, "03")));
  alice.dials(eastern, cug_call(6, true) + std::string{complete});
  EXPECT_THAT(east.receives(), IsIsup("IAM", With(Code::cug_interlock, "02 14 03 ea"),
                                      With(Code::optional_forward_indicators, "02")));
  alice.dials(eastern, cug_call({}, true) + std::string{complete});
  EXPECT_THAT(east.receives(), IsIsup("IAM", Without(Code::cug_interlock)));
}

TEST_F(TrunkCug, TheFarExchangesCauseBecomesTheCallersError) {
  const auto refused_with = [this](const std::string& request, int cause) {
    alice.dials(eastern, request + std::string{complete});
    east.receives("IAM");
    east.releases(cause);
    return alice.is_cleared();
  };
  using testing::AllOf;
  EXPECT_THAT(refused_with(cug_call(5), 87), AllOf(Because(29), Has(error(1, 20))));
  EXPECT_THAT(refused_with(cug_call(5), 55), AllOf(Because(29), Has(error(1, 19))));
  EXPECT_THAT(refused_with(cug_call(5), 17), AllOf(Because(17), Has(error(1, 8))));
  EXPECT_THAT(refused_with("", 87), AllOf(Because(87), Lacks(ie::facility)));
  EXPECT_THAT(refused_with("", 55), AllOf(Because(29), Lacks(ie::facility)));
}

TEST_F(TrunkCug, TheDestinationChecksAndGivesIsupsCauses) {
  east.dials(carols);
  EXPECT_EQ(cause_at(east), 87);
  east.dials(bobs, within("03 e9", 3));
  EXPECT_EQ(cause_at(east), 87);
  east.dials(carols, within("03 ea", 3));
  EXPECT_EQ(cause_at(east), 55);

  east.dials(carols, within("03 e9", 2));
  EXPECT_THAT(carol.receives(), Invokes(2, "30 06 81 01 ff 82 01 05"));
  carol.sends(release_complete, "08 02 80 9d" + facility_with(error(1, 19)));
  EXPECT_EQ(cause_at(east), 55);
}

TEST_F(TrunkCug, ADivertedCallKeepsWhatTheOriginSent) {
  forward(exchange, carols, store::Kind::cfu, "004930123456");
  east.dials(carols, within("03 e9", 2));
  EXPECT_THAT(world.receives(), IsIsup("IAM", With(Code::cug_interlock, "02 14 03 e9"),
                                       With(Code::optional_forward_indicators, "02")));
}

TEST_F(TrunkCug, ANetworkWithoutTheServiceGetsOnlyCallsWithOutgoingAccess) {
  alice.dials(western, cug_call(5) + std::string{complete});
  EXPECT_THAT(alice.is_cleared(), testing::AllOf(Because(29), Has(error(1, 20))));
  east.dials(western, within("03 e9", 3));
  EXPECT_EQ(cause_at(east), 87);
  EXPECT_THAT(west.receives(), IsNoIsup());

  east.dials(western, within("03 e9", 2));
  EXPECT_THAT(west.receives(), IsIsup("IAM", Without(Code::cug_interlock),
                                      Without(Code::optional_forward_indicators)));
}

}  // namespace
}  // namespace isdnx::test
