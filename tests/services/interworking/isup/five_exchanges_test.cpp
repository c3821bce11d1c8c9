// One call through an exchange in each role, from Madrid to Berlin.

#include "tests/services/interworking/isup/crossroads.hpp"

namespace isdnx::test {
namespace {

struct FiveExchanges : testing::Test, VirtualTime {
  static std::string local(std::string_view number, std::string_view services) {
    return fmt::format(
        "[span.pbx]\ntype = 'e1'\n[subscriber.pbx]\nspans = ['pbx']\nnumbers = ['{}']\n"
        "services = [{}]\n",
        number, services);
  }
  static std::string in(std::string_view lines = "") { return trunk_tables("in", lines, true); }

  const std::string germany =
      "[exchange]\ncountry_code = '49'\narea_code = '30'\nnational_prefix = '0'\n";
  const std::string abroad = "network = 'international'\n";
  const std::string all = "'clip', 'colp', 'no-screening', 'sub', 'mcid'";

  TestExchange origin{*this, local("915550100", all) + trunk_tables("out", "routes = ['+']")};
  TestExchange transit{*this, in() + trunk_tables("out", "routes = ['+']")};
  TestExchange outgoing{*this, in() + trunk_tables("out", abroad + "routes = ['+49']")};
  TestExchange incoming{*this, germany + in(abroad) + trunk_tables("out", "routes = ['30']")};
  TestExchange destination{*this, germany + local("305550200", all) + in()};
  TrunkCable hops[4] = {{origin, "out", transit, "in"},
                        {transit, "out", outgoing, "in"},
                        {outgoing, "out", incoming, "in"},
                        {incoming, "out", destination, "in"}};
  Terminal madrid{origin, "pbx"};
  Terminal berlin{destination, "pbx"};
};

TEST_F(FiveExchanges, EachHopHasTheNumbersOfItsRole) {
  const auto iam = [](const std::string& called, const std::string& calling,
                      const std::string& additional, std::string_view hops_left) {
    return IsIsup("IAM", With(Code::called_number, called), With(Code::calling_number, calling),
                  With(Code::generic_number, "06" + additional),
                  With(Code::hop_counter, hops_left));
  };
  const std::string dialled = address(4, 0x10, "49305550200F");
  madrid.dials("0049305550200", "6c 08 21 80 '900123' 6d 03 a0 '12' a1");
  EXPECT_THAT(hops[0].receives(),
              iam(dialled, address(3, 0x13, "915550100"), address(3, 0x10, "900123"), "14"));
  EXPECT_THAT(hops[1].receives(),
              iam(dialled, address(3, 0x13, "915550100"), address(3, 0x10, "900123"), "13"));
  EXPECT_THAT(hops[2].receives(),
              iam(dialled, address(4, 0x13, "34915550100"), address(4, 0x10, "34900123"), "12"));
  EXPECT_THAT(hops[3].receives(),
              iam(address(3, 0x10, "305550200F"), address(4, 0x13, "34915550100"),
                  address(4, 0x10, "34900123"), "11"));
  EXPECT_THAT(berlin.receives(),
              Has("6c 0a 11 80 '34900123' 6c 0d 11 83 '34915550100' 6d 03 a0 '12'"));

  berlin.sends(alerting);
  EXPECT_THAT(madrid.receives(alerting), Has("1e 02 82 88"));
  EXPECT_EQ(destination.span("in").b_channel(1).hears, "ringing tone");
  EXPECT_EQ(transit.span("in").b_channel(1).hears, "out/1");
  berlin.answers("4c 08 21 80 '800456'");
  for (std::size_t hop = 0; hop < 4; ++hop) {
    const Octet nature = hop == 3 ? 3 : 4;
    const std::string country = hop == 3 ? "" : "49";
    EXPECT_THAT(
        hops[hop].receives("ANM"),
        IsIsup("ANM", With(Code::connected_number, address(nature, 0x13, country + "305550200")),
               With(Code::generic_number, "05" + address(nature, 0x10, country + "800456"))));
  }
  EXPECT_THAT(madrid.receives(), Is(connect, Has("4c 0a 11 80 '49800456'")));

  berlin.hangs_up();
  EXPECT_THAT(madrid.is_cleared(), Has("08 02 80 90"));
  for (TestExchange* each : {&origin, &transit, &outgoing, &incoming, &destination}) {
    EXPECT_EQ(each->leftovers(), "");
  }
}

TEST_F(FiveExchanges, McidReachesBackForANumberThatTheGatewayWithheld) {
  outgoing.configure(
      in() + trunk_tables("out", abroad + "routes = ['+49']\nsend_numbers = 'unrestricted'"));
  madrid.dials("0049305550200", "6c 02 00 a0 a1");
  EXPECT_THAT(hops[2].receives(), IsIsup("IAM", Without(Code::calling_number)));
  EXPECT_THAT(hops[0].receives("IRS"), With(Code::calling_number, address(3, 0x17, "915550100")));
  berlin.answers();
  berlin.sends(information, keypad("1"));
  EXPECT_EQ(destination.store().mcid.at(0).calling, Digits{"+34915550100"});
}

}  // namespace
}  // namespace isdnx::test
