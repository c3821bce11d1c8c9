#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <sstream>

#include "stack/rose/component.hpp"
#include "stack/rose/describe.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::rose {
namespace {

using namespace std::chrono_literals;

struct Sample {
  template <class Kind>
  Sample(const Kind& value, std::string line, std::string fields)
      : component{value},
        contents{encode(value)},
        described{std::move(line)},
        dissected{std::move(fields)} {}

  Component component;
  Encoding contents;
  std::string described;
  std::string dissected;  // "field=value ...", as tshark's isdn-sup or q932.ros names them
};

const Number ann{Digits{"915550100"}, NumberType::national};
const Number bea{Digits{"7001"}, NumberType::unknown, NumberingPlan::unknown};
const Number hidden{.presentation = Presentation::restricted};
const Address desk{bea, {0xA8, '4', '2'}};
const ForwardingScope ann_busy{Procedure::cfb, BasicService::telephony, ann};
const Money cents{Text<10>{"EUR"}, 150};

std::vector<Sample> forwarding_samples() {
  return {
      {Invoke{1, ActivationDiversion{{ann_busy, desk}}},
       "invoke 1 ActivationDiversion: CFB of 915550100 for telephony to 7001 subaddress 42",
       "local=7 procedure=1 basicService=32 unknownPartyNumber=7001 oddCountIndicator=1 "
       "publicTypeOfNumber=2 publicNumberDigits=915550100"},
      {Invoke{2, DeactivationDiversion{ann_busy}},
       "invoke 2 DeactivationDiversion: CFB of 915550100 for telephony", "local=8 procedure=1"},
      {Invoke{3, ActivationStatusNotification{{{}, {ann}}}},
       "invoke 3 ActivationStatusNotificationDiv: CFU of all numbers for all services to 915550100",
       "local=9 servedUserNr=1 publicNumberDigits=915550100"},
      {Invoke{4, DeactivationStatusNotification{{Procedure::cfnr}}},
       "invoke 4 DeactivationStatusNotificationDiv: CFNR of all numbers for all services",
       "local=10 procedure=2"},
      {Invoke{-5, InterrogationDiversion{ann_busy}},
       "invoke -5 InterrogationDiversion: CFB of 915550100 for telephony", "local=11 present=-5"},
      {Result{5, InterrogationResult{{{ann_busy, {bea}}, {{}, {bea}}}}},
       "result 5 InterrogationDiversion: CFB of 915550100 for telephony to 7001; "
       "CFU of all numbers for all services to 7001",
       "local=11 procedure=1,0 basicService=32,0"},
      {Result{5, InterrogationResult{}}, "result 5 InterrogationDiversion: none",
       "InterrogationDiversionRes=0"},
      {Invoke{6, InterrogateServedUserNumbers{}}, "invoke 6 InterrogateServedUserNumbers",
       "local=17"},
      {Result{6, ServedUserNumbers{{ann, bea}}},
       "result 6 InterrogateServedUserNumbers: 915550100; 7001",
       "InterrogateServedUserNumbersRes=2 unknownPartyNumber=7001"},
  };
}

std::vector<Sample> diversion_samples() {
  Number screened = ann;
  screened.screening = Screening::network_provided;
  screened.presentation = Presentation::restricted;
  return {
      {Invoke{7, DiversionInformation{DiversionReason::busy,
                                      BasicService::speech,
                                      {0x80, 0x50, '1'},
                                      Address{screened},
                                      hidden,
                                      bea,
                                      DiversionReason::no_reply,
                                      UserInformation{test::Bytes(129, 4)}}},
       "invoke 7 DiversionInformation: user busy, speech, from 915550100 (restricted), "
       "first to (restricted), last diverted by 7001",
       "diversionReason=2 nSAPSubaddress=5031 callingAddress=3 screeningIndicator=3 "
       "originalCalledNr=1 lastDivertingReason=3"},
      {Invoke{8, CallDeflection{{ann}, true}}, "invoke 8 CallDeflection: to 915550100",
       "local=13 presentationAllowedDivertedToUser=1"},
      {Invoke{9, CallRerouteing{DiversionReason::unconditional,
                                desk,
                                2,
                                Bearer{},
                                {},
                                {0x91, 0x81},
                                {4, 'x'},
                                ann,
                                SubscriptionOption::with_number,
                                {0xA0, '9'}}},
       "invoke 9 CallRerouteing: unconditional, to 7001 subaddress 42, by 915550100, diversion 2, "
       "caller notified with the number",
       "rerouteingReason=1 rerouteingCounter=2 q931InfoElement=04038090a37d0291817e020478 "
       "subscriptionOption=2 callingPartySubaddress=0"},
      {Invoke{10, DivertingLegInformation1{DiversionReason::busy,
                                           SubscriptionOption::without_number, hidden}},
       "invoke 10 DivertingLegInformation1: user busy, to (restricted), "
       "caller notified without the number",
       "local=18 subscriptionOption=1 divertedToNumber=1"},
      {Invoke{11, DivertingLegInformation2{3, DiversionReason::unconditional, ann,
                                           Number{.presentation = Presentation::not_available}}},
       "invoke 11 DivertingLegInformation2: unconditional, diversion 3, by 915550100, "
       "first to (not available)",
       "local=15 diversionCounter=3 divertingNr=0 originalCalledNr=2"},
      {Invoke{12, DivertingLegInformation3{true}},
       "invoke 12 DivertingLegInformation3: presentation allowed", "DivertingLegInformation3Arg=1"},
  };
}

std::vector<Sample> charging_samples() {
  const Rates rates{{{ChargedItem::call_setup, cents},
                     {ChargedItem::communication, DurationRate{cents, 7500ms}},
                     {ChargedItem::call_attempt, FreeOfCharge{}}}};
  const std::string rate_words =
      "call setup 1.50 EUR; communication 1.50 EUR every 7.5 s; call attempt free";
  return {
      {Invoke{13, ChargingRequest{ChargingCase::at_end}}, "invoke 13 ChargingRequest: at the end",
       "ChargingRequestArg=2"},
      {Result{13, ChargingResult{}}, "result 13 ChargingRequest: charges follow",
       "ChargingRequestRes=2"},
      {Result{13, ChargingResult{rates}}, "result 13 ChargingRequest: " + rate_words,
       "local=30 chargedItem=2,0,1"},
      {Invoke{14, AocS{rates}}, "invoke 14 AOCSCurrency: " + rate_words,
       "local=31 fRCurrency=EUR currencyAmount=150,150 dChargingType=1 lengthOfTimeUnit=750 "
       "scale=0"},
      {Invoke{14, AocS{}}, "invoke 14 AOCSCurrency: not available", "AOCSCurrencyArg=0"},
      {Invoke{15, AocD<Units>{Units{300}}}, "invoke 15 AOCDChargingUnit: 300 units so far",
       "local=34 recordedNumberOfUnits=300 typeOfChargingInfo=0"},
      {Invoke{16, AocD<Money>{cents, true}}, "invoke 16 AOCDCurrency: 1.50 EUR in total",
       "local=33 rCurrency=EUR currencyAmount=150 multiplier=1 typeOfChargingInfo=1"},
      {Invoke{16, AocD<Money>{FreeOfCharge{}}}, "invoke 16 AOCDCurrency: free so far",
       "aOCDCurrencyInfo=1"},
      {Invoke{17, AocE<Units>{Units{1}}}, "invoke 17 AOCEChargingUnit: 1 unit",
       "local=36 recordedNumberOfUnits=1"},
      {Invoke{17, AocE<Units>{}}, "invoke 17 AOCEChargingUnit: not available",
       "AOCEChargingUnitArg=0"},
      {Invoke{18, AocE<Money>{cents}}, "invoke 18 AOCECurrency: 1.50 EUR",
       "local=35 currencyAmount=150"},
      {Invoke{18, AocE<Money>{FreeOfCharge{}}}, "invoke 18 AOCECurrency: free",
       "AOCECurrencyArg=1"},
  };
}

std::vector<Sample> all_samples() {
  std::vector<Sample> samples{
      {Invoke{19, CugCall{true, 300}}, "invoke 19 CUGCall: index 300, outgoing access",
       "local=2 oARequested=1 cUGIndex=300"},
      {Invoke{19, CugCall{}}, "invoke 19 CUGCall: no index", "local=2 cUGIndex="},
      {Invoke{20, McidRequest{}}, "invoke 20 MCIDRequest", "local=3"},
      {Invoke{21, UserUserService{3, false}}, "invoke 21 UserUserService: service 3, required",
       "local=1 service=3 preferred=0"},
      {Invoke{22, MwiIndicate{bea, BasicService::speech, 2}},
       "invoke 22 MWIIndicate: 2 waiting at 7001", "global=0.4.0.745.1.3"},
      {Result{20}, "result 20", "present=20"},
      {Error{19, ErrorValue::invalid_cug_index}, "error 19: invalid CUG index (16)", "local=16"},
      {Reject{300, Problem::mistyped_argument}, "reject 300: mistyped argument",
       "present=300 invoke=2"},
      {Reject{{}, Problem::mistyped_component}, "reject: mistyped component", "general=1"},
  };
  for (const auto& more : {forwarding_samples(), diversion_samples(), charging_samples()}) {
    samples.insert(samples.end(), more.begin(), more.end());
  }
  return samples;
}

TEST(Operations, DecodeToWhatWasEncodedAndAreToldInWords) {
  for (const Sample& sample : all_samples()) {
    EXPECT_TRUE(ComponentReader{sample.contents}.next() == sample.component) << sample.described;
    EXPECT_THAT(describe_facility(sample.contents), testing::ElementsAre(sample.described));
  }
}

// Each "field=value" of a sample, under the field's full name.
std::vector<std::pair<std::string, std::string>> expected_fields(const Sample& sample) {
  const std::vector<std::string> of_components{"local", "global", "present", "invoke", "general"};
  std::vector<std::pair<std::string, std::string>> fields;
  std::istringstream text{sample.dissected};
  for (std::string name, value; std::getline(text, name, '=');) {
    value.clear();
    std::getline(text, value, ' ');
    const bool generic = std::ranges::count(of_components, name) != 0;
    fields.emplace_back((generic ? "q932.ros." : "isdn-sup.") + name, value);
  }
  return fields;
}

TEST(Operations, AreReadAlikeByTshark) {
  const auto samples = all_samples();
  std::vector<test::Bytes> frames;
  std::vector<std::string> names;
  for (const Sample& sample : samples) {
    frames.push_back(test::hex(
        fmt::format("08 01 81 62 1c {:02x} {}", sample.contents.size(), to_hex(sample.contents))));
    test::witness(test::Protocol::q931, frames.back());
    for (const auto& [name, value] : expected_fields(sample)) {
      if (std::ranges::count(names, name) == 0) {
        names.push_back(name);
      }
    }
  }
  const auto rows = test::tshark_fields(test::Protocol::q931, frames, names);
  ASSERT_EQ(rows.size(), samples.size());
  for (std::size_t index = 0; index < rows.size(); ++index) {
    std::vector<std::pair<std::string, std::string>> seen;
    std::istringstream row{rows[index]};
    for (const std::string& name : names) {
      std::getline(row, seen.emplace_back(name, "").second, '\t');
    }
    for (const auto& field : expected_fields(samples[index])) {
      EXPECT_THAT(seen, testing::Contains(field)) << samples[index].described;
    }
  }
}

// Whatever is accepted must mean something that can be sent again.
TEST(Operations, SurviveDamageToAnyOctet) {
  for (const Sample& sample : all_samples()) {
    for (std::size_t position = 0; position < sample.contents.size(); ++position) {
      for (const Octet damage : {0x01, 0x20, 0x80, 0xFF}) {
        test::Bytes damaged{sample.contents.begin(), sample.contents.end()};
        damaged[position] ^= damage;
        EXPECT_FALSE(describe_facility(damaged).empty());
        const auto component = ComponentReader{damaged}.next();
        if (const auto* invoke = component ? std::get_if<Invoke>(&*component) : nullptr) {
          const auto again = ComponentReader{encode(*invoke)}.next();
          EXPECT_TRUE(again && std::holds_alternative<Invoke>(*again)) << to_hex(damaged);
        }
      }
    }
  }
}

TEST(Operations, AnAmountPastTheLargestIsSentAsTheLargest) {
  EXPECT_THAT(describe_facility(encode(Invoke{1, AocE<Units>{Units{UINT32_MAX}}})),
              testing::ElementsAre("invoke 1 AOCEChargingUnit: 16777215 units"));
}

}  // namespace
}  // namespace isdnx::rose
