// Q.932 6.3: signalling without a call.
#include "tests/stack/q931/fixture.hpp"

namespace isdnx::q931 {
namespace {

TEST_F(Bus, FacilityPassesOnTheDummyReference) {
  user_sends_raw("08 00 62" + facility_element);
  EXPECT_EQ(interface_heard.take(), "64: " + facility_element);
  interface.facility(64, with_facility());
  interface.facility(all_terminals, with_facility());
  EXPECT_EQ(sent(), "64: FACILITY " + facility_element + " | all: FACILITY " + facility_element);
}

TEST_F(Basic, RegisterOpensAReferenceUntilItIsReleased) {
  user_opens(Type::registration, facility_element);
  registration->facility(with_facility());
  user_sends(Type::facility, facility_element);
  EXPECT_EQ(sent(), "FACILITY " + facility_element);
  user_sends(Type::status_enquiry);
  user_sends(Type::connect);
  EXPECT_EQ(sent(), "STATUS 08 02 82 9E 14 01 1F | STATUS 08 03 82 E5 07 14 01 1F");
  registration->release(cause_of(16));
  registration->facility(with_facility());
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 90");
  EXPECT_EQ(interface_heard.take(), "register " + facility_element + " | FACILITY | gone");
  EXPECT_TRUE(idle());
}

TEST_F(Basic, TheNationalRequestAndItsAcknowledgementHaveSettableTypes) {
  Options options;
  options.register_types = {Type{0x63}, Type{0x163}};
  options.register_acknowledge = Type{0x6B};
  interface.set_options(options);
  for (const Type type : {Type{0x63}, Type{0x163}, Type::registration}) {
    user_opens(type, "2C 04 '#21#'");
    registration->acknowledge(ElementList{}.add(ie::display, "OK"));
    EXPECT_EQ(sent(), "6B 28 02 4F 4B");
    EXPECT_TRUE(idle());
  }
}

TEST_F(Basic, TheUserMayEndARegistrationBeforeItIsAnswered) {
  for (const auto& [type, answer] : {std::pair{Type::release_complete, ""},
                                     {Type::release, "RELEASE COMPLETE 08 02 82 90"},
                                     {Type::status, ""}}) {
    user_opens(Type::registration, facility_element);
    user_sends(type, "08 02 80 90 14 01 00");
    EXPECT_EQ(sent(), answer);
    EXPECT_EQ(registration, nullptr);
  }
}

TEST_F(Basic, ARegistrationEndsWithItsLink) {
  user_opens(Type::registration, facility_element);
  interface.handle_released(0);
  EXPECT_TRUE(idle());
}

TEST_F(Basic, ARegistrationThatNobodyAttendsToIsRejected) {
  attends = false;
  user_opens(Type::registration, facility_element);
  EXPECT_EQ(sent(), "RELEASE COMPLETE 08 02 82 9D");
  EXPECT_TRUE(idle());
}

}  // namespace
}  // namespace isdnx::q931
