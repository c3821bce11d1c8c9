// Q.931 5.8.1 to 5.8.7.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Basic, IgnoresAWrongHeaderAndWarnsOnce) {
  for (const std::string message : {"", "08", "08 01 01", "08 01 01 00", "09 01 01 05",
                                    "08 11 01 05", "08 02 00 01 05", "08 00 05"}) {
    user_sends_raw(message);
  }
  EXPECT_EQ(sent(), "");
  EXPECT_EQ(interface.counters()[Counter::messages_ignored], 8);
  EXPECT_EQ(log.warnings.size(), 1);
}

TEST_F(Primary, AnswersACallReferenceOfOneOctetInKind) {
  reference.length = 1;
  user_opens(Type::setup, speech);
  EXPECT_EQ(call().reference().length, 1);
}

TEST_F(Primary, AnswersForACallThatDoesNotExist) {
  reference.value = 9;
  reference.from_network = true;
  for (const auto& [type, elements, answer] :
       std::vector<std::tuple<Type, std::string, std::string>>{
           {Type::connect, "", "RELEASE COMPLETE 08 02 82 D1"},
           {Type::release, "", "RELEASE COMPLETE 08 02 82 D1"},
           {Type::release_complete, "", ""},
           {Type::setup, speech, ""},
           {Type::resume, "", ""},
           {Type::status_enquiry, "", "STATUS 08 02 82 9E 14 01 00"},
           {Type::status, "08 02 80 9E 14 01 0A", "RELEASE COMPLETE 08 02 82 E5"},
           {Type::status, "08 02 80 9E 14 01 00", ""}}) {
    user_sends(type, elements);
    EXPECT_EQ(sent(), answer) << name_of(type);
  }
  EXPECT_TRUE(idle());
}

TEST_F(Primary, RefusesAFaultySetup) {
  for (const auto& [elements, cause] : std::vector<std::pair<std::string, std::string>>{
           {"70 02 81 '1'", "08 03 82 E0 04"},
           {"04 01 80", "08 03 82 E4 04"},
           {"04 09 80 90", "08 03 82 E4 04"},
           {speech + "0A 01 00", "08 03 82 E0 0A"},
           {speech + "70 02 81 07", "08 02 82 9C"},
           {speech + "70 22 81 '" + std::string(33, '1') + "'", "08 02 82 9C"}}) {
    user_opens(Type::setup, elements);
    EXPECT_EQ(sent(), "RELEASE COMPLETE " + cause) << elements;
  }
  EXPECT_TRUE(parties.empty());
}

TEST_F(Primary, HidesAndReportsFaultyOptionalElements) {
  for (const auto& [junk, cause] : std::vector<std::pair<std::string, std::string>>{
           {"55 01 00 56 00", "08 04 82 E3 55 56"},
           {"7D 01 91", "08 03 82 E4 7D"},
           {"6C 02 01 03", "08 03 82 E4 6C"},
           {"1E 05 81", "08 03 82 E4 1E"},
           {"71 16 A0 '" + std::string(21, 'x') + "'", "08 03 82 AB 71"}}) {
    user_opens(Type::setup, speech + junk);
    EXPECT_EQ(party->elements, "04 03 80 90 A3");
    EXPECT_EQ(sent(), "STATUS " + cause + " 14 01 01") << junk;
  }
}

TEST_F(Primary, ToleratesOddOrderRepeatsAndOtherCodesets) {
  user_opens(Type::setup,
             "70 02 81 '1' 9E 01 01 00" + speech + "70 02 81 '2' 28 01 'A' A1 96 7B 01 81");
  EXPECT_EQ(sent(), "");
  EXPECT_THAT(party->elements, testing::HasSubstr("70 02 81 31"));
  EXPECT_THAT(party->elements, testing::Not(testing::HasSubstr("70 02 81 32")));
}

TEST_F(Primary, DoesNotActOnAMessageWithoutItsMandatoryElement) {
  reach(State::incoming_call_proceeding);
  user_sends(Type::progress);
  user_sends(Type::progress, "1E 01 81");
  user_sends(Type::alerting, "03 00");
  user_sends(static_cast<Type>(0x7E));
  EXPECT_EQ(sent(),
            "STATUS 08 03 82 E0 1E 14 01 09 | STATUS 08 03 82 E4 1E 14 01 09 | "
            "STATUS 08 03 82 E0 03 14 01 09 | STATUS 08 03 82 E1 7E 14 01 09");
  EXPECT_EQ(heard(), "");
}

TEST_F(Bus, ATerminalsFaultyElementsAreReportedToIt) {
  reach(State::call_present);
  user_sends(Type::alerting, "55 00");
  user_sends(Type::progress);
  EXPECT_EQ(sent(), "64: STATUS 08 03 82 E3 55 14 01 07 | 64: STATUS 08 03 82 E0 1E 14 01 07");
}

TEST_F(Primary, AFaultyClearingMessageStillClears) {
  for (const auto& [type, elements, answer, cause] :
       std::vector<std::tuple<Type, std::string, std::string, int>>{
           {Type::disconnect, "", "RELEASE 08 03 82 E0 08", 31},
           {Type::disconnect, "08 01 80", "RELEASE 08 03 82 E4 08", 31},
           {Type::disconnect, "08 02 80 90 55 00", "RELEASE 08 03 82 E3 55", 16},
           {Type::disconnect, "08 02 80 90 0A 00", "RELEASE 08 03 82 E0 0A", 31},
           {Type::release, "", "RELEASE COMPLETE 08 03 82 E0 08", 31},
           {Type::release, "08 02 80 90 55 00", "RELEASE COMPLETE 08 03 82 E3 55", 16},
           {Type::release_complete, "", "", 31},
           {Type::release_complete, "08 02 80 90 55 00", "", 16}}) {
    reach(State::active);
    user_sends(type, elements);
    EXPECT_EQ(sent(), answer) << elements;
    EXPECT_EQ(static_cast<int>(party->cause.value), cause) << elements;
  }
}

TEST_F(Primary, TheCauseHasRoomWhateverElseIsAdded) {
  reach(State::active);
  call().disconnect(cause_of(16), ElementList{}.add(ie::display, std::string(250, 'x')));
  EXPECT_EQ(sent(), "DISCONNECT 08 02 82 90");
  EXPECT_EQ(interface.counters()[Counter::elements_left_out], 1);
}

TEST_F(Primary, AUserCannotOpenCallReferencesWithoutEnd) {
  for (int opened = 0; opened <= 256; ++opened) {
    user_opens(Type::registration, facility_element);
  }
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 AA");
}

}  // namespace
}  // namespace isdnx::q931
