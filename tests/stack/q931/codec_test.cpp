#include "stack/q931/describe.hpp"
#include "tests/stack/q931/fixture.hpp"
#include "tests/support/tshark.hpp"

namespace isdnx::q931 {
namespace {

test::Bytes message_of(const ElementList& elements, Type type = Type::setup) {
  const MessageOctets octets = elements.encode(type, {1, true, 1});
  return {octets.begin(), octets.end()};
}

template <class Value>
void expect_coding(const Element<Value>& element, const std::type_identity_t<Value>& value,
                   const std::string& octets) {
  const auto message = message_of(ElementList{}.add(element, value));
  test::witness(test::Protocol::q931, message);
  EXPECT_EQ(spelt(message), spelt(hex("08 01 01 05" + octets)));
  EXPECT_TRUE(Message::parse(message)->get(element) == value) << octets;
}

Number national(std::string_view digits) {
  return {.digits = Digits{digits}, .type = NumberType::national};
}

TEST(Codec, SpellsEachElementAsTheStandardDoes) {
  expect_coding(ie::called_number, national("12"), "70 03 A1 '12'");
  expect_coding(ie::calling_number,
                {.digits = {},
                 .presentation = Presentation::restricted,
                 .screening = Screening::network_provided},
                "6C 02 01 A3");
  expect_coding(ie::connected_number, national("12"), "4C 04 21 80 '12'");
  expect_coding(ie::national_connected_number, national("12"), "95 7C 04 21 80 '12'");
  expect_coding(ie::redirection_number, national("12"), "76 04 21 80 '12'");
  expect_coding(ie::redirecting_number, {national("12"), DiversionReason::unconditional},
                "74 05 21 00 8F '12'");
  expect_coding(ie::redirecting_number, {national("12"), DiversionReason::deflection_immediate},
                "74 05 21 00 8A '12'");
  expect_coding(ie::called_subaddress, *user_subaddress("AB"), "71 03 A0 'AB'");
  expect_coding(ie::national_connected_subaddress(0x7B), *user_subaddress("AB"),
                "95 7B 03 A0 'AB'");
  expect_coding(ie::high_layer, high_layer_for(Teleservice::telephony), "7D 02 91 81");
  expect_coding(ie::low_layer, {0x88, 0x90}, "7C 02 88 90");
  expect_coding(ie::keypad, "*21#", "2C 04 '*21#'");
  expect_coding(ie::date_time, {26, 2, 3, 4, 5, 6}, "29 06 1A 02 03 04 05 06");
  expect_coding(ie::congestion_level, CongestionLevel::receiver_ready, "B0");
  expect_coding(ie::call_identity, {'4', '2'}, "10 02 '42'");
  expect_coding(ie::charged_units, 0, "95 1A 02 C4 00");
  expect_coding(ie::charged_units, 256, "95 1A 03 C4 01 00");
  expect_coding(ie::charged_units, 0xFFFFFF, "95 1A 04 C4 FF FF FF");
}

TEST(Codec, EmitsInAscendingOrderWithTheNationalCodesetLast) {
  ElementList elements;
  elements.add(ie::charged_units, 1)
      .add(ie::display, "B")
      .add(ie::progress, {})
      .add(ie::sending_complete);
  elements.add(ie::progress, {ProgressDescription::origin_not_isdn}).add(ie::bearer, {});
  EXPECT_EQ(spelt(message_of(elements)),
            "08 01 01 05 A1 04 03 80 90 A3 1E 02 82 88 1E 02 82 83 28 01 42 95 1A 02 C4 01");
}

TEST(Codec, LeavesOutWhatWouldPass260Octets) {
  ElementList elements;
  for (int count = 0; count < 30; ++count) {
    elements.append(with_facility());
  }
  elements.add(ie::charged_units, 1).add(ie::sending_complete);
  EXPECT_EQ(elements.left_out(), 8);
  EXPECT_EQ(elements.encode(Type{0x164}, {1, true, 2}).size(), 260);
}

TEST(Codec, FollowsLockingAndNonLockingShifts) {
  const auto octets =
      hex("08 02 81 02 07 9D 7C 03 21 80 '1' 7C 02 88 90 95 1A 02 C4 07 98 28 01 'A' 28 01 'B'");
  const auto message = *Message::parse(octets);
  EXPECT_EQ(message.reference(), (CallReference{0x102, true, 2}));
  EXPECT_EQ(message.get(ie::national_connected_number), national("1"));
  EXPECT_EQ(message.get(ie::low_layer), (LowLayer{0x88, 0x90}));
  EXPECT_EQ(message.get(ie::charged_units), 7);
  EXPECT_EQ(spelt(message_of(ElementList{}.copy(message, ie::display))), "08 01 01 05 28 01 41");
}

TEST(Codec, AReservedPresentationRestricts) {
  EXPECT_EQ(coding::presented_number.decode(hex("21 E0 '1'"))->presentation,
            Presentation::restricted);
}

TEST(Codec, KnowsSubaddressesTeleservicesAndTheTime) {
  EXPECT_FALSE(user_subaddress(""));
  EXPECT_FALSE(user_subaddress(std::string(21, '1')));
  EXPECT_EQ(text_of({0x80, 0x50, 'A'}), "A");
  EXPECT_EQ(text_of({0x80, 0x48, 0x12}), std::nullopt);
  EXPECT_EQ(teleservice_of({0x91, 0x84}), Teleservice::fax_group_3);
  EXPECT_EQ(teleservice_of({0xD1, 0x81}), std::nullopt);
  const WallTime late = std::chrono::sys_days{2026y / 12 / 31} + 23h + 30min;
  EXPECT_EQ(DateTime::at(late, 1h), (DateTime{27, 1, 1, 0, 30, {}}));
}

TEST(Codec, TsharkReadsTheSameValues) {
  ElementList elements;
  elements.add(ie::called_number, national("915550100")).add(ie::calling_number, national("600"));
  elements.add(ie::redirecting_number, {national("77"), DiversionReason::busy});
  elements.add(ie::channel, {.primary = true, .channels = only(17)}).add(ie::cause, cause_of(44));
  EXPECT_THAT(test::tshark_fields(
                  test::Protocol::q931, {message_of(elements)},
                  {"q931.called_party_number.digits", "q931.calling_party_number.digits",
                   "q931.redirecting_number.digits", "q931.channel.number", "q931.cause_value"}),
              testing::ElementsAre("915550100\t600\t77\t17\t44"));
}

TEST(Describe, GivesTheHeadlineValues) {
  const Description setup =
      describe(hex("08 02 00 07 05" + speech + "18 03 A9 83 83 6C 03 21 80 '6' 70 03 81 '12'"));
  EXPECT_EQ(setup.message, "SETUP");
  EXPECT_EQ(setup.summary, "from 6 to 12, B3");
  EXPECT_EQ(setup.called, "12");
  EXPECT_EQ(setup.calling, "6");
  EXPECT_EQ(setup.cause, std::nullopt);
  EXPECT_EQ(setup.fields.front().value, "7, from the side that chose it");
  EXPECT_EQ(describe(hex("08 01 81 45 08 02 80 91")).cause, 17);
  EXPECT_EQ(describe(hex("08 01 81 6C")).message, "MESSAGE TYPE 6c");
}

TEST(Describe, PutsEachElementInWords) {
  for (const auto& [element, words] : std::vector<std::pair<std::string, std::string>>{
           {speech, "Bearer capability: speech, 64 kbit/s, A-law"},
           {"08 05 82 E6 '303'",
            "Cause: 102 recovery on timer expiry, from the local public network, timer T303"},
           {"08 03 80 E0 04", "from the user, about Bearer capability"},
           {"08 03 80 E5 07", "about CONNECT"},
           {"08 03 80 81 81", "condition permanent"},
           {"18 06 A1 93 00 00 00 8E", "B1-3, 7, preferred, by slot map"},
           {"14 01 0A", "Call state: N10 active"},
           {"28 02 1B 'A'", "Display: \"\\x1"},
           {"74 04 21 20 82 '5'",
            "5, type national, plan E.164, presentation restricted, reason no reply"},
           {"71 03 80 50 'A'", "NSAP \"A\""},
           {"7D 02 91 81", "telephony"},
           {"7E 03 04 'hi'", "protocol 4, \"hi\""},
           {facility_element, "Facility: invoke 1"},
           {"95 1A 03 C4 01 00", "Charging information (national): 256 units"},
           {"96 7B 01 81", "Element 7b of codeset 6: 81"},
           {"1E 01 81", "Progress indicator: invalid contents: 81"}}) {
    const auto field = describe(hex("08 01 01 7B" + element)).fields.at(1);
    EXPECT_THAT(field.name + ": " + field.value, testing::HasSubstr(words));
  }
}

TEST(Describe, SaysWhatIsWrong) {
  EXPECT_EQ(describe(hex("08 01 01")).fault, "too short to hold a message type");
  EXPECT_EQ(describe(hex("08 01 01 05 70 09 81")).fault,
            "Called party number runs past the end of the message");
}

}  // namespace
}  // namespace isdnx::q931
