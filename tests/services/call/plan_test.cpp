#include "services/call/plan.hpp"

#include <gmock/gmock.h>

#include <deque>

#include "services/call/tariff.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::call {
namespace {

using namespace std::chrono_literals;
using enum NumberType;
using Result = Analysis::Result;

struct Nowhere : Destination {
  Offer offer(Call& /*call*/, const Setup& /*setup*/) override { return Cause{}; }
};

struct Analysing : testing::Test {
  Destination* add(const std::vector<std::string>& numbers,
                   const std::vector<std::string>& routes = {}) {
    auto destination = std::make_unique<Nowhere>();
    destination->subscriber = &subscribers.emplace_back();
    Destination* const added = destination.get();
    plan.add(std::move(destination), numbers, routes);
    return added;
  }
  void open_the_plan() { file->exchange.national_prefix = "0"; }
  Analysis analyse(std::string_view digits, NumberType type = unknown) const {
    return plan.analyse({Digits{digits}, type});
  }

  std::shared_ptr<settings::Settings> file = std::make_shared<settings::Settings>();
  std::deque<settings::Subscriber> subscribers;
  Plan plan{file};
  Destination* acme = add({"9155501xx"});
};

TEST_F(Analysing, EverySpellingOfANumberInAClosedPlan) {
  for (const auto& [digits, type] : {std::pair{"915550142", unknown},
                                     {"915550142", national},
                                     {"915550142", subscriber},
                                     {"5550142", subscriber},
                                     {"34915550142", international},
                                     {"0034915550142", unknown},
                                     {"0034915550142", international},
                                     {"+34915550142", unknown}}) {
    const Analysis analysis = analyse(digits, type);
    EXPECT_EQ(analysis.destination, acme) << digits;
    EXPECT_EQ(analysis.number, call::national("915550142")) << digits;
  }
  EXPECT_EQ(analyse("5550142").result, Result::unallocated);
}

TEST_F(Analysing, EverySpellingOfANumberInAnOpenPlan) {
  open_the_plan();
  for (const auto& [digits, type] : {std::pair{"5550142", unknown},
                                     {"5550142", subscriber},
                                     {"0915550142", unknown},
                                     {"915550142", national},
                                     {"0915550142", national},
                                     {"0034915550142", unknown}}) {
    EXPECT_EQ(analyse(digits, type).number, call::national("915550142")) << digits;
  }
}

TEST_F(Analysing, EachDigitOnTheWayIsIncomplete) {
  open_the_plan();
  const std::string_view whole = "0034915550142";
  for (std::size_t length = 0; length < whole.size(); ++length) {
    EXPECT_EQ(analyse(whole.substr(0, length)).result, Result::incomplete) << length;
  }
  EXPECT_EQ(analyse(whole).result, Result::number);
}

TEST_F(Analysing, TheLongestMatchWinsAndAnExactNumberBeatsARange) {
  Destination* const fax = add({"915550199"});
  Destination* const city = add({}, {"93"});
  Destination* const district = add({}, {"934"});
  EXPECT_EQ(analyse("915550199").destination, fax);
  EXPECT_EQ(analyse("931234567").destination, city);
  EXPECT_EQ(analyse("934234567").destination, district);
  EXPECT_FALSE(analyse("93").settled);
  EXPECT_TRUE(analyse("931").settled);
}

TEST_F(Analysing, DigitsAfterAWholeNumberCountForNothing) {
  EXPECT_EQ(analyse("91555014299").number, call::national("915550142"));
}

TEST_F(Analysing, InternationalRoutesGoByPlusAndNeverTakeOurOwnCountry) {
  Destination* const abroad = add({}, {"+"});
  EXPECT_EQ(analyse("004930123").destination, abroad);
  EXPECT_EQ(written(analyse("004930123").number).view(), "+4930123");
  EXPECT_EQ(analyse("003").result, Result::incomplete);
  EXPECT_EQ(analyse("0034931234567").result, Result::unallocated);
}

TEST_F(Analysing, TheDefaultRouteTakesTheRestButNotFromItself) {
  Destination* const uplink = add({}, {""});
  EXPECT_EQ(analyse("600123456").destination, uplink);
  EXPECT_EQ(analyse("004930123").destination, uplink);
  EXPECT_EQ(analyse("915550100").destination, acme);
  EXPECT_EQ(plan.analyse({Digits{"600123456"}}, {uplink->subscriber}).result, Result::unallocated);
}

TEST_F(Analysing, AShortCodeNeedsNoPrefixInAnOpenPlan) {
  open_the_plan();
  plan.add_short_code(std::make_unique<Nowhere>(), "069");
  EXPECT_EQ(analyse("06").result, Result::incomplete);
  EXPECT_EQ(analyse("069").result, Result::number);
}

TEST_F(Analysing, WhatIsNotDigitsOrTooLongIsInvalid) {
  add({}, {""});
  EXPECT_EQ(analyse("9155501xx").result, Result::invalid);
  EXPECT_EQ(analyse("91+5").result, Result::invalid);
  EXPECT_EQ(analyse("123456789012345678901").result, Result::invalid);
}

TEST_F(Analysing, ScreeningCompletesAnExtensionButNotARange) {
  const settings::Subscriber pbx{.numbers = {"915550100", "9155502xx"}};
  const auto screened = [&](std::string_view digits, NumberType type = unknown) {
    return plan.numbering().screen(pbx, {Digits{digits}, type});
  };
  EXPECT_EQ(screened("242"), Digits{"915550242"});
  EXPECT_EQ(screened("34915550242", international), Digits{"915550242"});
  EXPECT_EQ(screened("2"), std::nullopt);
  EXPECT_EQ(screened("242", national), std::nullopt);
  EXPECT_EQ(screened("915550300"), std::nullopt);
  EXPECT_EQ(screened("2xx"), std::nullopt);
}

TEST_F(Analysing, ANumberIsShownAsItWouldBeDialledBack) {
  open_the_plan();
  const Numbering& numbering = plan.numbering();
  EXPECT_EQ(numbering.as_dialled(call::national("915550142")),
            (Number{Digits{"5550142"}, subscriber}));
  EXPECT_EQ(numbering.as_dialled(call::national("931234567")), Number{Digits{"0931234567"}});
  EXPECT_EQ(numbering.as_dialled({Digits{"4930123"}, international}), Number{Digits{"004930123"}});
}

TEST(Tariffs, TheLongestPrefixChargesItsWholePeriods) {
  const settings::Settings file{.tariffs = {{"", 1, 60s}, {"+49", 3, 10s}, {"900", 0, 0s}}};
  const auto units = [&](const Number& called, Duration length) {
    return units_for(*find_tariff(file, called), length);
  };
  EXPECT_EQ(units(call::national("915550100"), 119s), 2);
  EXPECT_EQ(units({Digits{"4930123"}, international}, 30s), 6);
  EXPECT_EQ(units(call::national("900123456"), 1h), 0);
  EXPECT_EQ(find_tariff({}, call::national("915550100")), nullptr);
}

}  // namespace
}  // namespace isdnx::call
