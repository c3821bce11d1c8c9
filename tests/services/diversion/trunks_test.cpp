// The parameters of Q.732.2, in each role that an exchange can have.

#include "stack/isup/values.hpp"
#include "tests/services/interworking/isup/crossroads.hpp"
#include "tests/services/support/components.hpp"

namespace isdnx::test {
namespace {

using store::Kind;

class TrunkDiversion : public Crossroads {
 protected:
  TrunkDiversion() { carol_has(""); }

  void carol_has(const std::string& options, const std::string& network = "") {
    with({.carol = "services = ['cfu', 'cfb', 'cfnr', 'cd']\n" + options, .rest = network});
  }

  // A call that has been diverted unconditionally this often.
  static std::string diverted(int count) {
    return parameter(Code::redirection_information, fmt::format("03 3{}", count)) +
           national(Code::original_called_number, 0x10, "935550001") +
           national(Code::redirecting_number, 0x10, "935550002");
  }

  // Q.763 3.6, in hexadecimal: the reason times 8, and the option.
  static std::string notice(std::string_view information) {
    return parameter(Code::diversion_information, information) +
           parameter(Code::notification, "fb") +
           national(Code::redirection_number, 0x10, "955550999");
  }

  void carol_does_not_reply() {
    forward(exchange, carols, Kind::cfnr, western);
    east.dials(carols);
    carol.alerts();
    east.receives("ACM");
    elapse(20s);
    west.receives("IAM");
  }

  const std::string shown = parameter(Code::redirection_restriction, "00");
};

TEST_F(TrunkDiversion, Table23OverOneToFiveDiversions) {
  forward(exchange, carols, Kind::cfu, western);
  for (int earlier = 0; earlier < 5; ++earlier) {
    east.dials(carols, earlier > 0 ? diverted(earlier) : "");
    EXPECT_THAT(
        west.receives(),
        IsIsup("IAM", With(Code::redirection_information, fmt::format("03 3{}", earlier + 1)),
               With(Code::redirecting_number, address(3, 0x10, carols)),
               With(Code::original_called_number,
                    address(3, 0x10, earlier > 0 ? "935550001" : carols))));
  }
}

TEST_F(TrunkDiversion, ANumberDialledInAnUnknownPlanGoesOnAsE164) {
  forward(exchange, carols, Kind::cfu, "004930123456");
  alice.dials("", element(0x70, "80 '915550300'"));
  EXPECT_THAT(world.receives(), With(Code::redirecting_number, address(4, 0x10, "34915550300")));
}

TEST_F(TrunkDiversion, Table25ReplacesTheSubaddressAndAsksForIsup) {
  forward(exchange, carols, Kind::cfu, western);
  east.seizes(address(3, 0x10, "915550300F"),
              parameter(Code::access_transport, "6d 02 a0 'A' 71 02 a0 'B'"), "00 60 01 0a 00");
  EXPECT_THAT(west.receives(), IsIsup("IAM", With(Code::access_transport, "6d 02 a0 'A'"),
                                      With(Code::forward_indicators, "20 01")));
}

TEST_F(TrunkDiversion, ASecondDiversionKeepsTheFirstUsersNumberAndRestriction) {
  forward(exchange, carols, Kind::cfu, western);
  east.dials(carols, parameter(Code::redirection_information, "04 31") +
                         national(Code::redirecting_number, 0x10, "935550002"));
  EXPECT_THAT(west.receives(),
              IsIsup("IAM", With(Code::redirection_information, "03 32"),
                     With(Code::original_called_number, address(3, 0x14, "935550002"))));
}

// 2.6.3 to 2.6.6, 2.6.13 and 2.6.17.
TEST_F(TrunkDiversion, IdentitiesAndUserInformationPassTheDivertingExchange) {
  forward(exchange, carols, Kind::cfu, western);
  const std::string restricted = address(3, 0x17, eastern);
  const std::string additional = "06" + address(3, 0x14, "900123");
  east.dials(carols, parameter(Code::calling_number, restricted) +
                         parameter(Code::generic_number, additional) + "08 01 80 20 03 04 'hi'");
  EXPECT_THAT(
      west.receives(),
      IsIsup("IAM", With(Code::calling_number, restricted), With(Code::generic_number, additional),
             With(Code::optional_forward_indicators, "80"), With(Code{0x20}, "04 'hi'")));
  const std::string connected = address(3, 0x17, western);
  west.answers(parameter(Code::connected_number, connected) + "03 04 4d 02 a0 'C'");
  EXPECT_THAT(east.receives("ANM"), IsIsup("ANM", With(Code::connected_number, connected),
                                           With(Code::access_transport, "4d 02 a0 'C'")));
}

TEST_F(TrunkDiversion, TheRegisteredSubaddressGoesInTheAccessTransport) {
  exchange.store().restore({{Digits{carols}}, Digits{western}, {}, {0xA0, '7'}});
  alice.dials(carols, "71 02 a0 'B'");
  EXPECT_THAT(west.receives(), IsIsup("IAM", With(Code::access_transport, "71 02 a0 '7'")));
}

TEST_F(TrunkDiversion, AnMcidRecordHasBothNumbersOfTheIam) {
  with({.carol = "services = ['mcid']"});
  east.dials(carols, national(Code::calling_number, 0x13, eastern) + diverted(2));
  carol.answers();
  carol.sends(information, keypad("1"));
  EXPECT_EQ(exchange.store().mcid.at(0).original_called.view(), "935550001");
  EXPECT_EQ(exchange.store().mcid.at(0).redirecting.view(), "935550002");
}

// 2.7.1.
TEST_F(TrunkDiversion, ANetworkThatSaysNothingOfDiversionsGetsTheCallAllTheSame) {
  with({.carol = "services = ['cfu']"}, {.west = "variant = 'q767'"});
  forward(exchange, carols, Kind::cfu, western);
  alice.dials(carols);
  EXPECT_THAT(west.receives(), IsIsup("IAM", Without(Code::redirection_information)));
  west.answers();
  EXPECT_THAT(alice.receives(connect), Is(connect, Lacks(ie::redirection_number)));
}

TEST_F(TrunkDiversion, TheSubscriptionOptionsAreInTheParameters) {
  carol_has("diversion = { notify_caller = 'no', release_number = false }");
  forward(exchange, carols, Kind::cfu, western);
  east.dials(carols);
  EXPECT_THAT(east.receives(),
              IsIsup("ACM", With(Code::diversion_information, "19"), Without(Code::notification)));
  EXPECT_THAT(west.receives(),
              IsIsup("IAM", With(Code::redirection_information, "04 31"),
                     With(Code::redirecting_number, address(3, 0x14, carols)),
                     With(Code::original_called_number, address(3, 0x14, carols))));
}

TEST_F(TrunkDiversion, TheLimitHasFourCauses) {
  carol_has("", "[diversion]\nlimit = 2\nretention = 'B'\n");
  const auto is_released_with = [this](int cause) {
    const auto indicators =
        east.is_released().parsed().message.parameters.get<isup::CauseIndicators>();
    EXPECT_EQ(static_cast<int>(indicators.value().cause.value), cause);
    carol.is_cleared();
  };
  east.dials(carols, diverted(2));
  carol.receives();
  carol.sends(facility, deflection_to(western));
  is_released_with(18);

  forward(exchange, carols, Kind::cfnr, western);
  east.dials(carols, diverted(2));
  carol.alerts();
  elapse(20s);
  is_released_with(19);

  forward(exchange, carols, Kind::cfb, western);
  east.dials(carols, diverted(2));
  carol.receives();
  carol.sends(release_complete, "08 02 80 91");
  is_released_with(17);

  forward(exchange, carols, Kind::cfu, western);
  east.dials(carols, diverted(2));
  is_released_with(21);
  EXPECT_THAT(west.receives(), IsNoIsup());
}

TEST_F(TrunkDiversion, AtTheLimitOptionAGoesOnAlerting) {
  forward(exchange, carols, Kind::cfnr, western);
  east.dials(carols, diverted(5));
  carol.alerts();
  elapse(30s);
  carol.sends(facility, deflection_to(western));
  EXPECT_THAT(carol.receives(), Is(facility, Has(error(1, 24))));
  carol.answers();
  EXPECT_THAT(east.receives("ANM"), IsIsup("ANM"));
  EXPECT_THAT(west.receives(), IsNoIsup());
}

TEST_F(TrunkDiversion, OptionAKeepsTheLatestDiversionAndTheStrictestOptionUntilAlerting) {
  carol_has("diversion.notify_caller = 'without-number'");
  carol_does_not_reply();
  west.sends(Isup::acm, "12 14", notice("1a"));
  EXPECT_THAT(east.receives(), IsNoIsup());
  west.sends(Isup::cpg, "01", shown);
  EXPECT_THAT(east.receives(),
              IsIsup("CPG", With(Code::event, "01"), With(Code::diversion_information, "1b"),
                     With(Code::redirection_restriction, "00")));
}

TEST_F(TrunkDiversion, OptionATellsOfTheDiversionBeforeAnAnswerWithoutAlerting) {
  carol_does_not_reply();
  west.answers(shown);
  EXPECT_THAT(east.receives(), IsIsup("CPG", With(Code::diversion_information, "12")));
  EXPECT_THAT(east.receives(), IsIsup("ANM", With(Code::redirection_restriction, "00")));
  EXPECT_THAT(carol.is_cleared(), Because(31));
}

TEST_F(TrunkDiversion, OptionAGivesTheCallToAServedUserWhoAnswersFirst) {
  carol_does_not_reply();
  carol.answers();
  EXPECT_THAT(west.is_released(), IsIsup("REL"));
  EXPECT_THAT(east.receives(), IsIsup("ANM", Without(Code::redirection_restriction)));
  EXPECT_EQ(east.channel().hears, carol.channel().name);
}

TEST_F(TrunkDiversion, Table24MapsAnAcmToACpg) {
  forward(exchange, carols, Kind::cfu, western);
  for (const auto& [optional, event] : {std::pair{"", "02"}, std::pair{"29 01 01", "03"}}) {
    east.dials(carols);
    west.receives("IAM");
    west.sends(Isup::acm, "12 14", optional);
    EXPECT_THAT(east.receives("CPG"), With(Code::event, event));
  }
}

TEST_F(TrunkDiversion, TheDestinationShowsTheHistoryAndSaysWhetherItsNumberMayBeShown) {
  east.dials(carols, diverted(2));
  EXPECT_THAT(carol.receives(), Has("74 0c 21 00 8f '935550002' 74 0c 21 00 80 '935550001'"));
  carol.alerts();
  EXPECT_THAT(east.receives(), IsIsup("ACM", With(Code::redirection_restriction, "00")));

  with({.carol = "services = ['colr']"});
  east.dials(carols, diverted(1));
  carol.answers();
  EXPECT_THAT(east.receives(), IsIsup("CON", With(Code::redirection_restriction, "01")));
}

TEST_F(TrunkDiversion, TheOriginShowsTheNumberOnlyOnceTheDestinationAllowsIt) {
  alice.dials(western, complete);
  west.receives("IAM");
  west.sends(Isup::acm, "12 14", notice("1a"));
  EXPECT_THAT(alice.receives(notify),
              testing::AllOf(Has("27 01 fb"), Lacks(ie::redirection_number)));
  west.sends(Isup::cpg, "01", shown);
  EXPECT_THAT(alice.receives(alerting), Is(alerting, Has("76 0b 21 80 '955550999'")));
  west.answers(parameter(Code::redirection_restriction, "01"));
  EXPECT_THAT(alice.receives(), Is(connect, Has("76 02 00 a0")));
}

TEST_F(TrunkDiversion, TheOriginSaysNothingThatTheServedUserForbids) {
  alice.dials(western, complete);
  west.alerts(notice("19") + shown);
  west.sends(Isup::cpg, "02", notice("12") + shown);
  west.answers(shown);
  const auto is_plain = testing::AllOf(Lacks(ie::notification), Lacks(ie::redirection_number));
  EXPECT_THAT(alice.receives_all(),
              testing::AllOf(testing::Contains(Is(connect)), testing::Each(is_plain)));
}

TEST_F(TrunkDiversion, ATransitExchangePassesItAllOn) {
  east.dials(western, diverted(2));
  EXPECT_THAT(west.receives(),
              IsIsup("IAM", With(Code::redirection_information, "03 32"),
                     With(Code::original_called_number, address(3, 0x10, "935550001")),
                     With(Code::redirecting_number, address(3, 0x10, "935550002"))));
  west.alerts(notice("1b") + shown);
  EXPECT_THAT(east.receives(),
              IsIsup("ACM", With(Code::diversion_information, "1b"), With(Code::notification, "fb"),
                     With(Code::redirection_number, address(3, 0x10, "955550999")),
                     With(Code::redirection_restriction, "00")));
}

TEST_F(TrunkDiversion, AGatewayThatDivertsAbroadSendsInternationalNumbers) {
  forward(exchange, carols, Kind::cfu, "004930123456");
  east.dials(carols);
  EXPECT_THAT(world.receives(),
              IsIsup("IAM", With(Code::redirecting_number, address(4, 0x10, "34915550300")),
                     With(Code::original_called_number, address(4, 0x10, "34915550300"))));
  EXPECT_THAT(east.receives(), With(Code::redirection_number, address(4, 0x10, "4930123456")));
}

TEST_F(TrunkDiversion, AnIncomingGatewayTurnsAFirstCpgIntoAnAcmAndTheAcmIntoACpg) {
  world.dials("+34955550800");
  west.receives("IAM");
  west.sends(Isup::cpg, "02", notice("1a"));
  EXPECT_THAT(world.receives(), IsIsup("ACM", With(Code::diversion_information, "1a")));
  west.alerts();
  EXPECT_THAT(world.receives(), IsIsup("CPG", With(Code::event, "01")));
}

}  // namespace
}  // namespace isdnx::test
